import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, it } from 'vitest'
import { COMMAND, commandIn, VERSION } from '../support/command'
import { examplePath } from '../support/examples'

const folder = mkdtempSync(join(tmpdir(), 'frel-cli-'))
const frel = commandIn(folder)
const MARINE = examplePath('marine-power-plant')

function study(name, components, gate = {}) {
  const models = [
    {
      id: 'tree',
      kind: 'faultTree',
      top: 'TOP',
      gates: [{ id: 'TOP', type: 'or', inputs: components.map(({ id }) => id), ...gate }],
    },
  ]
  writeFileSync(join(folder, name), JSON.stringify({ format: 'frel', version: 1, timeUnit: 'h', components, models }))
  return join(folder, name)
}

afterAll(() => rmSync(folder, { recursive: true }))

describe('frel analyze', () => {
  it('answers in words, then in tables', () => {
    const { stdout, stderr, status } = frel('analyze', MARINE)
    expect([status, stderr]).toEqual([0, ''])
    expect(stdout).toContain('Blackout: about 16 %; most plausibly 14 to 18 %; not below 11 % or above 22 %.')
    expect(stdout).toMatch(/0\.1475 +92 % +DSB/)
  })

  it('computes only the parts and levels asked for', () => {
    const result = JSON.parse(frel('analyze', MARINE, '--json', '--only', 'measures', '--alpha', '0.5').stdout)
    expect(result).not.toHaveProperty('cutSets')
    expect(result.measures.failureProbability.curves[0].cuts.map(({ alpha }) => alpha)).toEqual([0.5, 0.81])
  })

  it('takes a time with its unit, and writes infinity as text', () => {
    const path = study('rate.frel', [{ id: 'A', kind: 'rate', failureRate: 1e-4 }])
    const result = JSON.parse(frel('analyze', path, '--json', '--time', '2 yr').stdout)
    expect(result.measures.successProbability.nominal).toBeCloseTo(Math.exp(-1.752), 14)
    expect(result.importance[0].rrw).toBe('Infinity')
  })

  it('names the file, the item and the value of every fault', () => {
    const path = study(
      'bad.frel',
      [
        { id: 'A', kind: 'probability', probability: 7 },
        { id: 'B', kind: 'rate', failureRate: -2 },
      ],
      { type: 'maybe' },
    )
    const { stderr, stdout, status } = frel('analyze', path, '--time', '1')
    expect([status, stdout]).toEqual([2, ''])
    for (const fault of [/bad\.frel: .*A.* 7;/, /bad\.frel: .*B.* -2;/, /bad\.frel: .*TOP.*maybe/])
      expect(stderr).toMatch(fault)
  })

  it.each([
    [['analyze', 'nowhere.frel'], 2, 'nowhere.frel'],
    [['analyze', MARINE, '--time', '-5'], 2, '-5'],
    [['analyze', MARINE, '--alpha', '0,2'], 2, 'level 2'],
    [['analyze', MARINE, '--alpha', ''], 2, '--alpha'],
    [['analyze', MARINE, '--method', 'guess'], 2, 'guess'],
    [['analyze', MARINE, '--only', 'everything'], 2, 'everything'],
    [['analyze', MARINE, '--model', 'other'], 2, 'blackout'],
    [['analyze', MARINE, '--colour'], 2, '--colour'],
    [['solve'], 2, 'solve'],
    [[], 2, 'analyze'],
    [['analyze', MARINE, '--alpha', Array.from({ length: 1002 }, (_, step) => step / 1001).join()], 3, '1,001'],
  ])('refuses bad usage, case %#', (words, status, said) => {
    const run = frel(...words)
    expect(run.status).toBe(status)
    expect(run.stderr).toContain(said)
    expect(run.stderr).not.toMatch(/^\s+at /m)
  })

  it('says why a part that was named is not there', () => {
    const { warnings } = JSON.parse(frel('analyze', MARINE, '--json', '--only', 'states').stdout)
    expect(warnings).toMatchObject([{ code: 'not-applicable', message: expect.stringContaining('Markov') }])
  })

  it('names every faulty option at once', () => {
    expect(frel('analyze', MARINE, '--time', 'soon', '--alpha', 'half').stderr).toMatch(/soon.*half/)
    expect(frel('analyze', MARINE, '--model', 'other', '--method', 'guess').stderr).toMatch(/other.*\n.*guess/)
  })

  it('prints the levels of the lambda-tau indices when they are the answer', () => {
    const path = study('pump.frel', [{ id: 'P', kind: 'repairable', failureRate: [1e-3, 2e-3, 4e-3], repairTime: 2 }])
    const { stdout } = frel('analyze', path, '--time', '10', '--only', 'lambdaTau', '--alpha', '0.5')
    expect(stdout).toMatch(/Failure rate \(\/h\) by level\n.*\n.*\n +0\.5 +0\.0015 to 0\.003\n/)
  })

  it('keeps control characters in a name away from the terminal', () => {
    expect(
      frel('analyze', study('escape.frel', [{ id: 'A\x1b[2J', kind: 'probability', probability: 0.1 }])).stdout,
    ).toContain('A [2J')
  })

  it('prints its help and its version', () => {
    expect(frel('--help').stdout).toContain('frel analyze FILE')
    expect(execFileSync(process.execPath, [COMMAND, '--version'], { encoding: 'utf8' }).trim()).toBe(VERSION)
  })
})
