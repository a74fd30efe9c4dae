// The floor for the report: one process that only draws the folder's charts as PNG, at twice their size.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const assets = process.argv[2]
const addon = { exports: {} }
process.dlopen(addon, join(assets, 'resvg.linux-x64-gnu.node'))
const options = JSON.stringify({
  font: { loadSystemFonts: false, fontFiles: [join(assets, 'DejaVuSans.ttf')] },
  fitTo: { mode: 'zoom', value: 2 },
  background: 'white',
})
const draw = async (name) => (await addon.exports.renderAsync(readFileSync(name, 'utf8'), options)).asPng()
const charts = readdirSync('.').filter((name) => name.endsWith('.svg'))
await Promise.all(charts.map(draw))
