import type { Diagnostic } from '../base/diagnostics.js'
import type { SendResult } from '../base/result.js'

import type { Message } from '../mail/message.js'

/** How a run ended. The optional fields describe its first message, if one was built. */
export interface Outcome extends SendResult {
  diagnostics: Diagnostic[]
  /** Whether all that failed could succeed later. */
  isTemporary?: boolean | undefined

  /** Encoded bytes, in all and for each part. */
  size?: number
  parts?: Message['parts']
  emlPath?: string | undefined
  htmlPath?: string | undefined
  reportPath?: string | undefined
}

/** What a way of running adds to an outcome. */
export type Ending = Partial<Omit<Outcome, 'accepted' | 'rejected' | 'diagnostics'>>
