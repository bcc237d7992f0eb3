import { MARGIN, PAPERS, type Paper } from './paper'

export const FONTS = "'Segoe UI', 'Helvetica Neue', Arial, 'Liberation Sans', sans-serif"

export interface RunningText {
  topLeft: string
  topRight: string
  bottomLeft: string
}

/** Every character but letters and digits is escaped, so that no text can end the string or the style element. */
function cssString(text: string): string {
  return `"${text.replace(/[^a-z0-9]/giu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`
}

/** The running head and the page numbers, for browsers that have page-margin boxes. */
export function marginStyle({ topLeft, topRight, bottomLeft }: RunningText): string {
  const box = (place: string, content: string): string =>
    `@${place} { content: ${content}; font: 7.5pt ${FONTS}; color: #555; }`
  return `@page {
${box('top-left', cssString(topLeft))}
${box('top-right', cssString(topRight))}
${box('bottom-left', cssString(bottomLeft))}
${box('bottom-right', '"Page " counter(page) " of " counter(pages)')}
}`
}

/** Nothing rests on colour or on backgrounds, which a printer may drop. */
export function pageStyle(paper: Paper): string {
  const { width, height } = PAPERS[paper]
  const margins = `${MARGIN.top}mm ${MARGIN.side}mm ${MARGIN.bottom}mm`
  return `
@page { size: ${paper}; margin: ${margins}; }
body { margin: 0; }
.report { font: 9.5pt/1.42 ${FONTS}; color: #1a1a1a; font-variant-ligatures: none; overflow-wrap: break-word; color-scheme: light; }
.report * { box-sizing: border-box; }
.new-page { break-before: page; height: 1px; }
section.follows { break-inside: avoid; }
h1, h2, h3, h4 { color: #14335c; font-weight: 600; line-height: 1.22; break-after: avoid; break-inside: avoid; }
h2 { font-size: 16pt; margin: 0 0 10pt; padding-bottom: 5pt; border-bottom: 1.2pt solid #14335c; }
h3 { font-size: 11.5pt; margin: 16pt 0 5pt; }
h2 + h3 { margin-top: 10pt; }
h4, nav h2 { font-size: 9.5pt; margin: 9pt 0 2pt; padding: 0; border: 0; }
.index { display: inline-block; min-width: 26pt; padding-right: 6pt; }
p, ul { margin: 0 0 6pt; orphans: 3; widows: 3; }
ul { padding-left: 14pt; }
li { margin-bottom: 2pt; break-inside: avoid; }
a { color: inherit; text-decoration: none; }
b { font-weight: 600; }
code { font: 8.5pt Consolas, Menlo, 'Liberation Mono', monospace; overflow-wrap: anywhere; }
.written { white-space: pre-line; }
.note, small { font-size: 8pt; color: #505050; }
small { display: block; font-size: 7.5pt; font-weight: 400; }
.kept > div { display: inline-block; width: 100%; vertical-align: top; }
.kept table { margin-top: 2pt; }
.pair { display: flex; gap: 14pt; align-items: flex-start; break-inside: avoid; }
.pair > :first-child { flex: none; width: min-content; }
.pair > :last-child { flex: 1; margin-top: 6pt; }
.parts { text-align: center; orphans: 1; widows: 1; }
.parts figure { display: inline-block; width: min-content; min-width: 30%; margin: 6pt 0; vertical-align: top; }
.parts figure > svg, .pair figure > svg { max-width: none; }
.parts figcaption { padding: 0 6pt; text-align: center; }
.sources { margin: 0 0 8pt; padding: 0; font-size: 8.5pt; list-style: none; }
.answer { font-size: 11pt; margin: 6pt 0 8pt; padding: 7pt 10pt; border-left: 3pt solid #14335c; background: #eef2f7; break-inside: avoid; }
.alert { margin: 6pt 0 8pt; padding: 7pt 10pt 2pt; border: 1.2pt solid #1a1a1a; break-inside: avoid; }

table { width: 100%; margin: 8pt 0 10pt; border-collapse: collapse; font-size: 8.5pt; line-height: 1.3; font-variant-numeric: tabular-nums; }
caption, figcaption { font-size: 8.5pt; text-align: left; color: #1a1a1a; }
caption { padding-bottom: 3pt; break-after: avoid; break-inside: avoid; }
thead { display: table-header-group; break-inside: avoid; break-after: avoid; }
tr { break-inside: avoid; }
th, td { padding: 2.6pt 5pt; text-align: left; vertical-align: top; }
thead th { font-weight: 600; vertical-align: bottom; background: #eef2f7; border-top: 0.9pt solid #14335c; border-bottom: 0.6pt solid #14335c; }
td { border-bottom: 0.4pt solid #c4c9d0; }
.number { text-align: right; }
.narrow { width: auto; min-width: 55%; }
.even { table-layout: fixed; }
.even th:first-child { width: 20%; }
.steps th + th { width: 9%; }
.steps th:last-child { width: 36%; }
.pair .narrow { width: 100%; }
.pair td { padding-block: 1.8pt; }
.whole { white-space: nowrap; }
.long { min-width: 60pt; overflow-wrap: anywhere; }
.step { display: inline-block; width: 10pt; }
table + .note { margin-top: -6pt; }
figure { margin: 8pt 0 10pt; break-inside: avoid; }
.lead, h3 + .written { break-after: avoid; }
figure > svg { display: block; max-width: 100%; height: auto; margin: 0 auto 4pt; }

.facts { margin: 4pt 0 8pt; font-size: inherit; }
.facts th { width: 22%; padding-left: 0; font-weight: 600; border-bottom: 0.4pt solid #c4c9d0; }
.facts td { overflow-wrap: anywhere; }
.cover .kind { margin: 14mm 0 6pt; padding-top: 10pt; border-top: 5pt solid #14335c; font-size: 11pt; color: #505050; }
.cover h1 { margin: 0 0 4pt; font-size: 26pt; }
.cover .plant { font-size: 14pt; }
.cover .facts { margin-top: 12mm; }
.signatures { table-layout: fixed; margin: 8mm 0; font-size: inherit; }
.signatures td { height: 12mm; vertical-align: middle; border: 0.5pt solid #7d8590; }
.signatures thead th { border: 0.5pt solid #7d8590; }
.signatures th:first-child, .signatures th:last-child { width: 18%; }
nav ol { margin: 0; padding: 0; list-style: none; }
nav ol.many { columns: 2; }

@media screen {
  body { background: #e4e7eb; }
  .report { padding: 6mm 0 1px; }
  section { width: ${width}mm; margin: 0 auto 6mm; padding: ${margins}; background: #fff; box-shadow: 0 1px 4px #0004; }
  .cover { min-height: ${height}mm; }
  nav a:hover { text-decoration: underline; }
}
@media print {
  .report { print-color-adjust: exact; -webkit-print-color-adjust: exact; }
  section.follows { margin-top: 22pt; }
}
`
}
