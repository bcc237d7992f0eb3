// Each stated limit, passed by one, against the built command with little memory and time to spend.
import { spawnSync } from 'node:child_process'
import { truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { COMMAND } from '../support/command'
import { scratchFolder } from '../support/scratch'

const HEAP_MB = 512
/** Far above what a refusal takes: this tells a hang from a slow machine, and measures no speed. */
const HANG_MS = 50_000

const count = <Item>(length: number, make: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => make(index))
const event = (id: string, probability: unknown = 0.01) => ({ id, kind: 'probability', probability })
const tree = (gates: object[]) => ({ id: 'm', kind: 'faultTree', top: 'G0', gates })
const anyOf = (...inputs: string[]) => tree([{ id: 'G0', type: 'or', inputs }])
const chainOfGates = (length: number) =>
  tree(count(length, (i) => ({ id: `G${i}`, type: 'or', inputs: [i + 1 < length ? `G${i + 1}` : 'A'] })))

function file(name: string, content: string): string {
  const path = join(scratchFolder(), name)
  writeFileSync(path, content)
  return path
}

/** `nested` replaces the text "NESTED", since JSON.stringify cannot go very deep. */
function study(components: object[], model: object, nested = ''): string {
  const project = { format: 'frel', version: 1, timeUnit: 'h', components, models: [model] }
  return file('study.frel', JSON.stringify(project).replace('"NESTED"', nested))
}

function frel(...words: string[]) {
  const command = [`--max-old-space-size=${HEAP_MB}`, COMMAND, ...words]
  return spawnSync(process.execPath, command, { encoding: 'utf8', timeout: HANG_MS })
}

function expectRefusal(words: string[], naming: RegExp): void {
  const { status, stdout, stderr } = frel(...words)
  expect(stderr).toMatch(naming)
  expect(stderr).not.toMatch(/^\s+at /m)
  expect(stderr.length).toBeLessThan(500)
  expect([status, stdout]).toEqual([3, ''])
}

describe('past a stated limit, the command refuses and names it', () => {
  it.each(['huge.frel', 'huge.xml', 'huge.csv', 'huge.xlsx'])('256 MB in %s', (name) => {
    const path = file(name, '')
    truncateSync(path, 256 * 2 ** 20 + 1)
    expectRefusal(['convert', path, '-'], /256 MB/)
  })

  it('200,000 components', () => {
    const components = count(200_001, (i) => event(`E${i}`))
    expectRefusal(['analyze', study(components, anyOf('E0'))], /200,000/)
  })

  it('200,000 components in an Open-PSA model', () => {
    const events = count(200_001, (i) => `<define-basic-event name="E${i}"><float value="0.1"/></define-basic-event>`)
    const gate = '<define-fault-tree name="t"><define-gate name="G"><basic-event name="E0"/></define-gate>'
    const model = `<opsa-mef>${gate}</define-fault-tree><model-data>${events.join('')}</model-data></opsa-mef>`
    expectRefusal(['analyze', file('model.xml', model)], /200,000/)
  })

  it('200,000 components in a table', () => {
    const rows = ['id,probability', ...count(200_001, (i) => `E${i},0.1`)]
    expectRefusal(['convert', file('table.csv', rows.join('\n')), '-'], /200,000/)
  })

  it('200,000 gates', () => {
    expectRefusal(['analyze', study([event('A')], chainOfGates(200_001))], /200,000/)
  })

  it('a million Markov states', () => {
    const states = count(1_000_001, (i) => ({ id: `${i}`, up: true }))
    expectRefusal(['analyze', study([], { id: 'm', kind: 'markov', states, transitions: [] })], /1,000,000/)
  })

  it.each([201, 100_000])('blocks nested %i deep', (depth) => {
    const blocks = `${'{"series":['.repeat(depth)}"A"${']}'.repeat(depth)}`
    const diagram = { id: 'm', kind: 'blockDiagram', structure: 'NESTED' }
    expectRefusal(['analyze', study([event('A')], diagram, blocks)], /\b200\b/)
  })

  it.each([201, 100_000])('values nested %i deep', (depth) => {
    const value = `${'{"factor":1,"scaled":'.repeat(depth)}0.1${'}'.repeat(depth)}`
    expectRefusal(['analyze', study([event('A', 'NESTED')], anyOf('A'), value)], /\b200\b/)
  })

  it('1,001 α levels', () => {
    const levels = count(1002, (i) => i / 2000).join()
    expectRefusal(['analyze', study([event('A', [0.1, 0.2, 0.3])], anyOf('A')), '--alpha', levels], /1,?001/)
  })

  it('the node budget', () => {
    const ids = count(60, (i) => `E${i}`)
    const half = (id: string, k: number, inputs: string[]) => ({ id, type: 'atLeast', k, inputs })
    const gates = [{ id: 'G0', type: 'xor', inputs: ['G1', 'G2'] }, half('G1', 20, ids.slice(10)), half('G2', 25, ids)]
    const components = ids.map((id) => event(id))
    expectRefusal(
      ['analyze', study(components, tree(gates)), '--node-budget', '1000'],
      /1,?000[^]*budget|budget[^]*1,?000/,
    )
  })
})

it('sets no limit on the depth of gates', () => {
  const deep = study([event('A', 0.25)], chainOfGates(200_000))
  const { stdout, stderr } = frel('analyze', deep, '--json', '--only', 'measures')
  expect(stderr).toBe('')
  expect(JSON.parse(stdout).measures.failureProbability.nominal).toBe(0.25)
})
