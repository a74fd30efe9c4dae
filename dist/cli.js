#!/usr/bin/env node
import { cli } from './bundle.js'
await (await cli()).main()
