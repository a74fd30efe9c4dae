import { isMapping, type Mapping } from '../base/mapping.js'
import type { Problems } from '../base/problems.js'
import { isBlank, splitList } from '../options/settings.js'

export interface FrontMatter {
  subject?: string | undefined
  title?: string | undefined
  preheader?: string | undefined
  locale?: string | undefined
  layout?: string | undefined
  css: string[]
  values: Mapping
}

export const noFrontMatter: FrontMatter = { css: [], values: {} }

const block = /^\n*---[ \t]*\n((?:.*\n)*?)(?:---|\.\.\.)[ \t]*(?=\n|$)/

/** Whether a key tries to set an address, an attachment or the server, which front matter may not do. */
function isDeliveryKey(key: string, value: unknown): boolean {
  if (/^(from|to|cc|bcc|reply-to|envelope-\w+)$/.test(key)) return JSON.stringify(value).includes('@')
  return /^(attachments|smtp-[\w-]+)$/.test(key)
}

/** Takes the front matter off a text. Blank lines stand in for it, so that the lines below keep their numbers. */
export async function splitFrontMatter(
  text: string,
  file: string,
  problems: Problems,
): Promise<{ body: string; front: FrontMatter }> {
  const [whole, yaml = ''] = block.exec(text) ?? []
  // If the text between the two `---` lines does not start with a YAML key, they are horizontal rules.
  if (!whole || (yaml.trim() && !/^(?:#.*\n|\s)*["']?[\p{L}\w][^\n:]*:(\s|$)/u.test(yaml)))
    return { body: text, front: noFrontMatter }
  const { parseYaml } = await import('./yaml.js')
  const place = { file, line: whole.indexOf('---') + 2 }
  const parsed = problems.attempt(() => parseYaml(yaml, { what: 'The front matter', place }))
  const values = isMapping(parsed) ? parsed : {}
  for (const key of Object.keys(values).filter((name) => isDeliveryKey(name, values[name]))) {
    problems.warn(
      `Front matter cannot set ${key}, so that editing a document cannot redirect mail. Set it as an option.`,
      place,
    )
  }
  const single = (key: string) => {
    if (isBlank(values[key])) return undefined
    if (typeof values[key] !== 'object') return String(values[key])
    problems.error(`${key} in the front matter must be text. Put it in quotes.`, place)
    return undefined
  }
  const front = {
    subject: single('subject'),
    title: single('title'),
    preheader: single('preheader'),
    locale: single('locale'),
    layout: single('layout'),
    css: isBlank(values.css) ? [] : splitList(values.css),
    values,
  }
  return { body: whole.replace(/[^\n]+/g, '') + text.slice(whole.length), front }
}
