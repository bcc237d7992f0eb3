import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { run } from './shell.mjs'

const BROWSERS = ['chromium', 'google-chrome', 'chromium-browser']

/** Debian's packages for the tests, each with the programs that show it or its like to be there. Chromium brings Electron's libraries. */
const NEEDED = new Map([
  ['chromium', BROWSERS],
  ['xvfb', ['Xvfb']],
  ['git', ['git']],
  ['poppler-utils', ['pdftotext']],
])

/** @param {string[]} programs */
function findProgram(programs) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return programs.flatMap((program) => folders.map((folder) => join(folder, program))).find(existsSync)
}

export function findChromium() {
  return findProgram(BROWSERS)
}

export function installSystemPackages() {
  if (process.platform !== 'linux') return
  const missing = [...NEEDED].filter(([, programs]) => !findProgram(programs)).map(([name]) => name)
  if (missing.length === 0) return
  if (process.getuid?.() !== 0 || !findProgram(['apt-get'])) {
    throw new Error(
      `The tests need system packages. On Debian or Ubuntu, run this and try again:\n\n  sudo apt-get install ${missing.join(' ')}`,
    )
  }
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }
  run('apt-get', ['update', '-qq'], options)
  run('apt-get', ['install', '-qq', '--yes', '--no-install-recommends', 'fonts-dejavu-core', ...missing], options)
}
