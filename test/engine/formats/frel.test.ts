import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { analyze, checkProject, InputError, LimitError, readFrel, resultToJson, writeFrel } from '@engine'
import { EXAMPLE_NAMES, exampleText } from '../../support/examples'
import { seeded } from '../../support/properties'

const EXAMPLES = EXAMPLE_NAMES.map((name) => [name, exampleText(name)])
const file = (rest) =>
  JSON.stringify({ format: 'frel', version: 1, timeUnit: 'h', components: [], models: [], ...rest })

describe('reading and writing .frel', () => {
  it.each(EXAMPLES)('%s has no error and saves as it was', (_name, text) => {
    const { project, problems } = readFrel(text)
    expect([...problems, ...checkProject(project).filter(({ severity }) => severity === 'error')]).toEqual([])
    expect(writeFrel(project)).toBe(text)
  })

  it('reads a byte-order mark, UTF-16 of either order, CRLF and Windows-1252 alike', () => {
    const text = writeFrel(readFrel(file({ title: 'Válvula €' })).project).replaceAll('\n', '\r\n')
    const utf16 = (mark) => Buffer.from(mark + text, 'utf16le')
    const forms = [
      Buffer.from(`\ufeff${text}`),
      utf16('\ufeff'),
      utf16('\ufeff').swap16(),
      utf16(''),
      Buffer.from(text.replace('€', '\x80'), 'latin1'),
    ]
    expect(forms.map((bytes) => readFrel(bytes).project.title)).toEqual(forms.map(() => 'Válvula €'))
  })

  it('writes the same text whatever order the keys came in, one record a line', () => {
    const written = (component) => writeFrel(readFrel(file({ components: [component] })).project)
    expect(written({ probability: { spread: 0.1, value: 0.5 }, kind: 'probability', id: 'A' })).toContain(
      '\n    {"id": "A", "kind": "probability", "probability": {"value": 0.5, "spread": 0.1}}\n',
    )
  })

  it('keeps unknown keys through a save, with a warning', () => {
    const text = file({ vendor: { x: [1] }, components: [{ id: 'A', kind: 'rate', colour: 'red' }] }).replace(
      '"vendor"',
      '"__proto__":1,"vendor"',
    )
    const { project, problems } = readFrel(text)
    expect(problems.map(({ message }) => message).join()).toMatch(/Component A has "colour".*"vendor"/)
    expect(JSON.parse(writeFrel(project))).toEqual(JSON.parse(text))
  })

  it('opens an unfinished project, and stops only the model that touches the gap', () => {
    const tree = (id, inputs) => ({ id, kind: 'faultTree', top: 'T', gates: [{ id: 'T', type: 'or', inputs }] })
    const components = [
      { id: 'A', kind: 'probability', probability: 0.25 },
      { id: 'B', kind: 'probability', probability: 'ask the vendor' },
    ]
    const { project } = readFrel(
      file({ components, models: [tree('whole', ['A']), tree('gap', ['B']), tree('loop', ['T']), tree('bare')] }),
    )
    expect(analyze(project, { model: 'whole' }).measures.failureProbability.nominal).toBe(0.25)
    expect(() => analyze(project, { model: 'gap' })).toThrow(/Component B: probability “ask the vendor” is neither/)
  })

  it.each([
    ['', /empty/],
    ['{"format": "frel",\n "version": 1, "title": ', /breaks off at line 2/],
    ['{"format": "frel",\n "version": 1,, "a": 2}', /line 2, column 15/],
    ['{"format": "frel", "version": 1,\n"title": "a", "title": "b"}', /"title" stands twice.*line 2/],
    ['[]', /not a Frel project/],
    [file({ version: 2 }), /version 2.*newer Frel/],
    [file({ timeUnit: 'weeks', components: [{ id: 7 }] }), /"weeks".*\n.*Component number 1, id is 7/],
    [file({ models: [{ id: 'M', kind: 'petri' }] }), /Model M, kind is "petri"/],
    [
      file({ models: [{ id: 'M', kind: 'blockDiagram', structure: { serial: [] } }] }),
      /Model M has the block {"serial"/,
    ],
  ])('says what is wrong with %s', (text, message) => {
    expect(() => readFrel(text)).toThrow(message)
  })

  it('refuses what is past a stated limit', () => {
    const nested = (depth) =>
      file({ models: [{ id: 'M', kind: 'blockDiagram', structure: 0 }] }).replace(
        '"structure":0',
        `"structure":${'{"series":['.repeat(depth)}"A"${']}'.repeat(depth)}`,
      )
    expect(readFrel(nested(200)).problems).toEqual([])
    for (const text of [nested(201), nested(100_000), file({ components: Array(200_001).fill({}) })])
      expect(() => readFrel(text)).toThrow(LimitError)
    expect(() => readFrel(new Uint8Array(256 * 2 ** 20 + 1))).toThrow(/limit of 256 MB/)
  })

  it('answers a mutated project with a result or a list of problems, never a crash or a NaN', () => {
    const places = (json) =>
      typeof json === 'object' && json ? Object.keys(json).flatMap((key) => [[json, key], ...places(json[key])]) : []
    const junk = fc.constantFrom(
      undefined,
      null,
      true,
      0,
      -1,
      0.5,
      2,
      1e300,
      1e-300,
      '',
      'x',
      '__proto__',
      [],
      [[]],
      [0, 1],
      {},
      { term: 'low' },
      { experts: [null] },
    )
    fc.assert(
      fc.property(
        fc.constantFrom(...EXAMPLES),
        fc.array(fc.tuple(fc.nat(), junk), { minLength: 1, maxLength: 2 }),
        fc.constantFrom('exact', 'classic'),
        ([, text], mutations, method) => {
          const json = JSON.parse(text)
          for (const [at, value] of mutations) {
            const all = places(json)
            const [holder, key] = all[at % all.length]
            holder[key] = structuredClone(value)
          }
          try {
            const { project } = readFrel(JSON.stringify(json))
            expect(readFrel(writeFrel(project)).project).toEqual(project)
            checkProject(project)
            expect(resultToJson(analyze(project, { method, alphas: [0] }))).not.toContain('NaN')
          } catch (thrown) {
            if (!(thrown instanceof InputError || thrown instanceof LimitError)) throw thrown
          }
        },
      ),
      seeded(4, 300),
    )
  }, 600_000)
})
