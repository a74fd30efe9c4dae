import { messageOf, refuse } from '../base/diagnostics.js'
import type { Transporter } from '../options/hooks.js'
import type { Options } from './public.js'

/** With none of these, nodemailer would silently try localhost. `send` marks a transport plugin. */
const destinationFields = [
  'host',
  'port',
  'service',
  'url',
  'sendmail',
  'streamTransport',
  'jsonTransport',
  'SES',
  'send',
]

function isTransporter(transport: Options['transport']): transport is Transporter {
  return typeof (transport as Partial<Transporter>).sendMail === 'function'
}

function namesDestination(configuration: object | string): boolean {
  if (typeof configuration === 'string') return /^smtps?:\/\//i.test(configuration)
  return destinationFields.some((field) => Reflect.get(Object(configuration), field))
}

export function checkTransport(transport: Options['transport']): void {
  if (!transport || isTransporter(transport) || namesDestination(transport)) return
  refuse(
    "transport does not say where to send. Pass a transporter, or what nodemailer's createTransport takes, such as { host, port, auth }.",
  )
}

async function createTransporter(configuration: object | string) {
  const { createTransport } = await import('nodemailer')
  try {
    return createTransport(configuration as never)
  } catch (error) {
    return refuse(`nodemailer cannot use this transport: ${messageOf(error)}`)
  }
}

/** Runs `work` with the caller's own transporter, which stays open, or with one that is made and closed here. */
export async function withTransporter<Result>(
  transport: Options['transport'],
  work: (transporter: Transporter | undefined) => Promise<Result>,
): Promise<Result> {
  if (!transport) return work(undefined)
  if (isTransporter(transport)) return work(transport)
  const transporter = await createTransporter(transport)
  try {
    return await work(transporter)
  } finally {
    transporter.close()
  }
}
