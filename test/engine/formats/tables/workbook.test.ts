import { readFileSync } from 'node:fs'
import { strToU8, zipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { LimitError, readComponentTable } from '@engine'
import { componentsOf, workbook, workbookParts, type TestCell } from './support'

const oneCell = (header: string, cell: TestCell): Uint8Array =>
  workbook({
    Data: [
      ['Tag', header],
      ['P', cell],
    ],
  })

describe('a workbook’s cells', () => {
  it.each<[string, TestCell, object]>([
    ['Rate', [2.54321e-5, '0.0E+00'], { failureRate: 2.54321e-5 }],
    ['MTTR', 1.125, { repairTime: 1.125 }],
    ['MTTR', [1234, '#,##0'], { repairTime: 1234 }],
    ['Probability (%)', [0.05, '0%'], { probability: 0.05 }],
    ['Probability (%)', 5, { probability: 0.05 }],
    ['Probability', [5, '0"%"'], { probability: 0.05 }],
    ['MTTR', [1.5, '[h]:mm'], { repairTime: 36 }],
    ['MTTR', [45, '0" min"'], { repairTime: 0.75 }],
    ['MTTR', [2, '0.0\\ "days"'], { repairTime: 48 }],
    ['Rate', '2,5E-05', { failureRate: 2.5e-5 }],
    ['Rate', { type: 'n', xml: '<f>1/C2</f><v>0.001</v>' }, { failureRate: 1e-3 }],
    ['Name', { type: 'inlineStr', xml: '<is><r><t>Feed </t></r><r><t>pump</t></r></is>' }, { name: 'Feed pump' }],
  ])('under %s, %j is read as it is shown, with every digit', async (header, cell, expected) => {
    expect(await componentsOf(oneCell(header, cell))).toMatchObject([expected])
  })

  it.each(['000', '[$-407]000'])('7 in the format %s is the id 007', async (format) => {
    const bytes = workbook({
      Data: [
        ['Tag', 'Rate'],
        [[7, format], 1e-3],
      ],
    })
    expect(await componentsOf(bytes)).toMatchObject([{ id: '007' }])
  })

  it.each<[TestCell, RegExp]>([
    [[45413, 'd-mmm'], /B2 .*2024-05-01/],
    [{ type: 'e', xml: '<v>#DIV/0!</v>' }, /B2 .*#DIV\/0!/],
    [{ type: 'n', xml: '<f>C2*2</f>' }, /B2 .*=C2\*2/],
    [{ type: 'b', xml: '<v>1</v>' }, /B2 .*TRUE/],
  ])('%j is no number', async (cell, message) => {
    await expect(componentsOf(oneCell('MTTR', cell))).rejects.toThrow(message)
  })

  it('do not settle the decimal mark of typed text by their formats', async () => {
    const bytes = workbook({
      Data: [
        ['Tag', 'MTBF', 'PFD'],
        ['P', '1,234'],
        ['V', '', [0.015, '0.0%']],
      ],
    })
    await expect(componentsOf(bytes)).rejects.toThrow(/B2 .*could be 1234/)
  })
})

describe('a workbook’s sheets', () => {
  const bytes = workbook({
    Cover: [['Revision 3']],
    Pumps: [
      ['Tag', 'Rate'],
      ['P', 1e-3],
    ],
    Valves: [
      ['Tag', 'PFD'],
      ['V', 0.01],
    ],
  })

  it('give the first that has components, and the others are named', async () => {
    const { components, problems } = await readComponentTable(bytes)
    expect(components).toMatchObject([{ id: 'P' }])
    expect(problems[0].message).toContain('not “Valves”')
  })

  it('can be chosen by name', async () => {
    expect(await componentsOf(bytes, { sheet: 'Valves' })).toMatchObject([{ id: 'V' }])
    await expect(componentsOf(bytes, { sheet: 'Fans' })).rejects.toThrow('“Cover”, “Pumps”, “Valves”')
  })
})

describe('a file that is no sound workbook', () => {
  const SHEET = 'xl/worksheets/sheet0.xml'
  const withSheet = (xml: string): Uint8Array => zipSync({ ...workbookParts({ Data: [] }), [SHEET]: strToU8(xml) })

  /** The size stands 22 bytes before the name in the archive's directory, which comes last. */
  function declaring(size: number, archive: Uint8Array): Uint8Array {
    const bytes = Buffer.from(archive)
    bytes.writeUInt32LE(size, bytes.lastIndexOf(SHEET) - 22)
    return bytes
  }

  it.each<[RegExp, () => Uint8Array]>([
    [/old \.xls/, () => Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0)],
    [/OpenDocument/, () => zipSync({ 'META-INF/manifest.xml': strToU8('<manifest/>') })],
    [/archive is damaged/, () => oneCell('Rate', 1).subarray(0, 300)],
    [/not well-formed/, () => withSheet('<worksheet>')],
    [/nested too deeply/, () => withSheet('<a>'.repeat(1000))],
    [/archive is damaged/, () => declaring(1000, withSheet(`<worksheet>${' '.repeat(1e6)}</worksheet>`))],
  ])('is refused: %s', async (message, bytes) => {
    await expect(componentsOf(bytes())).rejects.toThrow(message)
  })

  it.each<[string, () => Uint8Array]>([
    ['would unpack to 3 GB', () => declaring(3e9, withSheet('<worksheet/>'))],
    ['has a cell in row 2,000,000,000', () => withSheet('<a><row r="2000000000"><c><v>1</v></c></row></a>')],
    ['is wide and long', () => withSheet(`<a>${'<row><c r="XFD1"><v>1</v></c></row>'.repeat(1000)}</a>`)],
  ])('is past a limit when it %s', async (_, bytes) => {
    await expect(componentsOf(bytes())).rejects.toThrow(LimitError)
  })
})

it('reads a workbook that LibreOffice Calc saved, with a title, formulas, a percentage, a date and a clock time', async () => {
  const saved = readFileSync(new URL('../../../fixtures/workbooks/libreoffice-7.4.xlsx', import.meta.url))
  const components = await componentsOf(saved)
  expect(components).toMatchObject([
    { id: '007', name: 'Pump', kind: 'repairable', repairTime: 8 },
    { id: 'V-1', probability: 0.02, source: '2020-05-01' },
    { id: 'V-2', probability: 0.333333333333333 },
    { id: 'V-3', repairTime: 4.5 },
  ])
  expect(Number(components[0].failureRate) * 6 * 8760).toBeCloseTo(1, 14)
  expect(Number(components[3].failureRate) * 12.5 * 8760).toBeCloseTo(1, 14)
})
