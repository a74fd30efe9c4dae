/** Every text colour reaches WCAG AA on each background that it is used on. */
export const colours = {
  text: '#1f2933',
  muted: '#566372',
  accent: '#1a5fd0',
  rule: '#dde2e8',
  tint: '#f5f7fa',
  card: '#ffffff',
  page: '#eef1f5',
} as const

export const darkColours: Record<keyof typeof colours, string> = {
  text: '#e4e8ed',
  muted: '#a9b4c0',
  accent: '#82b4ff',
  rule: '#38424e',
  tint: '#232b35',
  card: '#181e26',
  page: '#0f1318',
}

// Classic Outlook falls to Times New Roman if it lacks the first font, so a Windows font leads.
export const fonts = {
  text: "'Segoe UI',-apple-system,Roboto,Helvetica,Arial,sans-serif",
  code: "Consolas,Menlo,'Liberation Mono',monospace",
} as const

export const gutter = 28

/** The width left for content inside a card of this width. */
export function columnWidth(width: number): number {
  return width - 2 * gutter
}
