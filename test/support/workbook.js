import { crc32, deflateRawSync } from 'node:zlib'

function fields(...pairs) {
  return Buffer.concat(
    pairs.map(([size, value]) => {
      const field = Buffer.alloc(size)
      field.writeUIntLE(value, 0, size)
      return field
    }),
  )
}
const short = (...values) => fields(...values.map((value) => [2, value]))
const long = (...values) => fields(...values.map((value) => [4, value]))

/** A ZIP archive. `statedSizes` makes parts state a size that they do not have. */
export function zip(parts, statedSizes = {}) {
  const [entries, directory] = [[], []]
  for (const [path, text] of Object.entries(parts)) {
    const [name, content] = [Buffer.from(path), Buffer.from(text)]
    const packed = deflateRawSync(content)
    const sizes = long(crc32(content), packed.length, statedSizes[path] ?? content.length)
    const header = Buffer.concat([short(20, 0, 8, 0, 33), sizes, short(name.length, 0)])
    directory.push(long(0x02014b50), short(20), header, short(0, 0, 0), long(0, Buffer.concat(entries).length), name)
    entries.push(long(0x04034b50), header, name, packed)
  }
  const [body, index, count] = [Buffer.concat(entries), Buffer.concat(directory), Object.keys(parts).length]
  const end = [long(0x06054b50), short(0, 0, count, count), long(index.length, body.length), short(0)]
  return Buffer.concat([body, index, ...end])
}

const relationships = (targets) =>
  `<Relationships>${targets.map(([kind, target], index) => `<Relationship Id="r${index}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${kind}" Target="${target}"/>`).join('')}</Relationships>`

/** A cell is text, the XML of a `c` element, or a number with a format: `[0.5, '0%']`, or `[0.5, 9]` for a built-in one. */
export function workbook(sheets, { hidden = [], strings = [], settings = '', statedSizes } = {}) {
  const formats = [0]
  const cell = (value) => {
    if (Array.isArray(value)) return `<c s="${formats.push(value[1]) - 1}"><v>${value[0]}</v></c>`
    return value.startsWith('<c') ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`
  }
  const names = Object.keys(sheets)
  const parts = names.map((name, index) => [
    `xl/sheet${index}.xml`,
    `<worksheet><sheetData>${sheets[name].map((row) => `<row>${row.map(cell).join('')}</row>`).join('')}</sheetData></worksheet>`,
  ])
  const codes = formats.map((code, index) =>
    typeof code === 'string' ? `<numFmt numFmtId="${164 + index}" formatCode='${code}'/>` : '',
  )
  const styles = formats.map((code, index) => `<xf numFmtId="${typeof code === 'string' ? 164 + index : code}"/>`)
  const list = names.map(
    (name, index) => `<sheet name="${name}" r:id="r${index}" state="${hidden.includes(name) ? 'hidden' : 'visible'}"/>`,
  )
  return zip(
    {
      '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
      'xl/_rels/workbook.xml.rels': relationships([
        ...parts.map(([path]) => ['worksheet', `/${path}`]),
        ['styles', 'styles.xml'],
        ['sharedStrings', 'strings.xml'],
      ]),
      'xl/workbook.xml': `<workbook>${settings}<sheets>${list.join('')}</sheets></workbook>`,
      'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
      'xl/strings.xml': `<sst>${strings.map((item) => `<si>${item}</si>`).join('')}</sst>`,
      ...Object.fromEntries(parts),
    },
    statedSizes,
  )
}
