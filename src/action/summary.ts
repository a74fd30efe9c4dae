import { summary } from '@actions/core'
import { describe } from '../base/diagnostics.js'
import { formatBytes } from '../base/limits.js'
import { maskAddress } from '../mail/addresses.js'
import { htmlPartName } from '../mail/message.js'
import type { RunResult } from '../run/result.js'
import { log } from './log.js'

/** A summary may be 1 MiB at most. */
const maxListed = 50

/** A summary is Markdown and HTML at once, so the signs of both become entities. */
function escaped(text: string): string {
  const named: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '\n': '<br>' }
  return text.slice(0, 2000).replace(/[<>&\n\r"`*[\]|\\~$]/g, (sign) => named[sign] ?? `&#${sign.charCodeAt(0)};`)
}

function list(title: string, items: string[]): string {
  if (items.length === 0) return ''
  const shown =
    items.length > maxListed ? [...items.slice(0, maxListed), `and ${items.length - maxListed} more`] : items
  return `<h4>${title}</h4>\n<ul>${shown.map((item) => `<li>${escaped(item)}</li>`).join('\n')}</ul>\n`
}

export async function writeSummary({
  status,
  subject,
  accepted,
  rejected,
  size,
  parts = [],
  messageId,
  diagnostics,
}: RunResult): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return
  const facts = {
    // In a merge, the subject may well hold its recipient's address.
    Subject: subject?.replace(/\S+@\S+\.\p{L}{2,}/gu, maskAddress),
    Status: status,
    Accepted: String(accepted),
    Rejected: String(rejected),
    Size: size && formatBytes(size),
    'Message-ID': messageId,
  }
  const rows = Object.entries(facts).flatMap(([name, value]) =>
    value ? `<tr><th align="left">${name}</th><td>${escaped(value)}</td></tr>` : [],
  )
  const reported = (severity: string) =>
    diagnostics.filter((diagnostic) => diagnostic.severity === severity).map(describe)
  const files = parts
    .filter(({ name }) => name !== htmlPartName)
    .map((part) => `${part.name} (${formatBytes(part.size)})`)
  const html = `<h3>Inkpost</h3>\n<table>\n${rows.join('\n')}\n</table>\n${list('Errors', reported('error'))}${list('Warnings', reported('warning'))}${list('Images and attachments', files)}\n`
  // The mail has gone by now, and a failed step would invite a second run.
  await summary
    .addRaw(html)
    .write()
    .catch(() => log('The job summary could not be written.'))
}
