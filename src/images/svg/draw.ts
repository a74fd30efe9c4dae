import { shippedFile } from '../../base/assets.js'
import { refuse } from '../../base/diagnostics.js'
import { attribute, findAll } from '../../document/tree.js'
import { decodeText } from '../../source/decode.js'
import type { LoadedImage } from '../load.js'
import { displaySize, type Fit, type Picture } from '../picture.js'
import type { Rasteriser } from '../raster/pool.js'
import { setCanvas, statedSize } from './size.js'
import { parseSvg, toXml } from './xml.js'

const fontFiles = ['Arimo-Regular', 'Arimo-Bold', 'DejaVuSans', 'DejaVuSans-Bold', 'DejaVuSansMono'].map((name) =>
  shippedFile('assets', `${name}.ttf`),
)

export async function drawSvg({ bytes, origin }: LoadedImage, fit: Fit, rasteriser: Rasteriser): Promise<Picture> {
  const svg = parseSvg(decodeText(bytes, origin.name), origin.name)
  // resvg would read any local path that it finds here.
  for (const image of findAll(svg).filter(({ tagName }) => /image$/i.test(tagName))) {
    const outside = Object.keys(image.properties).find(
      (name) => name.endsWith('href') && !/^data:image\/(png|jpeg|gif)/.test(attribute(image, name)),
    )
    if (outside) refuse(`${origin.name} refers to another file. Embed that picture in the SVG.`)
  }
  const natural = statedSize(svg) ?? refuse(`${origin.name} has no size. Give it a viewBox.`)
  const size = displaySize(natural, fit)
  setCanvas(svg, { x: 0, y: 0, ...natural }, { width: size.width * 2, height: size.height * 2 })
  const { png } = await rasteriser.run('draw', { svg: toXml(svg), fontFiles, background: 'white' }, origin.name)
  return { type: 'png', content: png, ...size, warnings: [] }
}
