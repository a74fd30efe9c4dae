import { refuse } from '../base/diagnostics.js'
import type { Problems } from '../base/problems.js'
import { type AddressFields, noSender } from '../mail/address-fields.js'
import type { Content } from '../mail/compose.js'
import { type Composer, type ComposerContext, openComposer } from '../mail/composer.js'
import type { Message } from '../mail/message.js'
import type { MainSource, RenderContext } from '../render/context.js'
import { type MessageReads, openRenderer, type Renderer } from '../render/renderer.js'
import type { LeftOut } from './left-out.js'
import type { Recipient } from './recipients.js'
import type { RowsContext } from './rows.js'

/** The messages of a run: one for each row of a merge, or else just one. */
export interface Mailing {
  /** One entry for each message. Outside a merge there is no row, and the only entry is `undefined`. */
  rows: (Recipient | undefined)[]
  /** The rows of the whole list that get no message, in any shard. */
  leftOut: LeftOut[]
  source: MainSource
  renderer: Renderer
  composer: Composer
  addressFieldsOf(row: Recipient | undefined): AddressFields
  build(
    row: Recipient | undefined,
    problems: Problems,
  ): Promise<{ content: Content & { reads: MessageReads }; message: Message }>
}

export async function openMailing(
  source: MainSource,
  addressFields: AddressFields,
  context: RowsContext & RenderContext & ComposerContext,
): Promise<Mailing> {
  const { settings, problems } = context
  const { recipients, shard } = settings
  if (shard && !recipients) refuse('shard is set, but there are no recipients to share. Set recipients.')
  const list = recipients ? await (await import('./rows.js')).readRows(recipients, context) : undefined
  const renderer = await openRenderer(context, source, list?.table)
  const composer = await openComposer(context)
  context.imagePipeline.attachments = composer.attachments
  if (source.isAbsent && !source.sections && composer.attachments.length === 0 && !problems.failed)
    refuse('There is no body, and attachments matched no file. A blank message is never sent. Set body.')
  const lacksSender = !addressFields.from && !settings.from && list?.rows.some((row) => !row.from)
  if (lacksSender && !settings.dryRun) problems.error(noSender)

  function addressFieldsOf(row: Recipient | undefined): AddressFields {
    if (!row) return addressFields
    return {
      ...addressFields,
      to: [row.to],
      from: row.from ?? addressFields.from,
      replyTo: row.replyTo ? [row.replyTo] : addressFields.replyTo,
    }
  }

  return {
    rows: list?.rows ?? [undefined],
    leftOut: list?.leftOut ?? [],
    source,
    renderer,
    composer,
    addressFieldsOf,
    async build(row, rowProblems) {
      const content = await renderer.render(row ?? {}, rowProblems)
      return { content, message: composer.compose(content, addressFieldsOf(row), rowProblems) }
    },
  }
}
