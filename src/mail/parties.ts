import type { Problems } from '../base/problems.js'
import type { Settings } from '../options/settings.js'
import { type Mailbox, parseMailbox, readMailboxes, readOneMailbox } from './addresses.js'

/** Who a message is from and to. */
export interface Parties {
  from: Mailbox | undefined
  to: Mailbox[]
  cc: Mailbox[]
  bcc: Mailbox[]
  replyTo: Mailbox[]
  envelopeFrom: Mailbox | undefined
  envelopeTo: Mailbox[]
}

export function readParties(settings: Settings, problems: Problems): Parties {
  const { from, envelopeFrom, smtpUsername, dryRun } = settings
  const parties = {
    from: from ? problems.attempt(() => readOneMailbox('from', from)) : parseMailbox(smtpUsername ?? ''),
    to: readMailboxes('to', settings.to, problems),
    cc: readMailboxes('cc', settings.cc, problems),
    bcc: readMailboxes('bcc', settings.bcc, problems),
    replyTo: readMailboxes('reply-to', settings.replyTo, problems),
    envelopeFrom: envelopeFrom ? problems.attempt(() => readOneMailbox('envelope-from', envelopeFrom)) : undefined,
    envelopeTo: readMailboxes('envelope-to', settings.envelopeTo, problems),
  }
  if (dryRun) return parties
  if (!from && !parties.from)
    problems.error('There is no sender. Set from to name@example.com or Name <name@example.com>.')
  if (![settings.to, settings.cc, settings.bcc, settings.envelopeTo].some((list) => /[^\s,;]/.test(list ?? ''))) {
    problems.error(
      'There are no recipients. Set to, cc or bcc; if one comes from a secret or variable, check that it is set.',
    )
  }
  return parties
}
