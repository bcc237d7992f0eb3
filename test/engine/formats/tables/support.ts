import { strToU8, zipSync } from 'fflate'
import { readComponentTable, type Component, type TableChoices } from '@engine'

/** Lines are parted by `|`. */
export const csv = (lines: string): Uint8Array => strToU8(lines.replaceAll('|', '\r\n'))

export async function componentsOf(bytes: Uint8Array, choices?: TableChoices): Promise<Component[]> {
  return (await readComponentTable(bytes, choices)).components
}

/** A number, text, a number with its format, or a cell's raw attributes and content. */
export type TestCell = number | string | [stored: number, format: string] | { type: string; xml: string }

/** The parts of a workbook as Excel lays them out, with shared strings. */
export function workbookParts(sheets: Record<string, TestCell[][]>): Record<string, Uint8Array> {
  const [strings, formats]: string[][] = [[], []]
  const cellXml = (cell: TestCell): string => {
    if (typeof cell === 'number') return `<c><v>${cell}</v></c>`
    if (typeof cell === 'string') return `<c t="s"><v>${strings.push(cell) - 1}</v></c>`
    if (Array.isArray(cell)) return `<c s="${formats.push(cell[1])}"><v>${cell[0]}</v></c>`
    return `<c t="${cell.type}">${cell.xml}</c>`
  }
  const all = <Item>(items: Item[], xml: (item: Item, at: number) => string): string => items.map(xml).join('')
  const names = Object.keys(sheets)
  const parts = Object.fromEntries(
    names.map((name, at) => [
      `xl/worksheets/sheet${at}.xml`,
      `<worksheet><sheetData>${all(sheets[name], (row) => `<row>${all(row, cellXml)}</row>`)}</sheetData></worksheet>`,
    ]),
  )
  const codes = all(formats, (code, at) => `<numFmt numFmtId="${164 + at}" formatCode='${code}'/>`)
  Object.assign(parts, {
    'xl/workbook.xml': `<workbook xmlns:r="r"><sheets>${all(names, (name, at) => `<sheet name="${name}" r:id="s${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${all(names, (_, at) => `<Relationship Id="s${at}" Type="x/worksheet" Target="worksheets/sheet${at}.xml"/>`)}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${all(strings, (text) => `<si><t>${text}</t></si>`)}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes}</numFmts><cellXfs><xf numFmtId="0"/>${all(formats, (_, at) => `<xf numFmtId="${164 + at}"/>`)}</cellXfs></styleSheet>`,
  })
  return Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))
}

export const workbook = (sheets: Record<string, TestCell[][]>): Uint8Array => zipSync(workbookParts(sheets))
