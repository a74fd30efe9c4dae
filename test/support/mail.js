import { fromParse5 } from 'hast-util-from-parse5'
import { selectAll } from 'hast-util-select'
import { parse } from 'parse5'
import PostalMime from 'postal-mime'

function textOf(node) {
  if (['head', 'style', 'script'].includes(node.tagName)) return ''
  return node.type === 'text' ? node.value : (node.children ?? []).map(textOf).join('')
}

export function readHtml(html) {
  const tree = fromParse5(parse(html))
  const all = (selector) => selectAll(selector, tree)
  return {
    all,
    one: (selector) => all(selector)[0],
    texts: (selector) => all(selector).map((node) => textOf(node).trim()),
    visible: textOf(tree).replace(/\s+/g, ' '),
  }
}

/** Reads a message with a parser that shares no code with the one that wrote it. */
export async function parseMail(bytes) {
  const mail = await PostalMime.parse(bytes)
  const page = readHtml(mail.html ?? '')
  const parts = mail.attachments.map((part) => ({ ...part, content: Buffer.from(part.content) }))
  return {
    ...page,
    mail,
    parts,
    raw: bytes.toString(),
    subject: mail.subject,
    html: mail.html,
    text: mail.text?.replaceAll('\r\n', '\n'),
    header: (name) => mail.headers.find(({ key }) => key === name)?.value,
    images: page.all('img').map(({ properties }) => ({
      ...properties,
      part: parts.find(({ contentId }) => contentId === `<${properties.src.replace(/^cid:/, '')}>`),
    })),
  }
}
