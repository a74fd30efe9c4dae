import { formatBytes, limits } from '../base/limits.js'
import type { Problems } from '../base/problems.js'
import { composeMessage } from '../mail/compose.js'
import { overriding, readHeaders, readMessageId } from '../mail/headers.js'
import { describeSize, htmlPartName, joinMessage, type Message } from '../mail/message.js'
import type { FileContent } from '../mail/mime.js'
import type { Parties } from '../mail/parties.js'
import { unsubscribeHeaders } from '../mail/unsubscribe.js'
import type { Settings } from '../options/settings.js'
import type { Job } from './job.js'
import type { Rendered } from './render/renderer.js'

export interface Composer {
  /** The Message-ID that the user chose. */
  messageId: string | undefined
  attachments: FileContent[]
  compose(content: Rendered, parties: Parties, messageId: string, problems: Problems): Message
  sign(message: Message): Promise<Message>
}

export function checkSize(message: Message, { maxSize }: Settings, problems: Problems): void {
  const mostBytes = maxSize * 1e6
  if (message.size > mostBytes) {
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

async function attachmentsOf({ settings, files, host, problems }: Job): Promise<FileContent[]> {
  const given = host.extensions?.attachments ?? []
  if (settings.attachments.length + given.length === 0) return []
  const { attachment, readAttachments } = await import('../mail/attachments.js')
  const read = await problems.settle(readAttachments(settings.attachments, settings.maxSize * 1e6, files, problems))
  return [
    ...(read ?? []),
    ...given.map(({ filename, content, contentType }) => attachment(filename, Buffer.from(content), contentType)),
  ]
}

/** Reads and checks, once, all that surrounds the content of a message. */
export async function openComposer(job: Job): Promise<Composer> {
  const { settings, host, problems } = job
  const { messageId: typedId, dkimDomain, dkimSelector, dkimPrivateKey } = settings
  const headers = await readHeaders(settings, host.front === 'action', problems)
  const attachments = await attachmentsOf(job)
  for (const { filename, content } of attachments)
    host.onProgress({ type: 'info', message: `Attached ${filename} (${formatBytes(content.length)}).` })
  // A pull request from a fork has no secrets, and its dry run must still pass.
  const signs = settings.dryRun ? dkimPrivateKey : dkimDomain || dkimSelector || dkimPrivateKey
  const signer = signs
    ? await problems.settle(import('../mail/dkim.js').then(({ readSigner }) => readSigner(settings)))
    : undefined
  return {
    messageId: typedId && problems.attempt(() => readMessageId('message-id', typedId)),
    attachments,
    compose(content, parties, messageId, ownProblems) {
      const unsubscribe = ownProblems.attempt(() => unsubscribeHeaders(content.unsubscribe)) ?? []
      const message = composeMessage(content, parties, {
        messageId,
        headers: overriding(unsubscribe, headers),
        attachments,
      })
      checkSize(message, settings, ownProblems)
      return message
    },
    async sign(message) {
      return signer ? joinMessage(message, [await signer(message.bytes)]) : message
    },
  }
}
