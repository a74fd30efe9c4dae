import assert from 'node:assert/strict'
import { test } from 'node:test'
import { buildBody } from '../support/action.js'
import { look, svg } from '../support/pictures.js'

const teal = [0, 128, 128, 255]
const box = (attributes = 'fill="teal"', content = '') => `<rect width="50" height="50" ${attributes}>${content}</rect>`
const words = (content, attributes = '') => `<text x="10" y="40" ${attributes}>${content}</text>`

/** Draws every case in one run, and returns the pictures under the same names. */
async function draw(cases) {
  const files = Object.fromEntries(Object.values(cases).map((content, index) => [`${index}.svg`, svg(content)]))
  const body = Object.keys(files).map((name) => `![picture](${name})`)
  const { images, warnings } = await buildBody(body.join('\n'), { files, inputs: { browser: 'never' } })
  assert.deepEqual(warnings, [])
  return Object.fromEntries(Object.keys(cases).map((name, index) => [name, look(images[index].part.content)]))
}

const clip = '<clipPath id="c"><rect x="-9000" y="-9000" width="18000" height="18000"/></clipPath>'
const farOff = {
  translucent: `<g opacity=".5">${box('x="3000"')}</g>`,
  clipped: `${clip}<path clip-path="url(#c)" d="m0-3000h9a5 5 0 015 5v9z"/>`,
  filtered: '<filter id="f"><feGaussianBlur stdDeviation="2"/></filter><circle cx="-3000" r="9" filter="url(#f)"/>',
  nested: `<g opacity=".9"><rect x="90" width="9" height="9"/><svg y="3000" width="50" height="50">${box()}</svg></g>`,
  symbol: `<symbol id="s">${box()}</symbol><use href="#s" x="3000"/>`,
  'part of a symbol': `<symbol id="s"><circle cx="99" r="9"/>${box('x="3000" opacity=".5"')}</symbol><use href="#s"/>`,
  text: `<g transform="rotate(90) translate(3000)" opacity=".5">${words('far')}</g>`,
}

const tealBoxes = {
  ...Object.fromEntries(Object.entries(farOff).map(([name, content]) => [`far off, ${name}`, box() + content])),
  'far off, and used nearby': `<g opacity=".5">${box('id="b" x="3000" fill="teal"')}</g><use href="#b" x="-3000"/>`,
  'a decimal keyframe': `<style>@keyframes k{100.000%{fill:teal}}rect{animation:k 1s forwards}</style>${box('')}`,
  'an invalid keyframe': `<style>@keyframes k{to{width:calc(9%-4px)}}rect{animation:k 1s both}</style>${box()}`,
  'an invalid rule': `<style>rect{fill:teal} rect{fill:tael;width:-4px;opacity:half}</style>${box('')}`,
  'an invalid style': box('style="fill:teal;fill:#12345"'),
  'an invalid attribute': `<g fill="teal">${box('fill="tael"')}</g>`,
  'a missing filter': box('fill="teal" filter="url(#gone)"'),
  'a missing mask': box('fill="teal" style="mask:url(#gone)"'),
  'a clip path of the wrong kind': `<g id="g"/>${box('fill="teal" clip-path="url(#g)"')}`,
  'a missing gradient with a fallback': box('fill="url(#gone) teal"'),
  'a missing gradient': box() + box('fill="url(#gone)"'),
  'a loop that hides nothing': `<style>@keyframes k{to{fill:red}}rect{animation:k 1s infinite}</style>${box()}`,
  'a click that never comes': box('fill="teal"', '<set attributeName="fill" to="red" begin="click"/>'),
}

test('far groups, invalid values and broken references come out as in a browser', async () => {
  for (const [name, picture] of Object.entries(await draw(tealBoxes))) assert.deepEqual(picture.at(40, 25), teal, name)
})

test('a looping animation shows its fullest frame, and no other', async () => {
  const [short, full] = [words('$', 'fill="red"'), words('$ make report')]
  const during = (begin, id) =>
    `<animate id="${id}" attributeName="display" from="inline" to="inline" dur="1s" begin="${begin}"/>`
  const typed = (id, begin, line) =>
    `<path id="p${id}"><animate id="${id}" attributeName="d" begin="${begin}" dur="2s" values="m10,40 h0;m10,40 h180;m10,40 h0"/></path>${line}`
  const { still, ...loops } = await draw({
    still: full,
    reel: `<style>@keyframes k{0%{transform:translateX(0)}30%{transform:translateX(-200px)}60%{transform:translateX(-400px)}}</style>
      <g style="animation:k 9s steps(1,end) infinite">${[short, full, short].map((frame, index) => `<svg x="${200 * index}">${frame}</svg>`).join('')}</g>`,
    slides: `<style>@keyframes k{0%,49%{opacity:1}50%,to{opacity:0}}g{animation:k 2s infinite}g+g{animation-delay:-1s}</style><g>${short}</g><g>${full}</g>`,
    chain: `<g display="none">${short}${during('0s;b.end', 'a')}</g><g display="none">${full}${during('a.end', 'b')}</g>`,
    typing:
      typed('a', '0s;b.end', '<text><textPath href="#pa">$ make report</textPath></text>') +
      typed('b', 'a.end', '<text fill="red"><textPath href="#pb">$</textPath></text>'),
  })
  for (const [name, picture] of Object.entries(loops)) {
    assert.ok(Math.abs(picture.ink().right - still.ink().right) <= 1, name)
    assert.equal(picture.ink({}, ([red, green]) => red - green > 50).count, 0, name)
  }
})

test('text keeps its width around a fallback glyph, and monospace has bold and italic', async () => {
  const mono = (style) => words('llll →', `font-family="monospace" ${style}`)
  const { plain, ticked, spaced, scaled, regular, bold, italic } = await draw({
    plain: words('Export finished'),
    ticked: words('Export finished<tspan fill="white"> ✓</tspan>'),
    spaced: words('a ✓ then H', 'textLength="150"'),
    scaled: words('a ✓ then H', 'textLength="150" lengthAdjust="spacingAndGlyphs"'),
    regular: mono(''),
    bold: mono('font-weight="bold"'),
    italic: mono('font-style="italic"'),
  })
  assert.equal(ticked.ink().right, plain.ink().right)
  for (const picture of [spaced, scaled]) assert.ok(Math.abs(picture.ink().right - 158) < 3, `${picture.ink().right}`)
  assert.ok(bold.ink().count > regular.ink().count * 1.2)
  assert.equal(bold.ink().right, regular.ink().right)
  assert.ok(italic.ink({ y: 31, h: 2 }).left > regular.ink({ y: 31, h: 2 }).left)
})
