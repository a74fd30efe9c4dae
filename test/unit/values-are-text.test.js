import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { renderHere } from '../support/core.js'

const markdown = `# {{ v }}

{{ v }}

| A | B |
|---|---|
| {{ v }} | \`{{ v }}\` |

- **{{ v }}**

\`\`\`
{{ v }}
\`\`\`

[link](https://example.test/?q={{ v }}) <span title="{{ v }}" style="color:{{ v }}">raw</span>

::button[{{ v }}]{href="https://example.test/?q={{ v }}"}

{% capture c %}{{ v }}{% endcapture %}{% echo c %} / {{ v | raw }} / {% cycle v %}`

const fragments = [
  '*',
  '_',
  '`',
  '```',
  '|',
  '\\',
  '<b>',
  '</td>',
  '<script>',
  '<!--',
  '&amp;',
  '"',
  "'",
  '[a](b)',
  '![a](b)',
  '\n',
  '\n\n',
  '# ',
  '#! ',
  '::table{src=a}',
  '{{ v }}',
  '{% if %}',
  ':tada:',
  '$x$',
  'https://example.org',
  ';position:fixed',
  'url(',
  '%',
  '&q=',
  'é',
  ' ',
]
const values = fc
  .array(fc.oneof(fc.constantFrom(...fragments), fc.string({ maxLength: 3 })), { maxLength: 6 })
  .map((pieces) => `${pieces.join('')}.`)

const shape = (mail) =>
  mail
    .all('body *')
    .map(({ tagName }) => tagName)
    .filter((name) => name !== 'a')
const squeeze = (text) => text.replace(/\s+/g, ' ').trim()

test('a value is text wherever it lands', async () => {
  const plain = await renderHere({ markdown, data: { v: 'plain' } })
  const holds = async (v) => {
    const mail = await renderHere({ markdown, data: { v } })
    assert.deepEqual(mail.diagnostics, [])
    assert.deepEqual(shape(mail), shape(plain))
    assert.deepEqual(
      mail.texts('h1, h1 + p, .ink-table td, li, pre, .ink-button').map(squeeze),
      Array(7).fill(squeeze(v)),
    )
    assert.equal(squeeze(mail.texts('p').at(-1)), squeeze(`${v} / ${v} / ${v}`))
    assert.deepEqual(
      mail.all('a[href]').map(({ properties }) => [...new URL(properties.href).searchParams]),
      Array(2).fill([['q', v]]),
    )
    const { title, style } = mail.one('span[title]').properties
    assert.deepEqual([title, style.includes(';')], [v, false])
  }
  await fc.assert(fc.asyncProperty(values, holds), { seed: 7, numRuns: 200 })
})
