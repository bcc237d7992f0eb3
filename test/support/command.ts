import { spawnSync, type SpawnSyncReturns } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../../scripts/setup/shell.mjs'

const { bin, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))

export const VERSION: string = version
/** The built command, as package.json names it. */
export const COMMAND = join(ROOT, bin.frel)

export function commandIn(cwd: string): (...words: string[]) => SpawnSyncReturns<string> {
  return (...words) => spawnSync(process.execPath, [COMMAND, ...words], { cwd, encoding: 'utf8' })
}
