// Runs the tests again after each change. It takes the arguments of `npm test`.
import { spawnSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { filesIn } from './files.js'

// Polling, unlike fs.watch, works the same on every system and with editors that save by renaming.
function snapshot() {
  const files = [...['src', 'test', 'scripts'].flatMap(filesIn), 'action.yml', 'package.json']
  return files.map((file) => `${file} ${statSync(file, { throwIfNoEntry: false })?.mtimeMs}`).join('\n')
}

for (;;) {
  const tested = snapshot()
  spawnSync(process.execPath, ['scripts/test.js', ...process.argv.slice(2)], { stdio: 'inherit' })
  console.log('\nWaiting for a change. Press Ctrl+C to stop.')
  while (snapshot() === tested) await setTimeout(300)
}
