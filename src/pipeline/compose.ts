import { formatBytes, limits } from '../base/limits.js'
import { type Content, composeMessage, htmlPartName } from '../mail/compose.js'
import { overriding, readHeaders, readMessageId } from '../mail/headers.js'
import { describeSize, type Message } from '../mail/message.js'
import type { Parties } from '../mail/parties.js'
import { splitUnsubscribe, unsubscribeHeaders } from '../mail/unsubscribe.js'
import type { Job } from './job.js'

export interface Composer {
  compose(content: Content): Promise<Message>
}

export function checkSize(message: Message, { settings, problems }: Job): void {
  const mostBytes = settings.maxSize * 1e6
  if (message.bytes.length > mostBytes) {
    problems.error(
      `${describeSize(message)} That is over the max-size of ${formatBytes(mostBytes)}. Link to the large files instead, or raise max-size.`,
    )
  }
  const html = message.parts.find(({ name }) => name === htmlPartName)?.size ?? 0
  if (html > limits.gmailClipBytes) {
    problems.warn(
      `The HTML is ${formatBytes(html)} once encoded, and Gmail will clip it behind a link from about ${formatBytes(limits.gmailClipBytes)}. Shorten the longest tables, or attach them.`,
    )
  }
}

/** Reads and checks, once, all that surrounds the content of a message. */
export async function openComposer(job: Job, parties: Parties): Promise<Composer> {
  const { settings, files, host, problems, discretion } = job

  discretion.hide([...parties.bcc, ...parties.envelopeTo].map(({ address }) => address))
  const { messageId: typedId, unsubscribe = '', dkimDomain, dkimSelector, dkimPrivateKey } = settings
  const messageId = typedId && problems.attempt(() => readMessageId('message-id', typedId))
  const headers = overriding(
    problems.attempt(() => unsubscribeHeaders(splitUnsubscribe(unsubscribe))) ?? [],
    await readHeaders(settings, host.front === 'action', problems),
  )
  const reading =
    settings.attachments.length > 0 &&
    (await import('../mail/attachments.js')).readAttachments(
      settings.attachments,
      settings.maxSize * 1e6,
      files,
      problems,
    )
  const attachments = (reading && (await problems.settle(reading))) || []
  for (const { filename, content } of attachments)
    host.onProgress({ type: 'info', message: `Attached ${filename} (${formatBytes(content.length)}).` })
  // A pull request from a fork has no secrets, and its dry run must still pass.
  const signs = settings.dryRun ? dkimPrivateKey : dkimDomain || dkimSelector || dkimPrivateKey
  const sign = signs
    ? await problems.settle(import('../mail/dkim.js').then(({ readSigner }) => readSigner(settings)))
    : undefined
  return {
    async compose(content) {
      const message = composeMessage(content, parties, { messageId, headers, attachments })
      return sign ? { ...message, bytes: await sign(message.bytes) } : message
    },
  }
}
