import { quote, refuse } from '../base/diagnostics.js'
import type { Header } from './mime.js'

/** Splits a list of URLs. A URL may hold a comma or semicolon, so one separates only before the next URL or at the end. */
export function splitUnsubscribe(list: string): string[] {
  return list
    .split(/[\r\n]+|[,;]\s*(?=<?(?:https?|mailto):|$)/i)
    .map((entry) => entry.trim().replace(/^<(.*)>$/, '$1'))
    .filter(Boolean)
}

export function unsubscribeHeaders(entries: string[]): Header[] {
  const urls = entries.map((entry) => {
    const isValid =
      /^(https:\/\/[^\s<>]+|mailto:[^\s<>]+@[^<>]+)$/i.test(entry) && URL.canParse(entry) && entry.length < 900
    return isValid
      ? new URL(entry).href.replaceAll(' ', '%20')
      : refuse(`unsubscribe holds ${quote(entry)}. Use an https: or a mailto: URL.`)
  })
  return [
    ['List-Unsubscribe', urls.map((url) => `<${url}>`).join(', ')],
    // One-click unsubscribe (RFC 8058) needs an https: URL.
    ['List-Unsubscribe-Post', urls.some((url) => url.startsWith('https:')) ? 'List-Unsubscribe=One-Click' : ''],
  ]
}
