import { InkpostError } from '../base/diagnostics.js'

/** An image whose bytes cannot be used. */
export class CorruptImageError extends InkpostError {
  /** `reason` is the message without its advice, which does not apply to an image on someone else's server. */
  constructor(readonly reason: string) {
    super([{ severity: 'error', message: `${reason} Export it again.` }])
  }
}
