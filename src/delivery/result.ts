import type { RecipientResult, Status } from '../base/result.js'

export function countOf(results: RecipientResult[], status: RecipientResult['status']): number {
  return results.filter((result) => result.status === status).length
}

export function statusOf(results: RecipientResult[]): Status {
  if (countOf(results, 'unknown') > 0) return 'unknown'
  if (countOf(results, 'rejected') === 0) return 'sent'
  return countOf(results, 'accepted') > 0 ? 'partial' : 'failed'
}
