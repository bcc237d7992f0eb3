import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const COMMAND = fileURLToPath(new URL('../dist/cli/frel.cjs', import.meta.url))

/** One whole process. CPU time and memory are NaN where GNU time is not installed. */
export interface Measured {
  seconds: number
  cpuSeconds: number
  megabytes: number
  /** Undefined when the process was stopped at its time limit. */
  status: number | undefined
  stdout: string
  stderr: string
}

export function isInstalled(program: string): boolean {
  return spawnSync(program, ['--version']).status === 0
}

const HAS_GNU_TIME = isInstalled('time') && isInstalled('timeout')
const TIMED_OUT = 124

const scratch = mkdtempSync(join(tmpdir(), 'frel-bench-'))
process.once('exit', () => rmSync(scratch, { recursive: true }))

/** A path in a folder that is removed when the benchmark ends. */
export function scratchFile(name: string): string {
  return join(scratch, name)
}

export function measure(program: string, args: string[], limitSeconds?: number): Measured {
  // Extra certificates add some 50 ms to every start of Node.
  const { NODE_EXTRA_CA_CERTS: _certificates, NODE_OPTIONS: _options, ...env } = process.env
  const usageFile = scratchFile('usage')
  const limit = limitSeconds ? ['timeout', String(limitSeconds)] : []
  const wrappers = HAS_GNU_TIME ? ['time', '--quiet', '-f', '%U %S %M', '-o', usageFile, ...limit] : []
  const timeout = limitSeconds && !HAS_GNU_TIME ? 1000 * limitSeconds : undefined
  const [first, ...rest] = [...wrappers, program, ...args]
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync(first, rest, { env, timeout, encoding: 'utf8', maxBuffer: 2 ** 28 })
  const seconds = (performance.now() - start) / 1000
  const [user, system, kilobytes] = HAS_GNU_TIME ? readFileSync(usageFile, 'utf8').split(' ').map(Number) : []
  return {
    seconds,
    cpuSeconds: user + system,
    megabytes: kilobytes / 1024,
    status: status === null || status === TIMED_OUT ? undefined : status,
    stdout,
    stderr,
  }
}

export function succeeded(run: Measured): Measured {
  if (run.status === 0) return run
  throw new Error(`A run ended with ${run.status ?? 'no answer in time'}: ${run.stderr}`)
}

/** Runs the built command. */
export function frel(args: string[], limitSeconds?: number): Measured {
  return measure(process.execPath, [COMMAND, ...args], limitSeconds)
}

/** Runs the contenders turn about, so that a busy spell falls on all alike, and gives each one's median run. */
export function turnAbout(rounds: number, ...contenders: (() => Measured)[]): Measured[] {
  const runs = Array.from({ length: rounds }, () => contenders.map((run) => succeeded(run())))
  return contenders.map(
    (_, place) => runs.map((round) => round[place]).sort((a, b) => a.seconds - b.seconds)[(rounds - 1) >> 1],
  )
}

/** The first row is the heading. */
export function markdownTable([heading, ...rows]: (string | number)[][]): string {
  return [heading, heading.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

export function inSeconds(seconds: number): string {
  return `${seconds.toPrecision(3)} s`
}

export function inMegabytes(megabytes: number): string {
  return Number.isNaN(megabytes) ? 'not measured' : `${Math.round(megabytes)} MB`
}
