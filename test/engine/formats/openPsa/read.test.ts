import { describe, expect, it } from 'vitest'
import { LimitError, readOpenPsa, type OpenPsaImport } from '@engine'
import { refusalsOf } from '../../../support/faults'
import { answerOf, event, expectClose, gate, model, modelOfOneEvent, parameter, read, ref, T, x } from './support'

const [A, B, C] = ['A', 'B', 'C'].map(ref)
const DATA = [event('A', 0.1), event('B', 0.2), event('C', 0.3)]
const constant = (value: boolean): string => `<constant value="${value}"/>`

function group(kind: string, members: string[], ...factors: string[]): string {
  const list = x('members', ...members.map((name) => `<basic-event name="${name}"/>`))
  return x(`define-CCF-group name="Pumps" model="${kind}"`, list, x('distribution', 0.1), x('factors', ...factors))
}

function faultsOf(xml: string): string[] {
  return refusalsOf(() => read(xml))
}

describe('Open-PSA formulas', () => {
  type Truth = (a: number, b: number, c: number) => boolean | number

  it.each<[string, Truth]>([
    [A, (a) => a],
    [x('or', A), (a) => a],
    [x('and', A, x('or', B, x('not', x('not', C)))), (a, b, c) => a && (b || c)],
    [x('nand', A, B, C), (a, b, c) => !(a && b && c)],
    [x('nor', A, B), (a, b) => !(a || b)],
    [x('xor', A, B, C), (a, b, c) => a ^ b ^ c],
    [x('iff', A, B), (a, b) => a === b],
    [x('imply', A, x('imply', B, C)), (a, b, c) => !a || !b || c],
    [x('atleast min="2"', A, B, C), (a, b, c) => a + b + c >= 2],
    [x('atleast min="3"', A, B, C), (a, b, c) => a + b + c >= 3],
    [x('atleast min="0"', A, B), () => true],
    [x('atleast min="3"', constant(true), constant(true), A, B), (a, b) => a || b],
    [x('cardinality min="1" max="2"', A, B, C), (a, b, c) => a + b + c === 1 || a + b + c === 2],
    [x('cardinality min="0" max="1"', A, B, C), (a, b, c) => a + b + c <= 1],
    [x('cardinality min="2" max="3"', A, B, C), (a, b, c) => a + b + c >= 2],
    [x('or', x('and', A, constant(true)), constant(false)), (a) => a],
    [x('and', A, A, B), (a, b) => a && b],
  ])('%s has the probability of its truth table', (formula, truth) => {
    let expected = 0
    for (let bits = 0; bits < 8; bits++) {
      const [a, b, c] = [bits & 1, (bits >> 1) & 1, bits >> 2]
      if (truth(a, b, c)) expected += (a ? 0.1 : 0.9) * (b ? 0.2 : 0.8) * (c ? 0.3 : 0.7)
    }
    expectClose(answerOf(read(model(gate('Top', formula), ...DATA)).project).probability, expected)
  })

  it('never gives a made-up gate the name of an event', () => {
    const { project } = read(
      model(gate('G', x('or', x('and', A, B), ref('G_and'), ref('TRUE'), constant(true))), ...DATA),
    )
    expect(project.models[0]).toMatchObject({ gates: [{ inputs: ['G_and_2', 'G_and', 'TRUE', 'TRUE_2'] }, {}] })
  })

  it('reads a chain of 50,000 gates', () => {
    const chain = Array.from({ length: 50_000 }, (_, at) => gate(`g${at}`, x('or', ref(`g${at + 1}`), A)))
    const { project } = read(model(chain.join(''), gate('g50000', B), ...DATA))
    expect(project.models).toMatchObject([{ top: 'g0', gates: { length: 50_001 } }])
  })

  it('takes formulas nested 200 deep, and refuses deeper ones by naming the limit', () => {
    const nested = (depth: number): string =>
      model(gate('Top', `${'<not>'.repeat(depth)}${A}${'</not>'.repeat(depth)}`), ...DATA)
    expectClose(answerOf(read(nested(200)).project).probability, 0.1)
    expect(() => read(nested(100_000))).toThrow(LimitError)
  })
})

