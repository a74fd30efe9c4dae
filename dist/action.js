import { action } from './chunks/bundle.js'
await (await action()).main()
