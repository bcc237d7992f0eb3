import type { Project } from '../project/types'
import { counted } from '../text/wording'
import { DEFAULT_DIGITS, formatNumber, formatShare } from '../values/text/format'
import { unitLabel } from '../values/text/unit'
import type { Interval, Quantity } from '../values/types'
import { markup, type Content, type Markup } from './markup'
import { printableArea, type Paper } from './paper'
import { typeset } from './prose'
import type { ReportSection } from './sections'

const MOST_ROWS = 2000
/** A table of no more rows than this stays on one page. */
const SHORT_TABLE = 15
/** More text than this might not fit a page, however few its rows. */
const MOST_KEPT = { letters: 2000, lines: 40 }
/** A word longer than this may break anywhere; if every word could, narrow columns would be squeezed to a letter. */
const LONG_WORD = /\S{19}/

export interface Column<Row> {
  title: Content
  /** A column whose cells are all undefined is left out. */
  cell: (row: Row, index: number) => Content
  numeric?: boolean
}

export interface Table<Row> {
  caption: string
  rows: readonly Row[]
  columns: Column<Row>[]
  mostRows?: number
  note?: string
  /** A sentence that introduces the table, and stays on its page. */
  lead?: string
  /** `narrow` is as wide as its cells need, `even` has equal columns after the first, and `steps` traces a value. */
  shape?: 'narrow' | 'even' | 'steps'
}

export function note(text: Content): Markup {
  return markup`<p class="note">${typeset(text)}</p>`
}

/** A user's own paragraphs, with their line breaks. */
export function written(text: string | undefined): Content {
  return !!text?.trim() && markup`<p class="written">${text.trim()}</p>`
}

/**
 * Keeps a short table on one page by setting it in an inline block, which cannot break. With `break-inside: avoid`,
 * Chromium 114 moves a table to the next page and then still breaks it at the row where it would have broken.
 */
function kept(table: Markup): Markup {
  const letters = table.source.replace(/<[^>]*>/g, '').length
  const lines = table.source.split(/<(?:tr|div|small)>/).length
  return letters > MOST_KEPT.letters || lines > MOST_KEPT.lines
    ? table
    : markup`<div class="kept"><div>${table}</div></div>`
}

export function bullets(items: readonly Content[]): Markup {
  return markup`<ul>${items.map((item) => markup`<li>${typeset(item)}</li>`)}</ul>`
}

export function refusal(heading: string, reasons: readonly string[]): Markup {
  const rest = reasons.length - SHORT_TABLE
  const listed =
    rest > 0 ? [...reasons.slice(0, SHORT_TABLE), `${counted(rest, 'more fault')} not listed here.`] : reasons
  return markup`<div class="alert"><p><b>${heading}</b></p>${bullets(listed)}</div>`
}

/** Names with their values, leaving out those that have none. */
export function facts(entries: readonly [name: string, value: Content][]): Content {
  const rows = entries.flatMap(([name, value]) =>
    value ? markup`<tr><th scope="row">${name}</th><td>${typeset(value)}</td></tr>` : [],
  )
  return rows.length > 0 && kept(markup`<table class="facts"><tbody>${rows}</tbody></table>`)
}

/** Text with a line of small type under it. */
export function withSmall(text: string, small: string | undefined): Content {
  return small ? [text, markup`<small>`, small, markup`</small>`] : text
}

function hasLongWord(content: Content): boolean {
  return Array.isArray(content) ? content.some(hasLongWord) : typeof content === 'string' && LONG_WORD.test(content)
}

/** What the chapters of one report share: its settings, and the numbering of headings, figures and tables. */
export class Writer {
  readonly contents: { number: number; title: string }[] = []
  readonly paper: Paper
  readonly area: { width: number; height: number }
  readonly digits: number
  private headings = 0
  private figures = 0
  private tables = 0

  constructor(
    readonly project: Project,
    private readonly sections: readonly ReportSection[],
  ) {
    this.paper = project.report?.paper === 'Letter' ? 'Letter' : 'A4'
    this.area = printableArea(this.paper)
    this.digits = project.settings?.digits ?? DEFAULT_DIGITS
  }

  has(section: ReportSection): boolean {
    return this.sections.includes(section)
  }

  number(x: number | undefined, digits = this.digits): Markup | undefined {
    return x === undefined ? undefined : markup`<span class="whole">${formatNumber(x, digits)}</span>`
  }

  range(range: Interval | undefined): Content {
    if (!range) return undefined
    const [low, high] = [this.number(range.low), this.number(range.high)]
    return low?.source === high?.source ? low : [low, ' to ', high]
  }

  percent(share: number | undefined): Markup | undefined {
    if (share === undefined) return undefined
    return markup`<span class="whole">${formatShare(share)}</span>`
  }

  duration(time: number): string {
    return `${formatNumber(time, 9)} ${this.project.timeUnit}`
  }

  withUnit(label: string, quantity: Quantity): string {
    const unit = unitLabel(quantity, this.project.timeUnit)
    return unit ? `${label} (${unit})` : label
  }

  /** A chapter starts a page, unless it `follows` on. Its body is written after it has its number. */
  chapter(title: string, body: () => Content, follows = false): Markup {
    const number = this.contents.length + 1
    this.contents.push({ number, title })
    this.headings = 0
    const heading = markup`<h2><span class="index">${number}</span> ${title}</h2>`
    // On the section itself, the break would let Chromium 114 cut a long table for the room left on the page before.
    const turn = !follows && markup`<div class="new-page"></div>`
    return markup`${turn}<section id="chapter-${number}" class="${follows && 'follows'}">${heading}${body()}</section>\n`
  }

  heading(title: string): Markup {
    return markup`\n<h3><span class="index">${this.contents.length}.${++this.headings}</span> ${title}</h3>`
  }

  figure(picture: Markup, caption: string): Markup {
    return markup`\n<figure>${picture}<figcaption><b>Figure ${++this.figures}.</b> ${typeset(caption)}</figcaption></figure>`
  }

  table<Row>({ caption, rows, columns, mostRows = MOST_ROWS, note: remark, lead, shape }: Table<Row>): Content {
    if (rows.length === 0) return lead && markup`<p>${typeset(lead)}</p>`
    const listed = rows.slice(0, mostRows)
    const filled = columns
      .map((column) => ({ ...column, cells: listed.map(column.cell) }))
      .filter(({ cells }) => cells.some((cell) => cell !== undefined))
    const look = (numeric: boolean | undefined, content: Content): Content =>
      (numeric || hasLongWord(content)) && markup` class="${[numeric && 'number ', hasLongWord(content) && 'long']}"`
    const head = filled.map(({ title, numeric }) => markup`<th scope="col"${look(numeric, title)}>${title}</th>`)
    const body = listed.map(
      (_, row) =>
        markup`<tr>${filled.map(({ cells, numeric }) => markup`<td${look(numeric, cells[row])}>${typeset(cells[row])}</td>`)}</tr>\n`,
    )
    const cutShort =
      rows.length > mostRows &&
      `Only the first ${mostRows.toLocaleString('en-US')} of ${counted(rows.length, 'row')} are listed. `
    const title = markup`<caption><b>Table ${++this.tables}.</b> ${caption}</caption>`
    const whole = markup`\n${lead && markup`<p class="lead">${typeset(lead)}</p>`}<table class="${shape}">${title}<thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>${(cutShort || remark) && note([cutShort, remark])}`
    return listed.length <= SHORT_TABLE ? kept(whole) : whole
  }
}
