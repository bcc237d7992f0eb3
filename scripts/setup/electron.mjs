import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './shell.mjs'
import { testRuntime } from './testRuntime.mjs'

const PACKAGE = join(ROOT, 'node_modules/electron')
const DOWNLOAD_TIMEOUT_MS = 600_000

/** The official Electron's executable, if it has been downloaded. */
export function officialElectron() {
  const pointer = join(PACKAGE, 'path.txt')
  const executable = existsSync(pointer) ? join(PACKAGE, 'dist', readFileSync(pointer, 'utf8')) : undefined
  return executable && existsSync(executable) ? executable : undefined
}

/** The official Electron's executable, downloaded if need be. Where that fails, says why and returns undefined. */
export function downloadElectron() {
  if (officialElectron()) return officialElectron()
  console.log('Downloading Electron…')
  const { stderr, error } = spawnSync(process.execPath, [join(PACKAGE, 'install.js')], {
    encoding: 'utf8',
    timeout: DOWNLOAD_TIMEOUT_MS,
  })
  if (officialElectron()) return officialElectron()
  const reason = error?.message ?? /^\w*Error.*/m.exec(stderr)?.[0] ?? 'no reason was given'
  console.log(`Electron could not be downloaded (${reason}).`)
  return undefined
}

export function electronForTests() {
  return officialElectron() ?? testRuntime()
}
