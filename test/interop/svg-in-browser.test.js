import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { test } from 'node:test'
import { setTimeout } from 'node:timers/promises'
import { buildBody, runAction } from '../support/action.js'
import { startHttp } from '../support/http.js'
import { look, png, svg } from '../support/pictures.js'
import { folderWith } from '../support/workspace.js'

const chromium = process.env.CHROMIUM ?? execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim()
const sandbox = process.getuid() === 0 ? '--no-sandbox' : ''
const [teal, white] = [
  [0, 128, 128, 255],
  [255, 255, 255, 255],
]
const isRed = ([r, g, b]) => r > 200 && g < 110 && b < 110
const label = (html) =>
  `<foreignObject width="100%" height="100%"><div xmlns="http://www.w3.org/1999/xhtml">${html}</div></foreignObject>`
const calculated = '<rect style="width:calc(50% - 20px)" height="50" fill="teal"/>'

/** Shell scripts in a folder of their own. Each records its process ID and arguments when it starts. */
function programs(scripts) {
  const record = 'echo "$$ $*" >> "$(dirname "$0")/starts"'
  const folder = folderWith(
    Object.fromEntries(Object.entries(scripts).map(([name, line]) => [name, `#!/bin/sh\n${record}\n${line}\n`])),
  )
  for (const name of Object.keys(scripts)) chmodSync(join(folder, name), 0o755)
  const log = join(folder, 'starts')
  return { folder, starts: () => (existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : []) }
}

const realBrowser = `exec "${chromium}" ${sandbox} "$@"`

async function hasEnded(start) {
  const states = () => execFileSync('ps', ['-A', '-o', 'pgid=,stat='], { encoding: 'utf8' })
  const living = new RegExp(`^\\s*${Number.parseInt(start, 10)} +[^Z ]`, 'm')
  for (let tries = 0; tries < 50 && living.test(states()); tries++) await setTimeout(100)
  return !living.test(states())
}

async function draw(sources, { files, ...options }) {
  const named = Object.entries(sources).map(([name, source]) => [`${name}.svg`, source])
  const { images, warnings } = await buildBody(named.map(([name]) => `![chart](${name})`).join('\n'), {
    files: { ...files, ...Object.fromEntries(named) },
    ...options,
  })
  const pictures = Object.keys(sources).map((name, index) => [name, look(images[index].part.content)])
  return { ...Object.fromEntries(pictures), warnings }
}

test('one browser draws all that is beyond the list, reaches no server, and leaves nothing behind', async (t) => {
  const server = await startHttp(t, () => png(4, 4))
  const { folder, starts } = programs({ wrapper: realBrowser })
  const temp = folderWith()
  const tile = '<div style="width:90px;height:40px;background:teal"/>'
  const words = '<text y="90" font-family="Verdana" font-size="20">Wide <tspan font-weight="bold">words</tspan></text>'
  const drawn = await draw(
    {
      emoji: svg('<text y="40" font-size="32">🔴</text>'),
      wrapped: svg(label(`<div style="display:flex;flex-wrap:wrap">${tile.repeat(3)}</div>`)),
      calculated: svg(calculated + words),
      plain: svg(words),
      animated: svg(
        `<style>@keyframes in{to{opacity:1}} g{opacity:0;animation:in 1s 60s forwards}</style><g>${calculated}</g>`,
      ),
      nested: svg(`${calculated}<image href="calculated.svg" y="50" width="100" height="50"/>`),
      fetching: svg(
        `<style>@import url(${server.url}/a.css); @font-face{font-family:a;src:url(${server.url}/a.ttf)}</style>${calculated}
        <g onload="fetch('${server.url}/b');document.querySelector('rect').remove()"><svg onload="document.querySelector('rect').remove()"/></g>
        ${label(`<p style="font-family:a;margin-top:60px;background:url(${server.url}/c.png)">a</p><iframe style="display:none" src="${server.url}/d"/>`)}`,
      ),
    },
    { inputs: { browser: join(folder, 'wrapper') }, env: { TMPDIR: temp } },
  )
  assert.deepEqual(drawn.warnings, [])
  assert.ok(drawn.emoji.ink({}, isRed).count > 1500)
  assert.deepEqual([drawn.wrapped.at(45, 60), drawn.wrapped.at(135, 60)], [teal, white])
  for (const name of ['calculated', 'animated', 'nested', 'fetching'])
    assert.deepEqual([drawn[name].at(75, 25), drawn[name].at(85, 25)], [teal, white], name)
  assert.deepEqual(drawn.nested.at(20, 60), teal)
  assert.ok(Math.abs(drawn.calculated.ink({ y: 60 }).right - drawn.plain.ink({ y: 60 }).right) < 2, 'the same font')
  assert.deepEqual(server.requests, [])
  assert.equal(starts().length, 1)
  assert.doesNotMatch(starts()[0], /no-sandbox/)
  assert.ok(await hasEnded(starts()[0]))
  assert.deepEqual(readdirSync(temp), [])
})

test('auto tries the next browser when one cannot start, and a character with no font is still named', async () => {
  const { folder, starts } = programs({ 'google-chrome': 'exit 1', 'google-chrome-stable': realBrowser })
  const { picture, warnings } = await draw(
    { picture: svg(`${calculated}<text y="90">\u{10fff0}</text>`) },
    { env: { PATH: folder + delimiter + process.env.PATH } },
  )
  assert.deepEqual([picture.at(75, 25), starts().length, warnings.length], [teal, 2, 1])
  assert.match(warnings[0], /no font has the characters \u{10fff0}/u)
})

test('ordinary pictures and diagrams start no browser', async () => {
  const { folder, starts } = programs({ wrapper: realBrowser })
  const diagram = '```mermaid\nflowchart LR\n  a[One] -->|then| b(Two)\n```'
  const { images } = await buildBody(`${diagram}\n\n![a](a.svg)`, {
    files: { 'a.svg': svg(label('<b>Bold</b> text')) },
    inputs: { browser: join(folder, 'wrapper') },
  })
  assert.deepEqual([images.length, starts()], [2, []])
})

test('the browser draws a picture that stalls resvg', async () => {
  const { folder } = programs({ wrapper: realBrowser })
  // The estimate takes a path for small, so this filter is found slow only by waiting for it.
  const filter = `<filter id="f">${'<feMorphology radius="0.9"/><feTurbulence numOctaves="9"/>'.repeat(4)}<feFlood flood-color="teal"/></filter>`
  const copies = `<defs><path id="p" d="M0 0h600v600H0z" filter="url(#f)"/></defs>${'<use href="#p"/>'.repeat(40)}`
  const { picture } = await draw(
    { picture: svg(filter + copies, 'width="600" height="600"') },
    { inputs: { browser: join(folder, 'wrapper') } },
  )
  assert.deepEqual(picture.at(300, 300), teal)
})

test('a cancelled run ends a browser that hangs, with all that it started', async () => {
  const { folder, starts } = programs({ wrapper: 'sleep 600 & wait' })
  const temp = folderWith()
  const { code } = await runAction(
    { markdown: '# A\n![a](a.svg)', 'dry-run': true, browser: join(folder, 'wrapper') },
    {
      files: { 'a.svg': svg(calculated) },
      env: { TMPDIR: temp },
      async onStart(child) {
        while (starts().length === 0 && child.exitCode === null) await setTimeout(50)
        child.kill('SIGINT')
      },
    },
  )
  assert.equal(code, 1)
  assert.ok(await hasEnded(starts()[0]))
  assert.deepEqual(readdirSync(temp), [])
})
