import type { Element } from 'hast'
import addressparser from 'nodemailer/lib/addressparser'
import { remember } from '../base/memo.js'
import { colours } from '../document/theme/palette.js'
import { element } from '../html/tree.js'
import type { LogoLook } from '../images/logo.js'
import type { RenderContext } from './context.js'
import type { LogoSource } from './identity.js'

const looks = new WeakMap<LogoSource, Promise<LogoLook>>()

/** A logo says who is writing, so that is its alt text. */
function senderName(from = ''): string {
  const [sender] = /\{[{%]/.test(from) ? [] : addressparser(from, { flatten: true })
  return sender?.name || sender?.address?.split('@')[1] || 'Logo'
}

export async function logoImage(logo: LogoSource, run: RenderContext): Promise<Element> {
  const { origin } = logo
  const { lookOfLogo } = await import('../images/logo.js')
  const look = await remember(looks, logo, () => lookOfLogo(logo.src, origin, run.imagePipeline))
  for (const warning of look.warnings) run.problems.warn(warning, { file: origin.name })
  // White needs a margin only in the dark scheme, where `ink-logo-on-white` gives it one.
  const isOnWhite = look.background === colours.card
  const margin = look.background && !isOnWhite ? ';padding:8px 12px;border-radius:6px' : ''
  const image = element('img', {
    className: ['ink-logo', ...(isOnWhite ? ['ink-logo-on-white'] : [])],
    src: look.src,
    alt: senderName(run.settings.from),
    ...look.size,
    style: `background-color:${look.background ?? 'transparent'}${margin}`,
  })
  return { ...image, origin }
}
