import { parse, TomlError } from 'smol-toml'
import { type Place, refuse } from '../base/diagnostics.js'

/** Parses TOML. `what` names the text in messages, and `place` is where its first line is. */
export function parseToml(text: string, { what, place }: { what: string; place: Place }): unknown {
  try {
    const values = parse(text, { integersAsBigInt: 'asNeeded' })
    // Dates and very long numbers become text, as they are in YAML.
    return JSON.parse(JSON.stringify(values, (_key, value) => (typeof value === 'bigint' ? String(value) : value)))
  } catch (error) {
    if (!(error instanceof TomlError)) throw error
    const reason = error.message.split('\n', 1)[0]?.replace('Invalid TOML document: ', '')
    return refuse(`${what} cannot be read as TOML: ${reason}. Write each line as key = "value".`, {
      ...place,
      line: (place.line ?? 1) + error.line - 1,
    })
  }
}
