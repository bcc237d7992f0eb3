// npm test [-- STAGE…]: sets up whatever is missing, runs every stage or the named ones, and ends with one count.
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { installDependencies } from './setup/dependencies.mjs'
import { downloadElectron, electronForTests } from './setup/electron.mjs'
import { main, ROOT, run, succeeds } from './setup/shell.mjs'
import { installSystemPackages } from './setup/systemPackages.mjs'

/** @typedef {{ passed: number, failed: number }} Count */

/** @type {(script: string) => Count} */
function check(script) {
  return succeeds('npm', ['run', '--silent', script]) ? { passed: 1, failed: 0 } : { passed: 0, failed: 1 }
}

/** @type {(project: string) => Count} */
function vitest(project) {
  const report = join(ROOT, 'test-results', `${project}.json`)
  rmSync(report, { force: true })
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`]
  const ok = succeeds(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', '--project', project, ...reporters])
  const { numPassedTests = 0, numFailedTests = 0 } = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : {}
  // A file that does not load fails the run without failing a test.
  return { passed: numPassedTests, failed: Math.max(numFailedTests, ok ? 0 : 1) }
}

const STAGES = new Map([
  ['lint', check],
  ['types', check],
  ['unit', vitest],
  ['e2e', vitest],
  ['packages', vitest],
])

await main(() => {
  const named = process.argv.slice(2)
  const unknown = named.find((name) => !STAGES.has(name))
  if (unknown) throw new Error(`There is no stage named ${unknown}; the stages are ${[...STAGES.keys()].join(', ')}.`)
  const stages = [...STAGES].filter(([name]) => named.length === 0 || named.includes(name))

  installDependencies()
  if (stages.some(([name]) => name === 'e2e' || name === 'packages')) {
    installSystemPackages()
    if (!downloadElectron()) console.log(`Electron could not be downloaded, so the tests use ${electronForTests()}`)
  }
  run(process.execPath, ['scripts/build.mjs'])

  const total = { passed: 0, failed: 0 }
  for (const [name, runStage] of stages) {
    console.log(`\n── ${name} ──`)
    const { passed, failed } = runStage(name)
    total.passed += passed
    total.failed += failed
  }
  console.log(`\n${total.passed} passed, ${total.failed} failed`)
  if (total.failed > 0) process.exitCode = 1
})
