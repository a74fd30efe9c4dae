/** The few words that Inkpost itself adds to a message. */
export const english = {
  note: 'Note',
  tip: 'Tip',
  important: 'Important',
  warning: 'Warning',
  caution: 'Caution',
  details: 'Details',
}

export type Words = typeof english
