import type { QueuedMessage } from '../delivery/queued-message.js'
import type { Settings } from '../options/settings.js'
import type { Files } from '../source/files.js'
import type { CheckedMailing } from './check.js'
import { fingerprintOf, valuesDigester } from './fingerprint.js'
import { Journal } from './journal.js'
import type { Mailing } from './mailing.js'

/** Opens the journal, and tells each message what earlier runs did with it. */
export function resume(
  typedPath: string,
  mailing: Mailing,
  { queue }: CheckedMailing,
  { settings, files }: { settings: Settings; files: Files },
): { journal: Journal; queue: QueuedMessage[] } {
  const journal = new Journal(typedPath, files, fingerprintOf(mailing, settings, files))
  const valuesOf = valuesDigester(mailing)
  return {
    journal,
    queue: queue.map((item) => ({ ...item, history: journal.historyOf(item.messageId, valuesOf(item.row)) })),
  }
}
