import { renderMermaidSVG } from 'beautiful-mermaid'
import { colours } from '../../document/theme/palette.js'
import { unshield } from './dialect.js'

export function drawMermaid(diagram: string): string {
  const look = {
    bg: colours.card,
    fg: colours.text,
    accent: colours.accent,
    muted: colours.muted,
    line: '#8794a3',
    surface: '#eef5ff',
    border: '#a9c3ee',
  }
  const svg = renderMermaidSVG(diagram, { ...look, font: 'Arimo', padding: 12 })
  // Its start arrowhead is drawn backwards and then reversed as well, which would make `<-->` point one way.
  const upright = svg.replace(/(id="arrowhead-start[^>]*orient="auto)-start-reverse/g, '$1')
  return unshield(upright.replaceAll('>(no attributes)<', '><'), (code) => `&#${code};`)
}
