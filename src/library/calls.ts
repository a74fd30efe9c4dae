import { InkpostError, isError, refuse } from '../base/diagnostics.js'
import { noSender } from '../mail/address-fields.js'
import { inspect } from '../run/inspect.js'
import { run } from '../run/run.js'
import type { Composed, Options, Rendered, Sent } from './public.js'
import { readRequest } from './request.js'

async function build(options: Options) {
  const { raw, host } = await readRequest(options)
  const { content, message, from, diagnostics } = await inspect(raw, host)
  if (!content || !message || diagnostics.some(isError)) throw new InkpostError(diagnostics)
  return { content, message, from, diagnostics }
}

export async function render(options: Options): Promise<Rendered> {
  const { content, diagnostics } = await build(options)
  const images = content.images.map(({ cid, filename, contentType, content: bytes }) => ({
    cid,
    filename,
    contentType,
    content: bytes,
  }))
  return { subject: content.subject, html: content.html ?? '', text: content.text ?? '', images, diagnostics }
}

export async function compose(options: Options): Promise<Composed> {
  const { message, from, diagnostics } = await build(options)
  if (!from && !options.dryRun) refuse(noSender)
  return { messageId: message.messageId, envelope: message.envelope, bytes: message.bytes, diagnostics }
}

export async function send(options: Options): Promise<Sent> {
  const { raw, host } = await readRequest(options)
  const { status, accepted, acceptedNow, rejected, recipients, messageId, serverMessageId, subject, diagnostics } =
    await run(raw, host)
  const result = { status, accepted, acceptedNow, rejected, recipients, messageId, serverMessageId, subject }
  if (diagnostics.some(isError)) throw Object.assign(new InkpostError(diagnostics), { result })
  return { ...result, diagnostics }
}
