import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { binOf } from './run.js'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe']

const onPath = (names) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync)

async function find() {
  const { chromium } = await import('@playwright/test')
  return onPath(NAMES) ?? [chromium.executablePath()].find(existsSync)
}

const succeeds = (command, args) =>
  spawnSync(command, args, { stdio: 'inherit', timeout: 900_000 }).status === 0

function fail(message) {
  console.error(message)
  process.exit(1)
}

/** The path of a Chromium: the one in CHROMIUM_PATH, on the PATH or in Playwright's care, installed if there is none. */
export async function chromiumPath() {
  const chosen = process.env.CHROMIUM_PATH
  if (chosen)
    return existsSync(chosen) ? chosen : fail(`CHROMIUM_PATH is ${chosen}, but there is no such file.`)
  if (await find()) return find()

  console.log('No Chromium was found; installing one.')
  const withApt = () =>
    process.getuid?.() === 0 &&
    onPath(['apt-get']) &&
    succeeds('apt-get', ['update']) &&
    succeeds('apt-get', ['install', '-y', '--no-install-recommends', 'chromium', 'fonts-dejavu-core'])
  const withPlaywright = () =>
    succeeds(process.execPath, [binOf('@playwright/test', 'playwright'), 'install', '--no-shell', 'chromium'])
  // The system's package comes first where it can be had, since it brings the libraries that a browser needs.
  for (const attempt of [withApt, withPlaywright]) if (attempt() && (await find())) return find()
  return fail(
    'The browser tests need Chromium, and it could not be installed. Install it (on Debian: sudo apt-get install chromium), or set CHROMIUM_PATH to a Chrome or Chromium.',
  )
}

/** Without these, Chromium calls its maker's servers at every start. */
export const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
]

/** Under the name lab.test, a server on this machine is a plain HTTP site, without what browsers grant to localhost. */
export const PLAIN_HTTP = ['--host-resolver-rules=MAP lab.test 127.0.0.1', '--no-proxy-server']
