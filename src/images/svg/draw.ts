import type { Element } from 'hast'
import { refuse } from '../../base/diagnostics.js'
import { limits } from '../../base/limits.js'
import { withTimeLimit } from '../../base/time-limit.js'
import { findAll } from '../../html/tree.js'
import { decodeText } from '../../source/decode.js'
import { CorruptImageError } from '../corrupt-image.js'
import { FontSet } from '../fonts/font-set.js'
import { type Font, readFont } from '../fonts/sfnt.js'
import { decodeDataUri, type LoadedImage } from '../load.js'
import { displaySize, type Fit, type Picture } from '../picture.js'
import type { Rasteriser } from '../raster/rasteriser.js'
import { freezeAnimations } from './animation/freeze.js'
import { flattenCss } from './css/flatten.js'
import type { Sheets } from './css/sheets.js'
import { repairMarkers } from './markers.js'
import { normaliseNamespaces } from './namespaces.js'
import { inlinePictures, type LoadNestedImage } from './pictures.js'
import { dropBrokenReferences } from './references.js'
import { type Box, declaredSize, defaultViewport, setCanvas, viewportOf } from './size.js'
import { resolveSwitches } from './switches.js'
import { assignFonts } from './text.js'
import { parseSvg, toXml } from './xml.js'

interface SvgContext {
  rasteriser: Rasteriser
  loadNested: LoadNestedImage
  fonts: Font[]
}

function fontSetFor(faces: Sheets['faces'], { rasteriser, fonts }: SvgContext): FontSet {
  const embedded = faces.flatMap(({ name, urls }) =>
    urls
      .filter((url) => /^data:.*,/s.test(url))
      .flatMap((url) => {
        const font = readFont(rasteriser.writeTempFile(decodeDataUri(url)))
        return font ? { name, font } : []
      }),
  )
  return new FontSet([...embedded, ...fonts.map((font) => ({ name: font.family, font }))])
}

/** Rewrites the features that a browser supports and resvg does not. Each step handles one feature. */
async function rewriteForResvg(
  svg: Element,
  file: { source: string; name: string },
  viewport: Box | undefined,
  context: SvgContext,
) {
  resolveSwitches(svg)
  await freezeAnimations(svg, file.name)
  const { faces, warnings } = await flattenCss(svg, file, viewport)
  const fontSet = fontSetFor(faces, context)
  if (findAll(svg, 'foreignObject').length > 0) {
    const { convertLabels } = await import('./labels/convert.js')
    warnings.push(
      ...withTimeLimit(file.name, Infinity, {}, () => convertLabels(svg, viewport ?? defaultViewport, fontSet)),
    )
  }
  dropBrokenReferences(svg)
  repairMarkers(svg)
  assignFonts(svg, fontSet)
  warnings.push(...(await inlinePictures(svg, context.loadNested)))
  if (fontSet.missing.size > 0) {
    warnings.push(
      `no font has the characters ${[...fontSet.missing].slice(0, 30).join('')}, which show as boxes. Name a font that has them in fonts.`,
    )
  }
  return { warnings, fontFiles: [...fontSet.used].map(({ path }) => path) }
}

/** For an SVG that declares no size: the bounding box of its content, extended to include the point 0,0. */
async function drawnArea(svg: Element, fontFiles: string[], name: string, rasteriser: Rasteriser): Promise<Box> {
  const unsized = { ...svg, properties: { ...svg.properties, width: 1000, height: 1000 } }
  const box = await rasteriser.run('bounds', { svg: toXml(unsized), fontFiles }, name)
  if (!box) throw new CorruptImageError(`${name} has no size and draws nothing.`)
  const [x, y] = [Math.min(box.x, 0), Math.min(box.y, 0)]
  return { x, y, width: Math.max(1, box.x + box.width - x), height: Math.max(1, box.y + box.height - y) }
}

export async function drawSvg({ bytes, name }: LoadedImage, fit: Fit, context: SvgContext): Promise<Picture> {
  const source = decodeText(bytes, name)
  const svg = await parseSvg(source, name)
  normaliseNamespaces(svg)
  const [declared, viewport] = [declaredSize(svg), viewportOf(svg)]
  const { warnings, fontFiles } = await rewriteForResvg(svg, { source, name }, viewport, context)
  const area = viewport ?? (await drawnArea(svg, fontFiles, name, context.rasteriser))
  const natural = declared ?? area
  const size = displaySize(natural, fit)
  if (!(Math.max(natural.width, natural.height) <= limits.svgSide && size.height <= limits.svgShownHeight)) {
    refuse(
      `${name} is ${Math.round(natural.width)} by ${Math.round(natural.height)} pixels, which is too large to draw. Check its width, height and viewBox.`,
    )
  }
  const scale = Math.min(2, Math.sqrt(limits.rasterPixels / (size.width * size.height)))
  setCanvas(svg, area, { width: Math.round(size.width * scale), height: Math.round(size.height * scale) })
  const background = /^(none|transparent)$/.test(fit.background ?? '') ? undefined : (fit.background ?? 'white')
  const { png, isOneColour } = await context.rasteriser.run('draw', { svg: toXml(svg), fontFiles, background }, name)
  if (isOneColour && background)
    warnings.push('it came out as one flat colour. If it should show more, export it as a PNG.')
  return { type: 'png', content: png, ...size, warnings: warnings.map((warning) => `${name}: ${warning}`) }
}
