import wellKnown from 'nodemailer/lib/well-known'
import { quote, refuse } from '../../base/diagnostics.js'
import { didYouMean } from '../../base/did-you-mean.js'

const common = ['gmail', 'microsoft365', 'ses-us-east-1', 'sendgrid', 'postmark', 'mailgun']

export function findService(typed: string): { host: string; port: number; isTls: boolean } {
  const service = wellKnown(typed.replace(/^(microsoft|office|m|o)[ -]?365$/i, 'Outlook365'))
  if (!service) {
    refuse(
      `smtp-service ${quote(typed)} is not known.${didYouMean(typed, common)} Use one such as ${common.join(', ')}, or set smtp-host.`,
    )
  }
  const isTls = Boolean(service.secure)
  return { host: service.host ?? 'localhost', port: Number(service.port ?? (isTls ? 465 : 587)), isTls }
}