describe('Open-PSA names', () => {
  it('keeps private names apart, and finds them by local name and by path', () => {
    const part = (name: string, probability: number): string =>
      x(
        `define-component name="${name}" role="private"`,
        gate('Fails', x('or', ref('Pump'), C)),
        event('Pump', '<parameter name="q"/>'),
        parameter('q', probability),
      )
    const { project } = read(
      model(
        gate('Top', x('and', ref('North.Fails'), ref('Tree.South.Fails'))),
        part('North', 0.1),
        part('South', 0.2),
        event('C', 0.3),
      ),
    )
    expect(project.components.map(({ id }) => id)).toEqual(['Tree.North.Pump', 'Tree.South.Pump', 'C'])
    expectClose(answerOf(project).probability, 0.3 + 0.7 * 0.1 * 0.2)
  })

  it('makes a model of each top gate, and one of any gate or fault tree that is asked for', () => {
    const xml = model(
      gate('Shared', x('or', A, B)),
      gate('One', x('and', ref('Shared'), C)),
      gate('Two', x('not', ref('Shared'))),
      ...DATA,
    )
    expect(read(xml).project.models).toMatchObject([
      { id: 'One', time: 8760, gates: [{ id: 'Shared' }, { id: 'One' }] },
      { id: 'Two', gates: [{ id: 'Shared' }, { id: 'Two' }] },
    ])
    expect(read(xml, { only: { top: 'Shared' } }).project.models).toMatchObject([{ id: 'Shared', top: 'Shared' }])
    expect(read(xml, { only: { top: 'Tree' } }).project.models).toMatchObject([{ id: 'Tree', top: 'One' }])
    expect(() => read(xml, { only: { top: 'Three' } })).toThrow(/Three.*One, Two/)
  })

  it('takes labels as names and attributes as notes, and ids such as __proto__ as any other', () => {
    const described =
      '<label>\n A &amp;  <![CDATA[<b>]]> </label><attributes><attribute name="flavor" value="undeveloped"/></attributes>'
    const { project } = read(
      model(gate('constructor', ref('__proto__')), event(' __proto__ ', `${described}<float value=" 0.5 "/>`)),
    )
    expect(project.components).toEqual([
      { id: '__proto__', name: 'A & <b>', notes: 'flavor: undeveloped', kind: 'probability', probability: 0.5 },
    ])
  })

  it('lets a group define its members, with factors in any order or without levels', () => {
    const factors = [x('factor level="3"', 0.05), x('factor level="1"', 0.8), x('factor', 0.15)]
    const { project } = read(model(gate('Pumps', x('and', A, B, C)), group('phi-factor', ['A', 'B', 'C'], ...factors)))
    expect(project.commonCauses).toEqual([
      { id: 'Pumps_2', members: ['A', 'B', 'C'], model: 'phi', factors: [0.8, 0.15, 0.05] },
    ])
    expect(project.components).toEqual(['A', 'B', 'C'].map((id) => ({ id, kind: 'probability', probability: 0.1 })))
  })
})

describe('an unfinished or wider model', () => {
  it('opens with undefined events to fill in, never as 0', () => {
    const { project, problems } = read(model(gate('Top', x('or', A, '<house-event name="H"/>'))))
    expect(project.components).toEqual([
      { id: 'A', kind: 'probability' },
      { id: 'H', kind: 'switch' },
    ])
    expect(problems[0].message).toMatch(/A \(line 3\), H \(line 3\)/)
    expect(() => answerOf(project)).toThrow(/Component A/)
  })

  it('opens with a loop, even one that leaves no top', () => {
    const { project, problems } = read(
      model(gate('One', x('or', A, ref('Two'))), gate('Two', x('not', ref('One'))), ...DATA),
    )
    expect(problems[0].message).toMatch(/line 3.*One, Two form a loop/)
    expect(() => answerOf(project)).toThrow(/loop/)
  })

  it('names everything that it leaves out', () => {
    const others = ['event-tree', 'substitution', 'alignment', 'initiating-event', 'novelty'].map(
      (kind) => `<define-${kind} name="my-${kind}"/>`,
    )
    const { problems } = read(
      modelOfOneEvent('<extern-function name="my-function"/>').replace('</opsa-mef>', `${others.join('')}$&`),
    )
    expect(problems.map(({ message }) => /my-[a-z-]+/.exec(message)![0])).toEqual([
      ...others.map((other) => /my-[a-z-]+/.exec(other)![0]),
      'my-function',
    ])
  })
})

