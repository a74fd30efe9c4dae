# Made from src/options/ by "npm run reference".
name: Inkpost
description: Send a Markdown file as a self-contained email, with its tables, images and charts inline.
branding:
  icon: mail
  color: blue
inputs:
  path:
    description: "The source: a Markdown file or a whole `.html` page."
  markdown:
    description: The source as text, in place of `path`.
  format:
    description: "`both`, `html`, `text`. Which parts the message has."
    default: both
  text:
    description: A file that replaces the generated text part.
  css:
    description: Stylesheets that are inlined over the theme.
  width:
    description: The width of the column, in pixels.
    default: "700"
  fonts:
    description: More TrueType or OpenType files for the text in SVG images and charts.
  remote-images:
    description: "`embed`, `link`. Fetch remote images into the message, or leave them to the reader's client."
    default: embed
  image-hosts:
    description: Private or loopback hosts that images may be fetched from.
  locale:
    description: The language, such as `de` or `pt-BR`. By default the front matter's, else `en`.
  subject:
    description: The subject. By default the front matter's, else the first heading.
  subject-prefix:
    description: Text to put before the subject, such as `[Ledger]`.
  preheader:
    description: The preview text that an inbox shows after the subject.
  from:
    description: "The sender: `a@example.com` or `Name <a@example.com>`. By default `smtp-username`, if that is an address."
  to:
    description: Recipients, separated by commas, semicolons or newlines.
  cc:
    description: Recipients of a copy.
  bcc:
    description: Recipients whom no header names.
  reply-to:
    description: Where replies go.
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
  strict:
    description: Warnings are errors, and nothing is sent.
    default: "false"
  dry-run:
    description: Build everything and open no SMTP connection. Needs no SMTP option and no address.
    default: "false"
  output-dir:
    description: Where the `.eml` and a browser-ready `.html` go. By default a new temporary folder.
outputs:
  message-id:
    description: The Message-ID header as sent, with its angle brackets.
  status:
    description: "`sent`, `partial`, `failed`, `unknown` (the server never answered the final dot) or `dry-run`."
  accepted:
    description: How many recipients the server accepted.
  rejected:
    description: How many recipients did not get the message.
  subject:
    description: The subject.
  eml-path:
    description: The message, as a file.
  html-path:
    description: The HTML part as a page that a browser can open, with its images.
runs:
  using: node24
  main: dist/action.js
