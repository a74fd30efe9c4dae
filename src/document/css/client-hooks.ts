/** Markup that a mail client adds around a message or inside it. A selector that names it matches only there. */
const clientHooks = [
  // Outlook on the web and on phones
  /\.(ExternalClass|ReadMsgBody|x_)|\[(owa|data-ogs[bc]|data-oga[bc]|data-outlook-cycle)\b|\[class[~^*]?=["']?x_/,
  // Classic Outlook
  /#outlook\b|\.Mso[A-Z]|\b[vow]\\:/,
  // Gmail, which turns the doctype into a <u>
  /(^|[\s>])u\s*[+~]|\.(aBn|a6S|im|ii|gt|g-img|gmail[\w-]*|x-gmail-data-detectors)(?![\w-])|\[style\*=["']margin: ?16px 0/,
  // Apple Mail
  /x-apple-data-detectors|\.(Singleton|[Aa]pple-)/,
  // Samsung Email, Thunderbird, Yahoo and AOL
  /#Message(ViewBody|WebViewDiv)|\.(moz-text-html|yshortcuts|aolmail_)|\[yahoo\]|\.\\?&/,
]

export function isClientHook(selector: string): boolean {
  return clientHooks.some((hook) => hook.test(selector))
}
