import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, succeeds } from './shell.mjs'
import { testRuntime } from './testRuntime.mjs'

const PACKAGE = join(ROOT, 'node_modules/electron')

/** The official Electron's executable, if it has been downloaded. */
export function officialElectron() {
  const pointer = join(PACKAGE, 'path.txt')
  const executable = existsSync(pointer) ? join(PACKAGE, 'dist', readFileSync(pointer, 'utf8')) : undefined
  return executable && existsSync(executable) ? executable : undefined
}

/** The official Electron's executable, downloaded if need be. Undefined where the download is out of reach. */
export function downloadElectron() {
  if (!officialElectron()) {
    console.log('Downloading Electron…')
    succeeds(process.execPath, [join(PACKAGE, 'install.js')], { stdio: 'ignore', timeout: 600_000 })
  }
  return officialElectron()
}

export function electronForTests() {
  return officialElectron() ?? testRuntime()
}
