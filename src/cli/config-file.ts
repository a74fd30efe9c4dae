import { readFileSync } from 'node:fs'
import { codeOf, refuse } from '../base/diagnostics.js'
import { isMapping, type Mapping } from '../base/mapping.js'
import { decodeText } from '../source/decode.js'

/** Reads a text file that belongs to the user's set-up, and so may lie outside the root. */
export function readOwnFile(path: string): string {
  let bytes: Buffer
  try {
    bytes = readFileSync(path)
  } catch (error) {
    refuse(`${path} cannot be read (${codeOf(error)}). Check the path.`)
  }
  return decodeText(bytes, path)
}

export async function readConfigFile(path: string): Promise<Mapping> {
  const { parseYaml } = await import('../source/yaml.js')
  const config = parseYaml(readOwnFile(path), { what: 'This configuration', place: { file: path } }) ?? {}
  return isMapping(config)
    ? config
    : refuse('This configuration is not a mapping. Write one "name: value" on each line.', { file: path })
}
