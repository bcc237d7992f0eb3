import { existsSync, lstatSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, run } from './shell.mjs'

/** @typedef {{ version?: string, optional?: boolean, license?: string, dependencies?: Record<string, string> }} LockedPackage */

/** @type {(lockFile: string) => Record<string, LockedPackage>} */
export function lockedPackages(lockFile) {
  const path = join(ROOT, lockFile)
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {}
}

/** Installs the locked packages unless they are there. A linked node_modules belongs to another checkout, and is left alone. */
export function installDependencies() {
  refuseOldNode()
  const folder = lstatSync(join(ROOT, 'node_modules'), { throwIfNoEntry: false })
  if (folder?.isSymbolicLink()) return
  const installed = lockedPackages('node_modules/.package-lock.json')
  const isCurrent = Object.entries(lockedPackages('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  )
  if (isCurrent) return
  console.log('Installing the dependencies…')
  const command = folder ? ['install', '--no-save'] : ['ci']
  run('npm', [...command, '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'])
}

function refuseOldNode() {
  const needed = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).engines.node.replace('>=', '')
  if (process.versions.node.localeCompare(needed, 'en', { numeric: true }) < 0) {
    throw new Error(`Frel needs Node ${needed} or newer, and this is ${process.versions.node}.`)
  }
}
