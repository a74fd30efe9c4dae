import assert from 'node:assert/strict'
import { test } from 'node:test'
import { buildBody } from '../support/action.js'
import { look, svg } from '../support/pictures.js'

test('two frames of a recording that overlap for an instant are not both shown', async () => {
  const recording = `<style>
    @keyframes a { 0%, 50% { opacity: 1 } 50.01%, 100% { opacity: 0 } }
    @keyframes b { 0%, 49.99% { opacity: 0 } 50%, 100% { opacity: 1 } }
    </style>
    <text y="30" style="animation:a 6s infinite">Short</text>
    <text y="80" style="animation:b 6s infinite">The longer frame</text>`
  const { images } = await buildBody('![a](a.svg)', { files: { 'a.svg': svg(recording) } })
  const picture = look(images[0].part.content)
  assert.deepEqual([picture.ink({ h: 50 }).count, picture.ink({ y: 50 }).count > 500], [0, true])
})
