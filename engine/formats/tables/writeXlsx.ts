// The ready-made writers compress in workers started from blobs, which the app's content policy forbids.
import { refuse } from '../../project/problems'
import { escapeXml } from '../../text/escape'
import { cellAddress, needsGuard, textOf, type Cell, type Sheet } from './cells'

const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
const SCHEMAS = 'http://schemas.openxmlformats.org'
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml'
const LONGEST_TEXT = 32_767
const LONGEST_SHEET_NAME = 31

/** Indices into `cellXfs` below. Guarded text stays text even when the cell is edited. */
const [HEADER_STYLE, GUARDED_STYLE] = [1, 2]
const STYLES = `<styleSheet ${MAIN}>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3">
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1" quotePrefix="1"/>
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" quotePrefix="1"/>
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`

function cellXml(cell: Cell, row: number, column: number): string {
  if (cell === '') return ''
  const address = cellAddress(row, column)
  if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`
  if (cell.length > LONGEST_TEXT) {
    const message = `Cell ${address} would hold ${cell.length} characters, and Excel takes ${LONGEST_TEXT}; export as CSV instead.`
    refuse('cell-too-long', message)
  }
  const style = row === 0 ? HEADER_STYLE : needsGuard(cell) || /^\d/.test(cell) ? GUARDED_STYLE : 0
  // The format writes a control character as _xHHHH_, and so must also escape an underscore that starts such a run.
  const text = cell.replace(
    /_(?=x[0-9a-f]{4}_)|[^\P{Cc}\t\n]/giu,
    (mark) => `_x${mark.charCodeAt(0).toString(16).padStart(4, '0')}_`,
  )
  return `<c r="${address}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escapeXml(text)}</t></is></c>`
}

function sheetXml(rows: Cell[][]): string {
  const sample = rows.slice(0, 200)
  const widths = Array.from({ length: Math.max(1, ...sample.map(({ length }) => length)) }, (_, column) =>
    Math.min(Math.max(8, ...sample.map((row) => textOf(row[column]).length)) + 2, 60),
  )
  return `<worksheet ${MAIN}>
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`).join('')}</cols>
<sheetData>${rows.map((cells, row) => `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, row, column)).join('')}</row>`).join('\n')}</sheetData>
</worksheet>`
}

function linksXml(links: [type: string, target: string][]): string {
  const entries = links.map(
    ([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${LINKS}/${type}" Target="${target}"/>`,
  )
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join('')}</Relationships>`
}

function sheetName(name: string): string {
  const legal = name.replace(/[\\/?*:[\]\p{Cc}]/gu, ' ').slice(0, LONGEST_SHEET_NAME)
  return legal.replace(/^['\s]+|['\s]+$/g, '') || 'Table'
}

/** One sheet, whose first row is a bold, frozen header. */
export async function writeXlsx({ name, rows }: Sheet): Promise<Uint8Array> {
  const { zipSync } = await import('fflate')
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${CONTENT}.sheet.main+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${CONTENT}.worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${CONTENT}.styles+xml"/>
</Types>`,
    '_rels/.rels': linksXml([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${LINKS}"><bookViews><workbookView/></bookViews><sheets><sheet name="${escapeXml(sheetName(name))}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': linksXml([
      ['worksheet', 'worksheets/sheet1.xml'],
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': STYLES,
    'xl/worksheets/sheet1.xml': sheetXml(rows),
  }
  const encoder = new TextEncoder()
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, encoder.encode(HEAD + xml)])))
}
