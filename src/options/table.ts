export interface OptionSpec {
  /**
   * `text` is trimmed and `verbatim` is not. `path` and `paths` resolve from the current folder when typed on
   * the command line. `table` is a path, or the rows themselves. `addresses` and `mapping` are parsed by the stage that uses them.
   */
  type:
    | 'text'
    | 'verbatim'
    | 'path'
    | 'paths'
    | 'table'
    | 'list'
    | 'addresses'
    | 'boolean'
    | 'integer'
    | 'number'
    | 'choice'
    | 'mapping'
  group: 'Source' | 'Templates' | 'Look' | 'Message' | 'Connection' | 'Run'
  description: string
  default?: string | number | boolean
  /** An expression that only a runner can fill in. */
  actionDefault?: string
  choices?: readonly string[]
  range?: readonly [number, number]
  /** Masked in the log, and never a flag: other users of a machine can read a command line. */
  secret?: true
}

/** The one list of options. The Action's inputs, the flags and the reference are all made from it. */
export const optionTable = {
  path: {
    type: 'path',
    group: 'Source',
    description: 'The source: Markdown, plain text (`.txt`, `.log`), HTML, or a `.json` block layout.',
  },
  markdown: { type: 'verbatim', group: 'Source', description: 'The source as Markdown, in place of `path`.' },
  body: { type: 'verbatim', group: 'Source', description: 'The source as plain text. Every line stays as typed.' },
  html: { type: 'verbatim', group: 'Source', description: 'The source as HTML: a whole page or a fragment.' },
  syntax: {
    type: 'choice',
    group: 'Source',
    choices: ['markdown', 'text', 'html'],
    description: 'How to read `path` or standard input. By default the extension decides.',
  },
  breaks: {
    type: 'boolean',
    group: 'Source',
    default: false,
    description: 'A single newline in Markdown breaks the line.',
  },
  release: {
    type: 'text',
    group: 'Source',
    description:
      "The source is this release's notes: a tag, or `latest`. With no source at all, the release of the event is used.",
  },
  'job-summary': {
    type: 'boolean',
    group: 'Source',
    default: false,
    description: 'Send what the earlier steps of this job wrote to their summaries, after any other source.',
  },
  'workflow-run': {
    type: 'text',
    group: 'Source',
    description:
      'Report on this workflow run: `current`, or an ID. With no source at all, the run of a `workflow_run` event is used.',
  },
  'job-status': {
    type: 'choice',
    group: 'Source',
    choices: ['success', 'failure', 'cancelled', 'skipped'],
    actionDefault: '${{ job.status }}',
    description: 'The state of the job that is running, for `workflow-run: current`.',
  },
  notify: {
    type: 'choice',
    group: 'Source',
    choices: ['always', 'failure', 'change'],
    default: 'always',
    description:
      'When a run is worth a mail. `failure` skips a good run. `change` sends the first failure and the recovery.',
  },
  'log-lines': {
    type: 'integer',
    group: 'Source',
    range: [0, 1000],
    default: 20,
    description: "How many lines of each failed job's log a run's notice shows.",
  },
  'github-token': {
    type: 'text',
    group: 'Source',
    secret: true,
    actionDefault: '${{ github.token }}',
    description: 'For reading a release and its pictures, or a workflow run.',
  },
  section: {
    type: 'text',
    group: 'Source',
    description: "Send only the part under this heading, such as a changelog's version.",
  },
  'if-empty': {
    type: 'choice',
    group: 'Source',
    choices: ['fail', 'skip'],
    default: 'fail',
    description:
      'What to do when the source is missing or empty. In a merge, `skip` leaves out the rows whose message is empty.',
  },

  data: {
    type: 'mapping',
    group: 'Templates',
    description: 'A JSON, YAML or CSV file, or an inline YAML or JSON mapping. It turns templating on.',
  },
  recipients: {
    type: 'table',
    group: 'Templates',
    description:
      'A list with one message for each row: a CSV, `.xlsx`, JSON or YAML file, or the list itself, as from a secret. It turns templating on.',
  },
  duplicates: {
    type: 'choice',
    group: 'Templates',
    choices: ['skip', 'send'],
    default: 'skip',
    description: 'What to do with further rows of `recipients` that have the same address.',
  },
  where: {
    type: 'text',
    group: 'Templates',
    description: 'A Liquid condition that a row of `recipients` must meet, such as `due > 0`.',
  },
  'time-zone': {
    type: 'text',
    group: 'Templates',
    default: 'UTC',
    description: 'The time zone of dates in templates and of the date of a release, such as `Europe/Berlin`.',
  },
  shard: { type: 'text', group: 'Templates', description: "This job's share of `recipients`, such as `2/8`." },
  journal: {
    type: 'path',
    group: 'Templates',
    description: 'A file that records what was sent, so that a second run sends only the rest.',
  },

  format: {
    type: 'choice',
    group: 'Look',
    choices: ['both', 'html', 'text'],
    default: 'both',
    description: 'Which parts the message has.',
  },
  text: { type: 'path', group: 'Look', description: 'A file that replaces the generated text part.' },
  theme: {
    type: 'choice',
    group: 'Look',
    choices: ['card', 'plain'],
    description:
      '`plain` looks like mail that a person typed. By default `card`, but `plain` for plain text and the sendmail filter.',
  },
  logo: { type: 'path', group: 'Look', description: 'An image above the content: a file or a URL.' },
  accent: {
    type: 'text',
    group: 'Look',
    description: "A CSS colour for links, buttons and charts. In YAML, put it in quotes: `'#0b6e4f'`.",
  },
  footer: {
    type: 'verbatim',
    group: 'Look',
    description: 'Markdown in small print below the mail. It is a template when templating is on.',
  },
  css: { type: 'paths', group: 'Look', description: 'Stylesheets that are inlined over the theme.' },
  layout: {
    type: 'path',
    group: 'Look',
    description: 'A Markdown or HTML frame around the content, which it places with `{{ content }}`.',
  },
  width: {
    type: 'integer',
    group: 'Look',
    range: [280, 1600],
    default: 700,
    description: 'The width of the column, in pixels.',
  },
  fonts: {
    type: 'paths',
    group: 'Look',
    description: 'More TrueType or OpenType files for the text in SVG images and charts.',
  },
  browser: {
    type: 'text',
    group: 'Look',
    default: 'auto',
    description:
      'What draws an SVG that the built-in renderer cannot: `auto` for the Chrome, Chromium or Edge on the machine, `never`, or a program.',
  },
  'remote-images': {
    type: 'choice',
    group: 'Look',
    choices: ['embed', 'link'],
    default: 'embed',
    description: "Fetch remote images into the message, or leave them to the reader's client.",
  },
  'image-hosts': {
    type: 'list',
    group: 'Look',
    description: 'Private or loopback hosts that images may be fetched from.',
  },
  locale: {
    type: 'text',
    group: 'Look',
    description: "The language, such as `de` or `pt-BR`. By default the front matter's, else `en`.",
  },

  subject: {
    type: 'text',
    group: 'Message',
    description:
      "The subject. By default the front matter's, a `#!` line, the release's name or the first heading, in that order.",
  },
  'subject-prefix': {
    type: 'text',
    group: 'Message',
    description: 'Text to put before the subject, such as `[Ledger]`.',
  },
  preheader: { type: 'text', group: 'Message', description: 'The preview text that an inbox shows after the subject.' },
  from: {
    type: 'addresses',
    group: 'Message',
    description:
      'The sender: `a@example.com` or `Name <a@example.com>`. If `smtp-username` is an address, it is the default, and a name alone is enough.',
  },
  to: { type: 'addresses', group: 'Message', description: 'Recipients, separated by commas, semicolons or newlines.' },
  cc: {
    type: 'addresses',
    group: 'Message',
    description: 'Recipients of a copy. It can be a template, such as `{{ manager }}`.',
  },
  bcc: { type: 'addresses', group: 'Message', description: 'Recipients whom no header names. It can be a template.' },
  'reply-to': { type: 'addresses', group: 'Message', description: 'Where replies go.' },

  'envelope-from': { type: 'addresses', group: 'Message', description: 'Where bounces go. By default `from`.' },
  'envelope-to': {
    type: 'addresses',
    group: 'Message',
    description: 'Who gets the message, whatever the headers say. By default `to`, `cc` and `bcc`.',
  },
  'message-id': {
    type: 'text',
    group: 'Message',
    description: 'A Message-ID of your own, such as `<v2.4@example.com>`.',
  },
  'in-reply-to': {
    type: 'text',
    group: 'Message',
    description: 'The Message-ID that this answers; of several, the last. It sets References too.',
  },
  priority: {
    type: 'choice',
    group: 'Message',
    choices: ['high', 'normal', 'low'],
    description: 'How urgent a client marks it.',
  },
  headers: { type: 'mapping', group: 'Message', description: 'More headers, as a YAML or JSON mapping.' },
  unsubscribe: {
    type: 'addresses',
    group: 'Message',
    description: '`https:` and `mailto:` addresses for List-Unsubscribe. An `https:` one also turns on one-click.',
  },
  attachments: {
    type: 'paths',
    group: 'Message',
    description:
      'Paths and globs. A leading `?` marks one as optional, and `!` excludes. Each can be a template, such as `bills/{{ id }}.pdf`.',
  },

  'smtp-service': {
    type: 'text',
    group: 'Connection',
    description: 'A well-known provider, such as `gmail` or `microsoft365`. It sets host, port and security.',
  },
  'smtp-host': { type: 'text', group: 'Connection', description: 'The name of the mail server.' },
  'smtp-port': {
    type: 'integer',
    group: 'Connection',
    range: [1, 65535],
    description: 'Its port. By default 587, or 465 with `smtp-security: tls`.',
  },
  'smtp-username': {
    type: 'text',
    group: 'Connection',
    description: 'The login. Leave it out for a relay that needs none.',
  },
  'smtp-password': { type: 'verbatim', group: 'Connection', secret: true, description: 'The password or API key.' },
  'smtp-security': {
    type: 'choice',
    group: 'Connection',
    choices: ['auto', 'tls', 'starttls', 'none'],
    default: 'auto',
    description:
      '`auto` is TLS on port 465. Elsewhere it is STARTTLS, which is required whenever there are credentials.',
  },
  'smtp-ca': { type: 'path', group: 'Connection', description: 'A further certificate to trust: PEM text or a file.' },

  'smtp-name': {
    type: 'text',
    group: 'Connection',
    description: "The name to greet the server with. By default the sender's domain.",
  },
  'smtp-access-token': {
    type: 'text',
    group: 'Connection',
    secret: true,
    description: 'An OAuth2 access token, in place of a password.',
  },
  'oauth-token-url': { type: 'text', group: 'Connection', description: 'Where to fetch an access token.' },
  'oauth-client-id': { type: 'text', group: 'Connection', description: 'The OAuth2 client.' },
  'oauth-client-secret': { type: 'text', group: 'Connection', secret: true, description: 'Its secret.' },
  'oauth-oidc': {
    type: 'boolean',
    default: false,
    group: 'Connection',
    description: "Use the job's OIDC token in place of a client secret. The job needs `id-token: write`.",
  },
  'oauth-refresh-token': {
    type: 'text',
    group: 'Connection',
    secret: true,
    description: 'With one, the refresh grant is used; without, client credentials.',
  },
  'oauth-scope': {
    type: 'text',
    group: 'Connection',
    description: "The scope to ask for. With Microsoft's client credentials, by default the one for SMTP.",
  },
  'dkim-domain': { type: 'text', group: 'Connection', description: 'The domain that signs the message.' },
  'dkim-selector': { type: 'text', group: 'Connection', description: 'The selector of its public key in DNS.' },
  'dkim-private-key': {
    type: 'text',
    group: 'Connection',
    secret: true,
    description: 'Its RSA private key, as PEM text.',
  },
  sendmail: {
    type: 'text',
    group: 'Connection',
    description: 'Deliver through this program instead of SMTP. Arguments may follow it; no shell is used.',
  },

  retries: {
    type: 'integer',
    group: 'Run',
    range: [0, 20],
    default: 3,
    description: 'Further tries after a temporary failure.',
  },
  timeout: {
    type: 'number',
    group: 'Run',
    range: [0.05, 3600],
    description: 'Seconds to wait for any reply. By default 30, but 10 minutes after the final dot.',
  },
  connections: {
    type: 'integer',
    group: 'Run',
    range: [1, 50],
    default: 3,
    description: 'Parallel connections in a merge.',
  },
  rate: {
    type: 'number',
    group: 'Run',
    range: [0.01, 1_000_000],
    description: 'The most messages a minute in a merge.',
  },
  'max-size': {
    type: 'number',
    group: 'Run',
    range: [0.001, 200],
    default: 25,
    description: 'The largest message, in megabytes once encoded.',
  },
  strict: {
    type: 'boolean',
    group: 'Run',
    default: false,
    description: 'Warnings are errors, and nothing is sent. The notice of a workflow run is sent all the same.',
  },
  'dry-run': {
    type: 'boolean',
    group: 'Run',
    default: false,
    description: 'Build everything and open no SMTP connection. Needs no SMTP option and no address.',
  },
  'test-to': {
    type: 'addresses',
    group: 'Run',
    description:
      'Send a trial to this one address, and to nobody else: the mail, or the first three of a merge. The journal is not used.',
  },
  'allow-paths': {
    type: 'paths',
    group: 'Run',
    description: 'Folders outside the root in which an option may name a file, such as `~/reports`.',
  },
  'output-dir': {
    type: 'path',
    group: 'Run',
    description: 'Where the `.eml`, a browser-ready `.html` and the report go. By default a new temporary folder.',
  },
} as const satisfies Record<string, OptionSpec>

export type OptionName = keyof typeof optionTable

export const options = Object.entries(optionTable) as [OptionName, OptionSpec][]
