/** The Action's outputs, and what each means. */
export const outputTable = {
  'message-id':
    'The Message-ID header as sent, with its angle brackets. In a merge, this and the next three are of the first message.',
  subject: 'The subject.',
  'eml-path': 'The message, as a file.',
  'html-path': 'The HTML part as a page that a browser can open, with its images.',
  'server-message-id':
    "The ID that the server gave the first message, if its reply has one. Use it to search the provider's logs.",
  status: '`sent`, `partial`, `failed`, `unknown` (the server never answered the final dot), `dry-run` or `skipped`.',
  accepted: 'How many recipients the server accepted. With a journal, this counts earlier runs too.',
  'accepted-now': 'How many recipients this run sent to.',
  rejected: 'How many recipients certainly did not get the message.',

  'report-path': "A JSON file with each recipient's Message-ID, status and server reply.",
} as const

export type Outputs = Record<keyof typeof outputTable, string | number>