describe('a faulty model', () => {
  const top = gate('Top', A)

  it.each<[string, RegExp]>([
    [model(gate('Top', '<gate name="Lost"/>')), /line 3: gate Top uses the gate Lost/],
    [model(gate('Top', '<gate name="A"/>'), ...DATA), /line 3: .*A as a gate, but it is a basic event/],
    [model(top, event('A', 0.1), event('A', 0.2)), /line 5: basic event A is already defined.*line 4/],
    [model(top, event('A', 1.5)), /line 4: basic event A has the probability 1.5/],
    [model(top, event('A', '<float value="1,5e-3"/>')), /line 4: .*"1,5e-3"/],
    [model(top, event('A', '<float value=""/>')), /line 4: .*number ""/],
    [model(top, event('A', x('div', 1, 0))), /line 4: .*<div> of 1, 0/],
    [model(top, event('A', x('exponential', -1, T))), /line 4: .*failure rate -1/],
    [model(top, event('A', x('periodic-test', 1, 2, T))), /line 4: .*3 arguments/],
    [model(top, event('A', '<parameter name="p"/>')), /line 4: .*parameter p, which is not defined/],
    [
      model(top, parameter('p', '<parameter name="q"/>'), parameter('q', x('neg', '<parameter name="p"/>'))),
      /line 4: .*p, q/,
    ],
    [model(gate('Top', x('atleast min="2"', A, A, B))), /line 3: .*A more than once/],
    [model(gate('Top', x('atleast min="3"', A, B))), /line 3: .*3 of only 2/],
    [model(gate('Top', x('maybe', A, B))), /line 3: .*<maybe>/],
    [model(top, group('phi-factor', ['A', 'B'], x('factor', 0.5), x('factor', 0.3))), /line 4: .*Pumps.*sum to 0.8/],
    [model(top, group('MGL', ['A', 'B', 'C'], x('factor level="3"', 0.5))), /Pumps has no factor at level 2/],
    [model(top, '<define-gate name="Open">'), /line 5: .*not well-formed/],
    ['<html/>', /root element is <html>/],
    ['', /not well-formed/],
  ])('is refused by name and line: %#', (xml, message) => {
    expect(faultsOf(xml)).toEqual([expect.stringMatching(message)])
  })

  it('has every fault listed', () => {
    expect(faultsOf(model(gate('Top', '<gate name="Lost"/>'), event('A', 2), event('B', -1)))).toHaveLength(3)
  })

  it.each(['<!ENTITY e SYSTEM "other.txt">', '<!ENTITY a "aaaa"><!ENTITY e "&a;&a;&a;">'])(
    'has no entity resolved: %s',
    (entities) => {
      expect(faultsOf(`<!DOCTYPE opsa-mef [${entities}]>${model(x('label', '&e;'))}`)).toEqual([
        expect.stringMatching(/entity/),
      ])
    },
  )
})

describe('encodings', () => {
  const xml = modelOfOneEvent('<label>Válvula š</label><float value="0.5"/>')
  const legacy = (text: string, caron: string): Buffer => Buffer.from(text.replace('š', caron), 'latin1')

  it.each([
    Buffer.from(`\ufeff${xml.replaceAll('\n', '\r\n')}`),
    Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${xml}`, 'utf16le'),
    Buffer.from(`\n\n<?xml version="1.0"?>${xml}`),
    legacy(`<?xml version="1.0" encoding="ISO-8859-2"?>${xml}`, '\xb9'),
    legacy(xml, '\x9a'),
  ])('all give the same model: %#', (bytes) => {
    expect(read(bytes).project).toEqual(read(xml).project)
  })
})

describe('several files', () => {
  const data = x('opsa-mef', x('model-data', ...DATA))
  const tree = model(gate('Top', x('and', A, B)))
  const asked: string[] = []
  const including = (directive: string, files: Record<string, string>): OpenPsaImport => {
    asked.length = 0
    const include = (path: string): string | undefined => files[asked[asked.push(path) - 1]]
    return readOpenPsa([{ name: 'study/main.xml', content: tree.replace('</opsa-mef>', `${directive}$&`), include }])
  }

  it('make one model side by side', () => {
    const { project } = readOpenPsa([
      { name: 'a.xml', content: tree },
      { name: 'b.xml', content: data },
    ])
    expectClose(answerOf(project).probability, 0.02)
  })

  it.each([
    '<xi:include href="my%20data.xml"/>',
    '<xi:include href="./my data.xml" xpointer="xpointer(/opsa-mef/*)"/>',
    '<xi:include href="my data.xml" xpointer="element(/1/1)"/>',
    '<model-data><xi:include href="my data.xml" xpointer="xpointer(//define-basic-event)"/></model-data>',
    '<xi:include href="parts/all.xml"/>',
    '<xi:include href="gone.xml"><xi:fallback><xi:include href="my data.xml"/></xi:fallback></xi:include>',
    '<include file="my data.xml"/>',
  ])('make one model by %s', (directive) => {
    const files = { 'my data.xml': data, 'parts/all.xml': x('opsa-mef', '<xi:include href="../my data.xml"/>') }
    expectClose(answerOf(including(directive, files).project).probability, 0.02)
  })

  it.each([
    '../data.xml',
    'a/../../data.xml',
    '%2e%2e/data.xml',
    '..\\data.xml',
    '/data.xml',
    'C:data.xml',
    'file:data.xml',
  ])('never include %s, which is outside the folder', (href) => {
    expect(() => including(`<xi:include href="${href}"/>`, {})).toThrow(/own folder/)
    expect(asked).toEqual([])
  })

  it('refuse an include that is missing, loops or fans out without end', () => {
    expect(() => including('<xi:include href="gone.xml"/>', {})).toThrow(/gone.xml.*cannot be read/)
    expect(() =>
      including('<xi:include href="a.xml"/>', { 'a.xml': x('opsa-mef', '<xi:include href="main.xml"/>') }),
    ).toThrow(/itself/)
    const fan = Array.from({ length: 12 }, (_, at) => [
      `${at}.xml`,
      x('opsa-mef', `<xi:include href="${at + 1}.xml"/>`.repeat(9)),
    ])
    expect(() => including('<xi:include href="0.xml"/>', Object.fromEntries(fan))).toThrow(LimitError)
  })
})
