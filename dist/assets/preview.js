const byId = (id) => document.getElementById(id)
const controls = byId('controls').elements
const kilobytes = (bytes) => `${Math.round(bytes / 1000).toLocaleString('en')} kB`

let mail
let latestRequest = 0

/** Settles the mail's own dark-mode queries, whatever the scheme of this browser. */
function inScheme(html, scheme) {
  return html.replace(/\(prefers-color-scheme:\s*(dark|light)\)/g, (_, wanted) =>
    wanted === scheme ? '(min-width:0)' : '(max-width:0)',
  )
}

function show() {
  const [view, width, scheme] = ['view', 'width', 'scheme'].map((name) => controls[name].value)
  document.querySelector('main').className = `${width} ${scheme}`
  byId('mail').hidden = view !== 'html'
  byId('plain').hidden = view === 'html'
  if (!mail) return
  const html = inScheme(mail.html, scheme)
  if (byId('mail').srcdoc !== html) byId('mail').srcdoc = html
  byId('plain').textContent = view === 'html' ? '' : mail[view]
  document.title = `${mail.subject} · Inkpost`
  byId('subject').textContent = mail.subject
  byId('from').textContent = mail.from ?? 'No sender set'
  byId('preheader').textContent = mail.preheader && `— ${mail.preheader}`
  byId('size').textContent =
    `HTML ${kilobytes(mail.htmlSize)} of Gmail's ${kilobytes(mail.clipSize)} · ${kilobytes(mail.size)} in all`
  byId('meter').value = mail.htmlSize / mail.clipSize
}

function showDiagnostics(diagnostics) {
  const item = ({ severity, message, file, line }) => {
    const place = file ? `${file}${line ? `:${line}` : ''}: ` : ''
    return Object.assign(document.createElement('li'), { className: severity, textContent: place + message })
  }
  byId('diagnostics').replaceChildren(...diagnostics.map(item))
}

async function load() {
  const request = ++latestRequest
  const picker = byId('recipient')
  const chosen = Math.max(picker.selectedIndex, 0)
  const state = await (await fetch(`/state?recipient=${chosen}`)).json()
  if (request !== latestRequest) return
  // While the source is broken, the last good mail stays in view.
  if (state.mail || state.recipients.length > 0) {
    picker.replaceChildren(
      ...state.recipients.map((address, index) => new Option(address, index, false, index === chosen)),
    )
    picker.hidden = state.recipients.length === 0
  }
  mail = state.mail ?? mail
  showDiagnostics(state.diagnostics)
  show()
}

byId('controls').addEventListener('change', ({ target }) => (target.name === 'recipient' ? load() : show()))
const changes = new EventSource('/changes')
changes.addEventListener('message', load)
changes.addEventListener('error', () =>
  showDiagnostics([{ severity: 'error', message: 'The preview has stopped. Run inkpost preview again.' }]),
)
