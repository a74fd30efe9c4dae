import { startSide } from '../direction.js'
import { indent, plainText } from '../text/blocks.js'
import { alertColours } from '../theme/palette.js'
import { panel, scaffold } from '../theme/scaffold.js'
import type { Component } from './component.js'

export const alert: Component = (node, { labels, direction }) => {
  const kind = node.data?.component?.attributes.kind as keyof typeof alertColours
  const { foreground, tint } = alertColours[kind].light
  const label = scaffold(
    'p',
    { className: ['ink-alert-title'], style: `margin:0 0 4px;font-weight:bold;color:${foreground}` },
    [labels[kind]],
  )
  const style = `padding:12px 16px;background-color:${tint};border-${startSide(direction)}:4px solid ${foreground};border-radius:4px`
  const textForm = indent(`${labels[kind].toUpperCase()}\n${plainText(node)}`, '| ')
  return [{ ...panel({ className: ['ink-alert', `ink-${kind}`], style }, [label, ...node.children]), textForm }]
}
