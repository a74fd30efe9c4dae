import { type Dialect, respell } from './dialect.js'

const quoted = (title = '') => (title.trim() ? `"${title.trim().replaceAll('"', '')}"` : '')

export const xychart: Dialect = ([header = '', ...lines]) =>
  respell(header, lines, [
    [/^title\s+(.+)$/, ([, title]) => `title ${quoted(title)}`],
    [
      /^x-axis\s*([^[]*)\[(.*)\]$/,
      ([, title, labels = '']) => {
        // The renderer splits at every comma, so one inside quotes becomes its look-alike.
        const bare = labels.replace(/"([^"]*)"/g, (_, label: string) => label.replaceAll(',', '‚'))
        return `x-axis ${quoted(title)} [${bare}]`
      },
    ],
    [
      /^([xy]-axis)\s+(.*?)(-?[\d.]+\s*-->\s*-?[\d.]+)$/,
      ([, axis, title, range]) => `${axis} ${quoted(title)} ${range}`,
    ],
    [/^y-axis\s+(.+)$/, ([, title]) => `y-axis ${quoted(title)}`],
    [/^(bar|line)\s*(?:"[^"]*"|\w+)?\s*(\[[-+\d.,\s]+\])$/, '$1 $2'],
  ])
