import type { RunResult } from './result.js'

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

/** How a run ended, in a sentence. */
export function describeResult({ status, accepted, rejected, messageId }: RunResult): string {
  switch (status) {
    case 'sent':
      return `Accepted by the server for ${plural(accepted, 'recipient')}. Message-ID: ${messageId}`
    case 'partial':
      return `Accepted by the server for ${plural(accepted, 'recipient')}, but not for ${rejected}. Message-ID: ${messageId}`
    case 'unknown':
      return `The server did not confirm the message, which may have arrived. Message-ID: ${messageId}`
    case 'failed':
      return 'Nothing was sent.'
    case 'skipped':
      return 'Skipped: there was nothing to send.'
    case 'dry-run':
      return 'Built, and not sent.'
  }
}
