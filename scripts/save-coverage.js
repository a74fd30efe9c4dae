// Loaded into every process by `npm run coverage`. Node saves coverage when a process exits, but the rasteriser is
// killed and never exits. So it saves before each answer.
import { takeCoverage } from 'node:v8'

if (process.send && process.argv[1]?.endsWith('rasteriser.js')) {
  const send = process.send.bind(process)
  process.send = (...args) => {
    takeCoverage()
    return send(...args)
  }
}
