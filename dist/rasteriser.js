import { rasteriser } from './chunks/bundle.js'
await (await rasteriser()).main()
