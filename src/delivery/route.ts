import type { Settings } from '../options/settings.js'
import { readServer, type Surroundings } from './smtp/server.js'
import { smtpTransports } from './smtp/transport.js'
import { type Transport, timeoutsOf } from './transport.js'

/** Makes a transport for each parallel sender. None connects until it is used. */
export type Route = () => Transport

export async function readRoute(
  settings: Settings,
  sender: string | undefined,
  surroundings: Surroundings,
): Promise<Route> {
  const { sendmail, smtpHost, smtpService } = settings
  const transporter = surroundings.host.extensions?.transport
  if (transporter) {
    const { borrowedTransport } = await import('./borrowed.js')
    return () => borrowedTransport(transporter)
  }
  const timeouts = timeoutsOf(settings.timeout)
  if (!sendmail) return smtpTransports(await readServer(settings, sender, surroundings), timeouts, surroundings.host)
  if (smtpHost || smtpService)
    surroundings.problems.error(
      `Both sendmail and ${smtpHost ? 'smtp-host' : 'smtp-service'} are set. Keep one way to deliver.`,
    )
  const { sendmailTransport } = await import('./sendmail.js')
  return () => sendmailTransport(sendmail, timeouts)
}
