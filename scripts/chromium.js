import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

function findChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  )
  const found = process.env.CHROMIUM ?? candidates.find(existsSync)
  if (!found) throw new Error('Install Chromium, or set CHROMIUM to its path')
  return found
}

/** Starts the Chromium that is installed, with its own background traffic turned off. */
export function launchChromium() {
  const args = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic']
  return chromium.launch({ executablePath: findChromium(), args })
}
