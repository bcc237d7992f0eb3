import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { FREL_VERSION } from '@engine'
import { expect, it } from 'vitest'
import { ROOT } from '../../scripts/setup/shell.mjs'
import { scratchFolder } from '../support/scratch'

const MARINE = join(ROOT, 'assets/examples/marine-power-plant.frel')

const CONSUMER = `import { analyze, readFrel, type AnalysisResult, type Project } from 'frel/engine'

const project: Project = {
  format: 'frel',
  version: 1,
  timeUnit: 'h',
  components: [{ id: 'A', kind: 'probability', probability: 0.5 }, { id: 'B', kind: 'probability', probability: 0.25 }],
  models: [{ id: 'm', kind: 'faultTree', top: 'T', gates: [{ id: 'T', type: 'and', inputs: ['A', 'B'] }] }],
}
const result: AnalysisResult = analyze(readFrel(JSON.stringify(project)).project, {})
// @ts-expect-error The types are real ones.
export const misuse = () => analyze(project, { method: 'guess' })
console.log(result.measures?.failureProbability?.nominal)
`

function run(cwd: string, program: string, ...args: string[]): string {
  // npm passes its own settings down to what it runs, and they would point the inner npm at this checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(config_(local_prefix|loglevel)|package|lifecycle)|^NODE_ENV$/.test(name),
    ),
  )
  const shell = process.platform === 'win32' && program === 'npm'
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, shell, encoding: 'utf8' })
  expect(status, `${program} ${args.join(' ')}\n${stdout}\n${stderr}`).toBe(0)
  return stdout.trim()
}

/** The working files as a repository of their own, with nothing built. */
function bareClone(): string {
  const clone = scratchFolder()
  const names = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')
  for (const name of names) if (name && existsSync(join(ROOT, name))) cpSync(join(ROOT, name), join(clone, name))
  run(clone, 'git', 'init', '--quiet')
  run(clone, 'git', 'add', '.')
  run(
    clone,
    'git',
    '-c',
    'user.name=Frel',
    '-c',
    'user.email=',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '--quiet',
    '--no-verify',
    '-m',
    'Copy',
  )
  return clone
}

function expectWorkingInstall(specifier: string): void {
  const home = join(scratchFolder(), 'consumer')
  mkdirSync(home)
  writeFileSync(join(home, 'package.json'), '{ "type": "module" }')
  run(home, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', specifier)

  const installed = readdirSync(join(home, 'node_modules'), { recursive: true, encoding: 'utf8' })
  expect(installed.filter((path) => /electron/i.test(path))).toEqual([])
  expect(installed.filter((path) => !/^(frel|\.)/.test(path))).toEqual([])
  expect(installed).toEqual(
    expect.arrayContaining([join('frel', 'LICENSE'), join('frel', 'dist', 'THIRD-PARTY-NOTICES.txt')]),
  )

  const frel = (...args: string[]) => run(home, 'npm', 'exec', '--no', '--', 'frel', ...args)
  expect(frel('--version')).toContain(FREL_VERSION)
  const { curves } = JSON.parse(frel('analyze', MARINE, '--json')).measures.failureProbability
  expect(curves.at(-1).cuts[0].high).toBeCloseTo(0.219, 3)

  writeFileSync(join(home, 'use.ts'), CONSUMER)
  run(
    home,
    process.execPath,
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    'use.ts',
  )
  expect(run(home, process.execPath, 'use.js')).toBe('0.125')
}

it('installs from a packed tarball: the command and the typed engine, and nothing else', () => {
  const clone = bareClone()
  symlinkSync(join(ROOT, 'node_modules'), join(clone, 'node_modules'), 'junction')
  run(clone, 'npm', 'pack')
  expectWorkingInstall(join(clone, `frel-${FREL_VERSION}.tgz`))
})

it('installs from a git URL alike', () => {
  expectWorkingInstall(`git+${pathToFileURL(bareClone())}`)
})
