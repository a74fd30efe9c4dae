import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** Libraries that a package has compiled in, and whose licences it leaves out. */
const credits = {
  '@jsquash/avif':
    'It contains libavif (https://github.com/AOMediaCodec/libavif) and libaom (https://aomedia.googlesource.com/aom), each under the BSD 2-Clause licence in its repository.',
}

function packageFolder(file) {
  return /^(.*node_modules\/(?:@[^/]+\/)?[^/]+)\//.exec(file.replaceAll('\\', '/'))?.[1]
}

/** The licence of every package that one of the files belongs to. */
export function licences(files) {
  const notices = [...new Set(files.map(packageFolder))].filter(Boolean).map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    // The image codecs keep the licences of their C libraries in codec/.
    const inner = existsSync(join(folder, 'codec'))
      ? readdirSync(join(folder, 'codec')).map((file) => `codec/${file}`)
      : []
    const texts = [...readdirSync(folder), ...inner]
      .filter((file) => /(^|\/)(licen[sc]e|copying|notice)/i.test(file))
      .sort()
      .map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r', '').trim())
    if (!license && texts.length === 0) throw new Error(`${name} states no licence`)
    return [`${name} ${version} (${license ?? 'see below'})`, credits[name] ?? [], texts].flat().join('\n\n')
  })
  return `${[...new Set(notices)].sort().join(`\n\n${'-'.repeat(78)}\n\n`)}\n`
}
