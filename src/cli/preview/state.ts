import { type Diagnostic, InkpostError, messageOf } from '../../base/diagnostics.js'
import { limits } from '../../base/limits.js'
import { silentLog } from '../../base/log.js'
import { browserHtml } from '../../mail/browser-html.js'
import { htmlPartName } from '../../mail/message.js'
import { inspect } from '../../run/inspect.js'
import type { Arguments } from '../arguments.js'
import { invocationFor } from '../invocation.js'

/** A list longer than this is of no use in a picker. */
const maxListed = 1000

/** Everything that the page shows of one recipient's message. Errors are returned, so that the server keeps running. */
export async function previewState(args: Arguments, index: number, onFile: (path: string) => void) {
  try {
    const { raw, host, warnings } = await invocationFor(args, args.files[0], onFile)
    const { content, message, rows = [], from, diagnostics } = await inspect(raw, { ...host, log: silentLog }, index)
    return {
      diagnostics: [...warnings, ...diagnostics],
      recipients: rows.slice(0, maxListed).flatMap((row) => row?.to.address ?? []),
      mail: content &&
        message && {
          subject: content.subject,
          preheader: content.preheader,
          from: from && (from.name ? `${from.name} <${from.address}>` : from.address),
          html: browserHtml(content),
          text: content.text ?? '',
          source: message.bytes.toString(),
          size: message.size,
          htmlSize: message.parts.find(({ name }) => name === htmlPartName)?.size ?? 0,
          clipSize: limits.gmailClipBytes,
        },
    }
  } catch (error) {
    const diagnostics: Diagnostic[] =
      error instanceof InkpostError ? error.diagnostics : [{ severity: 'error', message: messageOf(error) }]
    return { diagnostics, recipients: [] }
  }
}
