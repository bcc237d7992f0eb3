import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, it } from 'vitest'
import { readReport } from '../engine/report/reading'
import { LAMBDA, plant, REPAIR_TIME, steady } from '../engine/whatIf/plants'
import { expectClose } from '../support/closeness'
import { commandIn, VERSION } from '../support/command'
import { examplePath } from '../support/examples'

const folder = mkdtempSync(join(tmpdir(), 'frel-report-'))
const frel = commandIn(folder)

function file(name: string, project: object): string {
  writeFileSync(join(folder, name), JSON.stringify(project))
  return join(folder, name)
}

const PLANT = file(
  'plant.frel',
  plant(
    { id: 'out', name: 'Pump A away', changes: [{ component: 'A', outOfService: true }] },
    { id: 'quick', name: 'Quick repair', changes: [{ component: 'B', factors: { repairTime: 0.5 } }] },
  ),
)

afterAll(() => rmSync(folder, { recursive: true }))

describe('frel report', () => {
  it('writes one page with the answer, its figures and the version', () => {
    const out = join(folder, 'marine.html')
    const { status, stderr } = frel('report', examplePath('marine-power-plant'), '--out', out)
    expect([status, stderr]).toEqual([0, ''])
    const { text, elements } = readReport(readFileSync(out, 'utf8'))
    expect(text).toContain('Blackout: about 16 %; most plausibly 14 to 18 %; not below 11 % or above 22 %.')
    expect(text).toContain(`Frel ${VERSION}`)
    expect(elements).toContain('svg')
  })

  it('takes the model, the scenarios, the sections, the paper and the digits', () => {
    const options = '--out - --model pumps --scenario out --sections whatIf --paper letter --digits 6'
    const { stdout } = frel('report', PLANT, ...options.split(' '))
    const { text } = readReport(stdout)
    expect(stdout).toContain('size: Letter')
    expect(text).toContain('Pump A away 0.990099 ')
    expect(text).not.toMatch(/Quick repair|Input data|--model trip/)
  })

  it('reports the models that it can, and warns of the others', () => {
    const broken = plant()
    delete broken.components[4].probability
    const path = file('broken.frel', broken)
    const some = frel('report', path, '--out', '-')
    expect(some.status).toBe(0)
    expect(some.stderr).toMatch(/the report lacks a result.*broken\.frel.*V/)
    expect(readReport(some.stdout).text).toContain('valve could not be analysed')

    const out = join(folder, 'none.html')
    expect(frel('report', path, '--out', out, '--model', 'valve').status).toBe(2)
    expect(existsSync(out)).toBe(false)
  })

  it.each([
    ['', /--out report\.html/],
    ['--out report.pdf', /end the name in \.html/],
    ['--out - --scenario other', /"other"; choose among out, quick/],
    ['--out - --model other', /no model "other"/],
    ['--out - --sections plots', /"plots"; choose among summary/],
    ['--out - --digits 0', /from 1 to 15/],
  ])('refuses "%s" with the remedy', (options, message) => {
    const { status, stderr } = frel('report', PLANT, ...options.split(' ').filter(Boolean))
    expect(status).toBe(2)
    expect(stderr).toMatch(message)
  })
})

describe('frel analyze --scenario', () => {
  it('answers for the scenario, and names it', () => {
    const result = JSON.parse(frel('analyze', PLANT, '--scenario', 'quick', '--json').stdout)
    expect(result.scenario).toBe('quick')
    expectClose(
      result.measures.failureProbability.nominal,
      steady(LAMBDA, REPAIR_TIME) * steady(LAMBDA, REPAIR_TIME / 2),
    )
  })

  it('gives the verdict on the target, and the cost', () => {
    const project = plant({ id: 'out', changes: [{ component: 'A', outOfService: true }] })
    Object.assign(project.models[0], {
      target: { measure: 'successProbability', atLeast: 0.999 },
      outageCostPerHour: 100,
    })
    const path = file('target.frel', project)
    expect(frel('analyze', path).stdout).toContain('Target: Availability at least 0.999. Met.')
    expect(frel('analyze', path, '--scenario', 'out').stdout).toContain(
      'Missed.\nDowntime a year: 86.7 h, costing 8,670.',
    )
  })

  it('lists the scenarios when the one asked for is not among them', () => {
    const { status, stderr } = frel('analyze', PLANT, '--scenario', 'other')
    expect(status).toBe(2)
    expect(stderr).toContain('There is no scenario "other"; choose one of out, quick.')
  })
})
