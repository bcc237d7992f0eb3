// npm test [-- STAGE…]: sets up whatever is missing, runs every stage or the named ones, and ends with one count.
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { installDependencies } from './setup/dependencies.mjs'
import { downloadElectron, electronForTests } from './setup/electron.mjs'
import { main, ROOT, run, succeeds } from './setup/shell.mjs'
import { installSystemPackages } from './setup/systemPackages.mjs'

/** @typedef {{ passed: number, failed: number, skipped?: number }} Count */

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
  const counts = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : {}
  const { numPassedTests = 0, numFailedTests = 0, numPendingTests = 0 } = counts
  // A file that does not load fails the run without failing a test.
  return { passed: numPassedTests, failed: Math.max(numFailedTests, ok ? 0 : 1), skipped: numPendingTests }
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
  const includes = (/** @type {string} */ stage) => stages.some(([name]) => name === stage)
  const drivesApp = includes('e2e') || includes('packages')

  installDependencies()
  if (drivesApp || includes('unit')) installSystemPackages({ drivesApp })
  if (drivesApp && !downloadElectron()) console.log(`The tests use ${electronForTests()} in its place.`)
  run(process.execPath, ['scripts/build.mjs'])

  const total = { passed: 0, failed: 0, skipped: 0 }
  const failedStages = []
  for (const [name, runStage] of stages) {
    console.log(`\n── ${name} ──`)
    const { passed, failed, skipped = 0 } = runStage(name)
    total.passed += passed
    total.failed += failed
    total.skipped += skipped
    if (failed > 0) failedStages.push(name)
  }
  if (failedStages.length > 0) console.log(`\nTo repeat what failed: npm test -- ${failedStages.join(' ')}`)
  console.log(
    `\n${total.passed} passed, ${total.failed} failed${total.skipped > 0 ? `, ${total.skipped} skipped` : ''}`,
  )
  if (total.failed > 0) process.exitCode = 1
})
