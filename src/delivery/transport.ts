import type { Message } from '../mail/message.js'

export interface Outcome {
  /**
   * `deferred` is safe to try again later, and `overflow` in a new transaction at once. `unknown` is never tried
   * again, since the message may have arrived.
   */
  status: 'accepted' | 'rejected' | 'deferred' | 'overflow' | 'unknown'
  /** The server's whole reply or, if there was none, what went wrong. */
  reply: string
  /** What it means, and what to change. */
  advice?: string
  /** The fault lies with the server or the login, so every other message would meet it too. */
  affectsEveryMessage?: boolean
}

/** A way to hand over messages, one at a time. */
export interface Transport {
  /** Tries once, and returns an outcome for each recipient in order. */
  attempt(message: Message, recipients: string[]): Promise<Outcome[]>
  close(): void
}

export interface Timeouts {
  reply: number
  /** RFC 5321 §4.5.3.2.6: giving up early here is what causes duplicates. */
  afterDot: number
}

/** In milliseconds. */
export function timeoutsOf(seconds: number | undefined): Timeouts {
  return { reply: (seconds ?? 30) * 1000, afterDot: (seconds ?? 600) * 1000 }
}

export const mayHaveArrived =
  'The message may have been delivered, so it was not sent again. Check with a recipient before you resend it.'

/** What an outcome comes to once no more tries follow. */
export function finalStatus({ status }: Outcome): 'accepted' | 'rejected' | 'unknown' {
  return status === 'accepted' || status === 'unknown' ? status : 'rejected'
}
