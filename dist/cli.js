#!/usr/bin/env node
import { cli } from './chunks/bundle.js'
await (await cli()).main()
