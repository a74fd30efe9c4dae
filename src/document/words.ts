/** The few words that Inkpost itself adds to a message. */
export const english = {
  note: 'Note',
  tip: 'Tip',
  important: 'Important',
  warning: 'Warning',
  caution: 'Caution',
  details: 'Details',
  prerelease: 'Pre-release',
  downloads: 'Downloads',
  viewRelease: 'View this release',
}

export type Words = typeof english
