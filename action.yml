# Made from src/options/ by "npm run reference".
name: Inkpost
description: Send a Markdown file as a self-contained email, with its tables, images and charts inline.
branding:
  icon: mail
  color: blue
inputs:
  path:
    description: "The source: Markdown, plain text (`.txt`, `.log`), HTML, or a `.json` block layout."
  markdown:
    description: The source as Markdown, in place of `path`.
  body:
    description: The source as plain text. Every line stays as typed.
  html:
    description: "The source as HTML: a whole page or a fragment."
  syntax:
    description: "`markdown`, `text`, `html`. How to read `path` or standard input. By default the extension decides."
  breaks:
    description: A single newline in Markdown breaks the line.
    default: "false"
  release:
    description: "The source is this release's notes: a tag, or `latest`. With no source at all, the release of the event is used."
  job-summary:
    description: Send what the earlier steps of this job wrote to their summaries, after any other source.
    default: "false"
  workflow-run:
    description: "Report on this workflow run: `current`, or an ID. With no source at all, the run of a `workflow_run` event is used."
  job-status:
    description: "`success`, `failure`, `cancelled`, `skipped`. The state of the job that is running, for `workflow-run: current`."
    default: ${{ job.status }}
  notify:
    description: "`always`, `failure`, `change`. When a run is worth a mail. `failure` skips a good run. `change` sends the first failure and the recovery."
    default: always
  log-lines:
    description: How many lines of each failed job's log a run's notice shows.
    default: "20"
  github-token:
    description: For reading a release and its pictures, or a workflow run.
    default: ${{ github.token }}
  section:
    description: Send only the part under this heading, such as a changelog's version.
  if-empty:
    description: "`fail`, `skip`. What to do when the source is missing or empty. In a merge, `skip` leaves out the rows whose message is empty."
    default: fail
  data:
    description: A JSON, YAML or CSV file, or an inline YAML or JSON mapping. It turns templating on.
  recipients:
    description: "A list with one message for each row: a CSV, `.xlsx`, JSON or YAML file, or the list itself, as from a secret. It turns templating on."
  duplicates:
    description: "`skip`, `send`. What to do with further rows of `recipients` that have the same address."
    default: skip
  where:
    description: A Liquid condition that a row of `recipients` must meet, such as `due > 0`.
  time-zone:
    description: The time zone of dates in templates and of the date of a release, such as `Europe/Berlin`.
    default: UTC
  shard:
    description: This job's share of `recipients`, such as `2/8`.
  journal:
    description: A file that records what was sent, so that a second run sends only the rest.
  format:
    description: "`both`, `html`, `text`. Which parts the message has."
    default: both
  text:
    description: A file that replaces the generated text part.
  theme:
    description: "`card`, `plain`. `plain` looks like mail that a person typed. By default `card`, but `plain` for plain text and the sendmail filter."
  logo:
    description: "An image above the content: a file or a URL."
  accent:
    description: "A CSS colour for links, buttons and charts. In YAML, put it in quotes: `'#0b6e4f'`."
  footer:
    description: Markdown in small print below the mail. It is a template when templating is on.
  css:
    description: Stylesheets that are inlined over the theme.
  layout:
    description: A Markdown or HTML frame around the content, which it places with `{{ content }}`.
  width:
    description: The width of the column, in pixels.
    default: "700"
  fonts:
    description: More TrueType or OpenType files for the text in SVG images and charts.
  browser:
    description: "What draws an SVG that the built-in renderer cannot: `auto` for the Chrome, Chromium or Edge on the machine, `never`, or a program."
    default: auto
  remote-images:
    description: "`embed`, `link`. Fetch remote images into the message, or leave them to the reader's client."
    default: embed
  image-hosts:
    description: Private or loopback hosts that images may be fetched from.
  locale:
    description: The language, such as `de` or `pt-BR`. By default the front matter's, else `en`.
  subject:
    description: The subject. By default the front matter's, a `#!` line, the release's name or the first heading, in that order.
  subject-prefix:
    description: Text to put before the subject, such as `[Ledger]`.
  preheader:
    description: The preview text that an inbox shows after the subject.
  from:
    description: "The sender: `a@example.com` or `Name <a@example.com>`. If `smtp-username` is an address, it is the default, and a name alone is enough."
  to:
    description: Recipients, separated by commas, semicolons or newlines.
  cc:
    description: Recipients of a copy. It can be a template, such as `{{ manager }}`.
  bcc:
    description: Recipients whom no header names. It can be a template.
  reply-to:
    description: Where replies go.
  envelope-from:
    description: Where bounces go. By default `from`.
  envelope-to:
    description: Who gets the message, whatever the headers say. By default `to`, `cc` and `bcc`.
  message-id:
    description: A Message-ID of your own, such as `<v2.4@example.com>`.
  in-reply-to:
    description: The Message-ID that this answers; of several, the last. It sets References too.
  priority:
    description: "`high`, `normal`, `low`. How urgent a client marks it."
  headers:
    description: More headers, as a YAML or JSON mapping.
  unsubscribe:
    description: "`https:` and `mailto:` addresses for List-Unsubscribe. An `https:` one also turns on one-click."
  attachments:
    description: Paths and globs. A leading `?` marks one as optional, and `!` excludes. Each can be a template, such as `bills/{{ id }}.pdf`.
  smtp-service:
    description: A well-known provider, such as `gmail` or `microsoft365`. It sets host, port and security.
  smtp-host:
    description: The name of the mail server.
  smtp-port:
    description: "Its port. By default 587, or 465 with `smtp-security: tls`."
  smtp-username:
    description: The login. Leave it out for a relay that needs none.
  smtp-password:
    description: The password or API key.
  smtp-security:
    description: "`auto`, `tls`, `starttls`, `none`. `auto` is TLS on port 465. Elsewhere it is STARTTLS, which is required whenever there are credentials."
    default: auto
  smtp-ca:
    description: "A further certificate to trust: PEM text or a file."
  smtp-name:
    description: The name to greet the server with. By default the sender's domain.
  smtp-access-token:
    description: An OAuth2 access token, in place of a password.
  oauth-token-url:
    description: Where to fetch an access token.
  oauth-client-id:
    description: The OAuth2 client.
  oauth-client-secret:
    description: Its secret.
  oauth-oidc:
    description: "Use the job's OIDC token in place of a client secret. The job needs `id-token: write`."
    default: "false"
  oauth-refresh-token:
    description: With one, the refresh grant is used; without, client credentials.
  oauth-scope:
    description: The scope to ask for. With Microsoft's client credentials, by default the one for SMTP.
  dkim-domain:
    description: The domain that signs the message.
  dkim-selector:
    description: The selector of its public key in DNS.
  dkim-private-key:
    description: Its RSA private key, as PEM text.
  sendmail:
    description: Deliver through this program instead of SMTP. Arguments may follow it; no shell is used.
  retries:
    description: Further tries after a temporary failure.
    default: "3"
  timeout:
    description: Seconds to wait for any reply. By default 30, but 10 minutes after the final dot.
  connections:
    description: Parallel connections in a merge.
    default: "3"
  rate:
    description: The most messages a minute in a merge.
  max-size:
    description: The largest message, in megabytes once encoded.
    default: "25"
  strict:
    description: Warnings are errors, and nothing is sent. The notice of a workflow run is sent all the same.
    default: "false"
  dry-run:
    description: Build everything and open no SMTP connection. Needs no SMTP option and no address.
    default: "false"
  test-to:
    description: "Send a trial to this one address, and to nobody else: the mail, or the first three of a merge. The journal is not used."
  allow-paths:
    description: Folders outside the root in which an option may name a file, such as `~/reports`.
  output-dir:
    description: Where the `.eml`, a browser-ready `.html` and the report go. By default a new temporary folder.
outputs:
  message-id:
    description: The Message-ID header as sent, with its angle brackets. In a merge, this and the next three are of the first message.
  subject:
    description: The subject.
  eml-path:
    description: The message, as a file.
  html-path:
    description: The HTML part as a page that a browser can open, with its images.
  server-message-id:
    description: The ID that the server gave the first message, if its reply has one. Use it to search the provider's logs.
  status:
    description: "`sent`, `partial`, `failed`, `unknown` (the server never answered the final dot), `dry-run` or `skipped`."
  accepted:
    description: How many recipients the server accepted. With a journal, this counts earlier runs too.
  accepted-now:
    description: How many recipients this run sent to.
  rejected:
    description: How many recipients certainly did not get the message.
  report-path:
    description: A JSON file with each recipient's Message-ID, status and server reply.
runs:
  using: node24
  main: dist/action.js
