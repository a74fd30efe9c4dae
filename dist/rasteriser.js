import { rasteriser } from './bundle.js'
await (await rasteriser()).main()
