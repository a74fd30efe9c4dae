import type { Diagnostic } from '../base/diagnostics.js'
import type { RecipientResult, Status } from '../delivery/result.js'

import type { Message } from '../mail/message.js'

/** How a run ended. The optional fields describe its first message, if one was built. */
export interface Outcome {
  status: Status
  accepted: number
  rejected: number
  recipients: RecipientResult[]
  diagnostics: Diagnostic[]
  /** Whether all that failed could succeed later. */
  isTemporary?: boolean | undefined
  messageId?: string | undefined
  subject?: string | undefined
  /** Encoded bytes, in all and for each part. */
  size?: number
  parts?: Message['parts']
  emlPath?: string | undefined
  htmlPath?: string | undefined
  reportPath?: string | undefined
}

/** What a way of running adds to an outcome. */
export type Ending = Partial<Omit<Outcome, 'accepted' | 'rejected' | 'diagnostics'>>
