import { after } from 'node:test'
import { launchChromium } from '../../scripts/chromium.js'

const browser = await launchChromium()
after(() => browser.close())

/** A page that can reach nothing but loopback. */
export async function openPage(t, { width = 900, colorScheme = 'light', deviceScaleFactor = 1 } = {}) {
  const page = await browser.newPage({ viewport: { width, height: 800 }, colorScheme, deviceScaleFactor })
  t.after(() => page.close())
  await page.route(
    (url) => url.hostname !== '127.0.0.1',
    (route) => route.abort(),
  )
  return page
}
