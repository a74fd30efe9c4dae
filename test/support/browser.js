import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { after } from 'node:test'
import { chromium } from 'playwright-core'

function findChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  )
  const found = process.env.CHROMIUM ?? candidates.find(existsSync)
  if (!found) throw new Error('Install Chromium, or set CHROMIUM to its path')
  return found
}

const args = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic']
const browser = await chromium.launch({ executablePath: findChromium(), args })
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
