import fc from 'fast-check'
import { strFromU8, unzipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import {
  componentTable,
  jobs,
  newProject,
  TABLE_FORMATS,
  writeTableFile,
  type Component,
  type Project,
  type TableFormat,
} from '@engine'
import { example, EXAMPLE_NAMES } from '../../../support/examples'
import { seeded } from '../../../support/properties'

const FORMATS = Object.keys(TABLE_FORMATS) as TableFormat[]

async function throughFile(project: Project, format: TableFormat): Promise<Component[]> {
  const bytes = await writeTableFile(componentTable(project), format)
  const empty = { ...project, components: [] }
  const { changes, problems } = await jobs.previewTable({ bytes, choices: {}, project: empty })
  expect(problems.filter(({ code }) => code !== 'missing-value')).toEqual([])
  return changes.map(({ after }) => after)
}

const AWKWARD = ['007', '1E5', '=1+1', '-2', '@x', "'007", "'", ' x ', 'a;b', 'a,b', '"', 'a\nb', '__proto__', 'Total']
const MORE_AWKWARD = ['# 1', 'Id', '-', 'n/a', '="x"', '_x0041_', '<b>', 'λ😀', 'a\tb', 'sep=;', '1,5', '%', 'h']
const text = fc.oneof(fc.constantFrom(...AWKWARD, ...MORE_AWKWARD), fc.string({ minLength: 1 }))
const positive = fc.oneof(fc.constantFrom(1.125, 1000, 1e-9, 123.456), fc.double({ min: 1e-12, max: 1e9, noNaN: true }))
const chance = fc.double({ min: 1e-12, max: 0.25, noNaN: true })
const valueOf = (number: fc.Arbitrary<number>): fc.Arbitrary<unknown> =>
  number.chain((x) =>
    fc.constantFrom(
      x,
      [x, 2 * x],
      [x, 2 * x, 3 * x, 4 * x],
      { value: x, spread: 0.125 },
      { value: x, errorFactor: 2.125 },
      { vague: [x, 2 * x, 3 * x], truth: 0.7, notFalse: [0.8, 0.9] },
      { upper: [x, 2 * x, 4 * x], lower: 2 * x, lowerHeight: 0.8 },
      { experts: [{ name: 'A, "B"', weight: 1.125, value: x }, { value: [x, 2 * x] }] },
    ),
  )
const word = fc.constantFrom({ term: 'low' }, { possibility: { term: 'fairly low' } }, { possibility: [0.1, 0.2] })
const kind = (name: string, required: object, optional: object = {}): fc.Arbitrary<unknown> =>
  fc.record(
    { id: text, name: text, source: text, notes: text, kind: fc.constant(name), ...required, ...optional },
    { requiredKeys: ['id', 'kind', ...Object.keys(required)] as 'id'[], noNullPrototype: true },
  )
const component = fc.oneof(
  kind('probability', {}, { probability: fc.oneof(valueOf(chance), word) }),
  kind('reliability', {}, { reliability: fc.oneof(valueOf(chance), word) }),
  kind('rate', { failureRate: valueOf(positive) }, { failsAtStart: fc.oneof(chance, word) }),
  kind('repairable', { failureRate: fc.constant({ failures: 2, exposure: 1.125 }), repairRate: valueOf(positive) }),
  kind('repairable', {}, { failureRate: positive, repairTime: valueOf(positive) }),
  kind(
    'tested',
    { failureRate: positive, testInterval: positive },
    {
      firstTest: positive,
      testCoverage: valueOf(chance),
      testDetails: fc.constant({ duration: 0, availableInTest: false }),
    },
  ),
  kind('weibull', { scale: valueOf(positive), shape: valueOf(positive) }, { location: positive }),
  kind('switch', { failed: fc.boolean() }),
  kind('model', { model: text }),
) as fc.Arbitrary<Component>

describe.each(FORMATS)('components exported as %s', (format) => {
  it('import back equal, whatever their text, values and time unit', async () => {
    const components = fc.uniqueArray(component, { minLength: 1, maxLength: 5, selector: ({ id }) => id })
    const property = fc.asyncProperty(components, fc.constantFrom('h', 'yr', 'min'), async (components, timeUnit) => {
      expect(await throughFile({ ...newProject(), timeUnit, components }, format)).toEqual(components)
    })
    await fc.assert(property, seeded(7, 60))
  })

  it.each(EXAMPLE_NAMES)('import back equal from %s', async (name) => {
    const project = example(name)
    expect(await throughFile(project, format)).toEqual(project.components)
  })
})

describe('an exported table', () => {
  const table = {
    name: 'a/b',
    rows: [
      ['Event', 'RRW'],
      ['=1+1', -0.5],
      ['x;@y', Infinity],
    ],
  }
  const textOf = async (format: TableFormat): Promise<string> =>
    Buffer.from(await writeTableFile(table, format)).toString()

  it('guards text that a spreadsheet would run, and leaves numbers alone', async () => {
    expect(await textOf('csv')).toBe('\ufeffEvent,RRW\r\n"\'=1+1",-0.5\r\n"x;@y",Infinity\r\n')
    expect(await textOf('csv-semicolon')).toContain('"\'=1+1";-0,5\r\n')
  })

  it('holds no formula as a workbook', async () => {
    const sheet = strFromU8(unzipSync(await writeTableFile(table, 'xlsx'))['xl/worksheets/sheet1.xml'])
    expect(sheet).toMatch(/t="inlineStr"><is><t [^>]*>=1\+1<.*<v>-0.5<\/v>/)
    expect(sheet).not.toContain('<f>')
  })
})
