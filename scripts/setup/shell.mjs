import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/**
 * Runs a program to its end, in the project's folder and with its output shown, and tells whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function succeeds(program, args, options = {}) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && program === 'npm'
  const words = shell ? args.map((arg) => `"${arg}"`) : args
  return spawnSync(program, words, { cwd: ROOT, stdio: 'inherit', shell, ...options }).status === 0
}

/** @type {(...call: Parameters<typeof succeeds>) => void} */
export function run(program, args, options) {
  if (!succeeds(program, args, options)) throw new Error(`This command failed: ${program} ${args.join(' ')}`)
}

/** Chromium refuses to start its sandbox as root. */
export function sandboxFlags() {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : []
}

/**
 * Runs a script's work, and ends a failure with its message alone.
 * @param {() => unknown} work
 */
export async function main(work) {
  try {
    await work()
  } catch (thrown) {
    console.error(thrown instanceof Error ? thrown.message : thrown)
    process.exitCode = 1
  }
}
