export interface Envelope {
  from: string
  to: string[]
}

/** A finished message: its bytes, and the addresses that the server is given. */
export interface Message {
  /** With its angle brackets. */
  messageId: string
  envelope: Envelope
  bytes: Buffer
}
