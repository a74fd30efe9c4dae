import { refuse } from '../base/diagnostics.js'
import { isMapping, type Mapping } from '../base/mapping.js'
import { readSetupFile } from '../source/files.js'

export async function readConfigFile(path: string): Promise<Mapping> {
  const { parseYaml } = await import('../source/yaml.js')
  const config = parseYaml(readSetupFile(path), { what: 'This configuration', place: { file: path } }) ?? {}
  return isMapping(config)
    ? config
    : refuse('This configuration is not a mapping. Write one "name: value" on each line.', { file: path })
}
