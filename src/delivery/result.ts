export interface RecipientResult {
  address: string
  messageId: string
  /** `unknown` means that the server never answered the final dot, so the message may have arrived. */
  status: 'accepted' | 'rejected' | 'unknown' | 'dry-run'
  /** What the server answered or, if it did not, what went wrong. */
  reply: string
}

export type Status = 'sent' | 'partial' | 'failed' | 'unknown' | 'dry-run' | 'skipped'

export function countOf(results: RecipientResult[], status: RecipientResult['status']): number {
  return results.filter((result) => result.status === status).length
}

export function statusOf(results: RecipientResult[]): Status {
  if (countOf(results, 'unknown') > 0) return 'unknown'
  if (countOf(results, 'rejected') === 0) return 'sent'
  return countOf(results, 'accepted') > 0 ? 'partial' : 'failed'
}
