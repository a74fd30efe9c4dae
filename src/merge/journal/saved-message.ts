import { randomUUID } from 'node:crypto'
import type { DeliveryHistory } from '../../delivery/queued-message.js'
import type { Message } from '../../mail/message.js'
import { addressesIn, splitEntity } from '../../mail/raw-headers.js'
import { digest } from './digest.js'
import type { JournalFile } from './file.js'
import { addressKey, historyOf, idOf } from './history.js'
import type { Fingerprint } from './records.js'
import { version1Key } from './version-1.js'

/**
 * Finds a saved .eml in the journal, by its Message-ID. Its deliveries are recorded under the run that built it, so
 * that neither a second resend nor a second run from the source mails the same people again.
 */
export function findSavedMessage(
  journal: JournalFile,
  { messageId, bytes }: Message,
): { history: DeliveryHistory; startRun(): void } {
  const id = idOf(messageId)
  const template = digest(bytes)
  const builtBy = journal.mailings.findLast(({ messages }) => messages.has(id))
  const record = builtBy ?? journal.mailings.findLast(({ runs }) => runs[0]?.template === template)
  const name = record?.name ?? randomUUID().slice(0, 13)
  const own: Fingerprint = { template, core: template, files: {}, isSavedMessage: true }
  const { run, values } = builtBy?.messages.get(id) ?? { run: own, values: template }
  const [rowAddress] = run.hasCopies ? addressesIn(splitEntity(bytes.toString('latin1')).headers, 'to') : []
  const keyOf = (address: string) => ({
    to:
      values === undefined ? version1Key(name, { address, row: undefined }, []) : addressKey(name, address, rowAddress),
    values,
  })
  const earlier = (address: string) =>
    record?.entries.get(keyOf(address).to)?.findLast((entry) => entry.values === values && entry.run.core === run.core)
  return { history: historyOf(journal, messageId, { earlier, keyOf }), startRun: () => journal.startRun(name, run) }
}
