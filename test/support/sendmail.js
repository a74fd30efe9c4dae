import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { folderWith } from './workspace.js'

/** A program that records its arguments and input, and exits with `code`. */
export function fakeSendmail(code = 0) {
  const script = `const fs = require('node:fs')
    fs.writeFileSync(__dirname + '/input', fs.readFileSync(0))
    fs.writeFileSync(__dirname + '/args', JSON.stringify(process.argv.slice(2)))
    if (${code}) console.error('Complaint')
    process.exitCode = ${code}`
  const folder = folderWith({ 'sendmail.cjs': script })
  return {
    command: `"${process.execPath}" "${join(folder, 'sendmail.cjs')}"`,
    args: () => JSON.parse(readFileSync(join(folder, 'args'), 'utf8')),
    input: () => readFileSync(join(folder, 'input'), 'utf8'),
  }
}
