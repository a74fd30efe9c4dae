import type { Diagnostic } from '../base/diagnostics.js'
import type { SendResult } from '../base/result.js'
import { countOf } from '../delivery/result.js'
import type { Message } from '../mail/message.js'
import type { Job } from './job.js'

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

export function diagnosticsOf({ problems, discretion }: Job): Diagnostic[] {
  return problems.all.map((diagnostic) => ({ ...diagnostic, message: discretion.conceal(diagnostic.message) }))
}

export function outcomeOf({ status = 'failed', recipients = [], ...first }: Ending, job: Job): Outcome {
  return {
    ...first,
    status,
    accepted: countOf(recipients, 'accepted'),
    rejected: countOf(recipients, 'rejected'),
    recipients,
    diagnostics: diagnosticsOf(job),
  }
}
