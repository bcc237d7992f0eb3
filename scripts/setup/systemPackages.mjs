import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { run, succeeds } from './shell.mjs'

const BROWSERS = ['chromium', 'google-chrome', 'chromium-browser']

/** Debian's packages for the tests, each with the programs that show it or its like to be there. Chromium brings Electron's libraries. */
const NEEDED = new Map([
  ['chromium', BROWSERS],
  ['xvfb', ['Xvfb']],
  ['git', ['git']],
  ['poppler-utils', ['pdftotext']],
])
/** Not every distribution has these. The tests that compare Frel with one are skipped without it. */
const PEERS = ['scram']
const FONTS = ['fonts-dejavu-core', 'fonts-liberation']

/** @param {string[]} programs */
function findProgram(programs) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return programs.flatMap((program) => folders.map((folder) => join(folder, program))).find(existsSync)
}

export function findChromium() {
  return findProgram(BROWSERS)
}

/** Installs what is missing, where it may. Elsewhere it names the command, and stops if the app is to be driven. */
export function installSystemPackages({ drivesApp = true } = {}) {
  if (process.platform !== 'linux') return
  const missing = [...NEEDED].filter(([, programs]) => !findProgram(programs)).map(([name]) => name)
  const missingPeers = PEERS.filter((name) => !findProgram([name]))
  if (missing.length + missingPeers.length === 0) return

  if (process.getuid?.() !== 0 || !findProgram(['apt-get'])) {
    const command = `sudo apt-get install ${[...missing, ...missingPeers].join(' ')}`
    if (drivesApp && missing.length > 0) {
      throw new Error(`The tests need system packages. On Debian or Ubuntu, run this and try again:\n\n  ${command}`)
    }
    return console.log(`Some tests may be skipped. On Debian or Ubuntu, this installs what they need: ${command}`)
  }

  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }
  const install = ['install', '-qq', '--yes', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=300']
  run('apt-get', ['update', '-qq'], options)
  run('apt-get', [...install, ...FONTS, ...missing], options)
  for (const peer of missingPeers) {
    if (!succeeds('apt-get', [...install, peer], options)) console.log(`The comparisons with ${peer} will be skipped.`)
  }
}
