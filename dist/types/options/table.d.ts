export interface OptionSpec {
    /**
     * `text` is trimmed and `verbatim` is not. `path` and `paths` resolve from the current folder when typed on
     * the command line. `table` is a path, or the rows themselves. `addresses` and `mapping` are parsed by the stage that uses them.
     */
    type: 'text' | 'verbatim' | 'path' | 'paths' | 'table' | 'list' | 'addresses' | 'boolean' | 'integer' | 'number' | 'choice' | 'mapping';
    group: 'Source' | 'Templates' | 'Look' | 'Message' | 'Connection' | 'Run';
    description: string;
    default?: string | number | boolean;
    /** An expression that only a runner can fill in. */
    actionDefault?: string;
    choices?: readonly string[];
    range?: readonly [number, number];
    /** Masked in the log, and never a flag: other users of a machine can read a command line. */
    secret?: true;
}
/** The one list of options. The Action's inputs, the flags and the reference are all made from it. */
export declare const optionTable: {
    readonly path: {
        readonly type: 'path';
        readonly group: 'Source';
        readonly description: 'The source: Markdown, plain text (`.txt`, `.log`), HTML, or a `.json` block layout.';
    };
    readonly markdown: {
        readonly type: 'verbatim';
        readonly group: 'Source';
        readonly description: 'The source as Markdown, in place of `path`.';
    };
    readonly body: {
        readonly type: 'verbatim';
        readonly group: 'Source';
        readonly description: 'The source as plain text. Every line stays as typed.';
    };
    readonly html: {
        readonly type: 'verbatim';
        readonly group: 'Source';
        readonly description: 'The source as HTML: a whole page or a fragment.';
    };
    readonly syntax: {
        readonly type: 'choice';
        readonly group: 'Source';
        readonly choices: readonly ["markdown", "text", "html"];
        readonly description: 'How to read `path` or standard input. By default the extension decides.';
    };
    readonly breaks: {
        readonly type: 'boolean';
        readonly group: 'Source';
        readonly default: false;
        readonly description: 'A single newline in Markdown breaks the line.';
    };
    readonly release: {
        readonly type: 'text';
        readonly group: 'Source';
        readonly description: "The source is this release's notes: a tag, or `latest`. With no source at all, the release of the event is used.";
    };
    readonly 'job-summary': {
        readonly type: 'boolean';
        readonly group: 'Source';
        readonly default: false;
        readonly description: 'Send what the earlier steps of this job wrote to their summaries, after any other source.';
    };
    readonly 'workflow-run': {
        readonly type: 'text';
        readonly group: 'Source';
        readonly description: 'Report on this workflow run: `current`, or an ID. With no source at all, the run of a `workflow_run` event is used.';
    };
    readonly 'job-status': {
        readonly type: 'choice';
        readonly group: 'Source';
        readonly choices: readonly ["success", "failure", "cancelled", "skipped"];
        readonly actionDefault: '${{ job.status }}';
        readonly description: 'The state of the job that is running, for `workflow-run: current`.';
    };
    readonly notify: {
        readonly type: 'choice';
        readonly group: 'Source';
        readonly choices: readonly ["always", "failure", "change"];
        readonly default: 'always';
        readonly description: 'When a run is worth a mail. `failure` skips a good run. `change` sends the first failure and the recovery.';
    };
    readonly 'log-lines': {
        readonly type: 'integer';
        readonly group: 'Source';
        readonly range: readonly [0, 1000];
        readonly default: 20;
        readonly description: "How many lines of each failed job's log a run's notice shows.";
    };
    readonly 'github-token': {
        readonly type: 'text';
        readonly group: 'Source';
        readonly secret: true;
        readonly actionDefault: '${{ github.token }}';
        readonly description: 'For reading a release and its pictures, or a workflow run.';
    };
    readonly section: {
        readonly type: 'text';
        readonly group: 'Source';
        readonly description: "Send only the part under this heading, such as a changelog's version.";
    };
    readonly 'if-empty': {
        readonly type: 'choice';
        readonly group: 'Source';
        readonly choices: readonly ["fail", "skip"];
        readonly default: 'fail';
        readonly description: 'What to do when the source is missing or empty. In a merge, `skip` leaves out the rows whose message is empty.';
    };
    readonly data: {
        readonly type: 'mapping';
        readonly group: 'Templates';
        readonly description: 'A JSON, YAML or CSV file, or an inline YAML or JSON mapping. It turns templating on.';
    };
    readonly recipients: {
        readonly type: 'table';
        readonly group: 'Templates';
        readonly description: 'A list with one message for each row: a CSV, `.xlsx`, JSON or YAML file, or the list itself, as from a secret. It turns templating on.';
    };
    readonly duplicates: {
        readonly type: 'choice';
        readonly group: 'Templates';
        readonly choices: readonly ["skip", "send"];
        readonly default: 'skip';
        readonly description: 'What to do with further rows of `recipients` that have the same address.';
    };
    readonly where: {
        readonly type: 'text';
        readonly group: 'Templates';
        readonly description: 'A Liquid condition that a row of `recipients` must meet, such as `due > 0`.';
    };
    readonly 'time-zone': {
        readonly type: 'text';
        readonly group: 'Templates';
        readonly default: 'UTC';
        readonly description: 'The time zone of dates in templates and of the date of a release, such as `Europe/Berlin`.';
    };
    readonly shard: {
        readonly type: 'text';
        readonly group: 'Templates';
        readonly description: "This job's share of `recipients`, such as `2/8`.";
    };
    readonly journal: {
        readonly type: 'path';
        readonly group: 'Templates';
        readonly description: 'A file that records what was sent, so that a second run sends only the rest.';
    };
    readonly format: {
        readonly type: 'choice';
        readonly group: 'Look';
        readonly choices: readonly ["both", "html", "text"];
        readonly default: 'both';
        readonly description: 'Which parts the message has.';
    };
    readonly text: {
        readonly type: 'path';
        readonly group: 'Look';
        readonly description: 'A file that replaces the generated text part.';
    };
    readonly theme: {
        readonly type: 'choice';
        readonly group: 'Look';
        readonly choices: readonly ["card", "plain"];
        readonly description: '`plain` looks like mail that a person typed. By default `card`, but `plain` for plain text and the sendmail filter.';
    };
    readonly logo: {
        readonly type: 'path';
        readonly group: 'Look';
        readonly description: 'An image above the content: a file or a URL.';
    };
    readonly accent: {
        readonly type: 'text';
        readonly group: 'Look';
        readonly description: "A CSS colour for links, buttons and charts. In YAML, put it in quotes: `'#0b6e4f'`.";
    };
    readonly footer: {
        readonly type: 'verbatim';
        readonly group: 'Look';
        readonly description: 'Markdown in small print below the mail. It is a template when templating is on.';
    };
    readonly css: {
        readonly type: 'paths';
        readonly group: 'Look';
        readonly description: 'Stylesheets that are inlined over the theme.';
    };
    readonly layout: {
        readonly type: 'path';
        readonly group: 'Look';
        readonly description: 'A Markdown or HTML frame around the content, which it places with `{{ content }}`.';
    };
    readonly width: {
        readonly type: 'integer';
        readonly group: 'Look';
        readonly range: readonly [280, 1600];
        readonly default: 700;
        readonly description: 'The width of the column, in pixels.';
    };
    readonly fonts: {
        readonly type: 'paths';
        readonly group: 'Look';
        readonly description: 'More TrueType or OpenType files for the text in SVG images and charts.';
    };
    readonly browser: {
        readonly type: 'text';
        readonly group: 'Look';
        readonly default: 'auto';
        readonly description: 'What draws an SVG that the built-in renderer cannot: `auto` for the Chrome, Chromium or Edge on the machine, `never`, or a program.';
    };
    readonly 'remote-images': {
        readonly type: 'choice';
        readonly group: 'Look';
        readonly choices: readonly ["embed", "link"];
        readonly default: 'embed';
        readonly description: "Fetch remote images into the message, or leave them to the reader's client.";
    };
    readonly 'image-hosts': {
        readonly type: 'list';
        readonly group: 'Look';
        readonly description: 'Private or loopback hosts that images may be fetched from.';
    };
    readonly locale: {
        readonly type: 'text';
        readonly group: 'Look';
        readonly description: "The language, such as `de` or `pt-BR`. By default the front matter's, else `en`.";
    };
    readonly subject: {
        readonly type: 'text';
        readonly group: 'Message';
        readonly description: "The subject. By default the front matter's, a `#!` line, the release's name or the first heading, in that order.";
    };
    readonly 'subject-prefix': {
        readonly type: 'text';
        readonly group: 'Message';
        readonly description: 'Text to put before the subject, such as `[Ledger]`.';
    };
    readonly preheader: {
        readonly type: 'text';
        readonly group: 'Message';
        readonly description: 'The preview text that an inbox shows after the subject.';
    };
    readonly from: {
        readonly type: 'addresses';
        readonly group: 'Message';
        readonly description: 'The sender: `a@example.com` or `Name <a@example.com>`. If `smtp-username` is an address, it is the default, and a name alone is enough.';
    };
    readonly to: {
        readonly type: 'addresses';
        readonly group: 'Message';
        readonly description: 'Recipients, separated by commas, semicolons or newlines.';
    };
    readonly cc: {
        readonly type: 'addresses';
        readonly group: 'Message';
        readonly description: 'Recipients of a copy. It can be a template, such as `{{ manager }}`.';
    };
    readonly bcc: {
        readonly type: 'addresses';
        readonly group: 'Message';
        readonly description: 'Recipients whom no header names. It can be a template.';
    };
    readonly 'reply-to': {
        readonly type: 'addresses';
        readonly group: 'Message';
        readonly description: 'Where replies go.';
    };
    readonly 'envelope-from': {
        readonly type: 'addresses';
        readonly group: 'Message';
        readonly description: 'Where bounces go. By default `from`.';
    };
    readonly 'envelope-to': {
        readonly type: 'addresses';
        readonly group: 'Message';
        readonly description: 'Who gets the message, whatever the headers say. By default `to`, `cc` and `bcc`.';
    };
    readonly 'message-id': {
        readonly type: 'text';
        readonly group: 'Message';
        readonly description: 'A Message-ID of your own, such as `<v2.4@example.com>`.';
    };
    readonly 'in-reply-to': {
        readonly type: 'text';
        readonly group: 'Message';
        readonly description: 'The Message-ID that this answers; of several, the last. It sets References too.';
    };
    readonly priority: {
        readonly type: 'choice';
        readonly group: 'Message';
        readonly choices: readonly ["high", "normal", "low"];
        readonly description: 'How urgent a client marks it.';
    };
    readonly headers: {
        readonly type: 'mapping';
        readonly group: 'Message';
        readonly description: 'More headers, as a YAML or JSON mapping.';
    };
    readonly unsubscribe: {
        readonly type: 'addresses';
        readonly group: 'Message';
        readonly description: '`https:` and `mailto:` addresses for List-Unsubscribe. An `https:` one also turns on one-click.';
    };
    readonly attachments: {
        readonly type: 'paths';
        readonly group: 'Message';
        readonly description: 'Paths and globs. A leading `?` marks one as optional, and `!` excludes. Each can be a template, such as `bills/{{ id }}.pdf`.';
    };
    readonly 'smtp-service': {
        readonly type: 'text';
        readonly group: 'Connection';
        readonly description: 'A well-known provider, such as `gmail` or `microsoft365`. It sets host, port and security.';
    };
    readonly 'smtp-host': {
        readonly type: 'text';
        readonly group: 'Connection';
        readonly description: 'The name of the mail server.';
    };
    readonly 'smtp-port': {
        readonly type: 'integer';
        readonly group: 'Connection';
        readonly range: readonly [1, 65535];
        readonly description: 'Its port. By default 587, or 465 with `smtp-security: tls`.';
    };
    readonly 'smtp-username': {
        readonly type: 'text';
        readonly group: 'Connection';
        readonly description: 'The login. Leave it out for a relay that needs none.';
    };
    readonly 'smtp-password': {
        readonly type: 'verbatim';
        readonly group: 'Connection';
        readonly secret: true;
        readonly description: 'The password or API key.';
    };
    readonly 'smtp-security': {
        readonly type: 'choice';
        readonly group: 'Connection';
        readonly choices: readonly ["auto", "tls", "starttls", "none"];
        readonly default: 'auto';
        readonly description: '`auto` is TLS on port 465. Elsewhere it is STARTTLS, which is required whenever there are credentials.';
    };
    readonly 'smtp-ca': {
        readonly type: 'path';
        readonly group: 'Connection';
        readonly description: 'A further certificate to trust: PEM text or a file.';
    };
    readonly 'smtp-name': {
        readonly type: 'text';
        readonly group: 'Connection';
        readonly description: "The name to greet the server with. By default the sender's domain.";
    };
    readonly 'smtp-access-token': {
        readonly type: 'text';
        readonly group: 'Connection';
        readonly secret: true;
        readonly description: 'An OAuth2 access token, in place of a password.';
    };
    readonly 'oauth-token-url': {
        readonly type: 'text';
        readonly group: 'Connection';
        readonly description: 'Where to fetch an access token.';
    };
    readonly 'oauth-client-id': {
        readonly type: 'text';
        readonly group: 'Connection';
        readonly description: 'The OAuth2 client.';
    };
    readonly 'oauth-client-secret': {
        readonly type: 'text';
        readonly group: 'Connection';
        readonly secret: true;
        readonly description: 'Its secret.';
    };
    readonly 'oauth-oidc': {
        readonly type: 'boolean';
        readonly default: false;
        readonly group: 'Connection';
        readonly description: "Use the job's OIDC token in place of a client secret. The job needs `id-token: write`.";
    };
    readonly 'oauth-refresh-token': {
        readonly type: 'text';
        readonly group: 'Connection';
        readonly secret: true;
        readonly description: 'With one, the refresh grant is used; without, client credentials.';
    };
    readonly 'oauth-scope': {
        readonly type: 'text';
        readonly group: 'Connection';
        readonly description: "The scope to ask for. With Microsoft's client credentials, by default the one for SMTP.";
    };
    readonly 'dkim-domain': {
        readonly type: 'text';
        readonly group: 'Connection';
        readonly description: 'The domain that signs the message.';
    };
    readonly 'dkim-selector': {
        readonly type: 'text';
        readonly group: 'Connection';
        readonly description: 'The selector of its public key in DNS.';
    };
    readonly 'dkim-private-key': {
        readonly type: 'text';
        readonly group: 'Connection';
        readonly secret: true;
        readonly description: 'Its RSA private key, as PEM text.';
    };
    readonly sendmail: {
        readonly type: 'text';
        readonly group: 'Connection';
        readonly description: 'Deliver through this program instead of SMTP. Arguments may follow it; no shell is used.';
    };
    readonly retries: {
        readonly type: 'integer';
        readonly group: 'Run';
        readonly range: readonly [0, 20];
        readonly default: 3;
        readonly description: 'Further tries after a temporary failure.';
    };
    readonly timeout: {
        readonly type: 'number';
        readonly group: 'Run';
        readonly range: readonly [0.05, 3600];
        readonly description: 'Seconds to wait for any reply. By default 30, but 10 minutes after the final dot.';
    };
    readonly connections: {
        readonly type: 'integer';
        readonly group: 'Run';
        readonly range: readonly [1, 50];
        readonly default: 3;
        readonly description: 'Parallel connections in a merge.';
    };
    readonly rate: {
        readonly type: 'number';
        readonly group: 'Run';
        readonly range: readonly [0.01, 1000000];
        readonly description: 'The most messages a minute in a merge.';
    };
    readonly 'max-size': {
        readonly type: 'number';
        readonly group: 'Run';
        readonly range: readonly [0.001, 200];
        readonly default: 25;
        readonly description: 'The largest message, in megabytes once encoded.';
    };
    readonly strict: {
        readonly type: 'boolean';
        readonly group: 'Run';
        readonly default: false;
        readonly description: 'Warnings are errors, and nothing is sent. The notice of a workflow run is sent all the same.';
    };
    readonly 'dry-run': {
        readonly type: 'boolean';
        readonly group: 'Run';
        readonly default: false;
        readonly description: 'Build everything and open no SMTP connection. Needs no SMTP option and no address.';
    };
    readonly 'test-to': {
        readonly type: 'addresses';
        readonly group: 'Run';
        readonly description: 'Send a trial to this one address, and to nobody else: the mail, or the first three of a merge. The journal is not used.';
    };
    readonly 'allow-paths': {
        readonly type: 'paths';
        readonly group: 'Run';
        readonly description: 'Folders outside the root in which an option may name a file, such as `~/reports`.';
    };
    readonly 'output-dir': {
        readonly type: 'path';
        readonly group: 'Run';
        readonly description: 'Where the `.eml`, a browser-ready `.html` and the report go. By default a new temporary folder.';
    };
};
export type OptionName = keyof typeof optionTable;
export declare const options: [OptionName, OptionSpec][];
