import { action } from './bundle.js'
await (await action()).main()
