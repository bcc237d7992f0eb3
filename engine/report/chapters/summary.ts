import { answerInWords, modelTitle } from '../../analysis/words'
import { counted } from '../../text/wording'
import { markup, type Content, type Markup } from '../markup'
import { heightOfText, typeset } from '../prose'
import { facts, type Writer } from '../writer'
import { importanceFigure } from './importance'
import { answerOf, keyFindings } from './keyFindings'
import { warningsOf } from './record'
import { membershipFigure } from './results'
import { isSolved, leadingMeasure, type Solved, type Studied } from './studied'
import { casesTable, tellingCases } from './whatIf'

const HOW_SURE =
  'Some of the data is known only as a range, so an answer is a range too. Its outer limits come from the least and ' +
  'most favourable values that the data allows; α, from 0 to 1, grades how plausible a value is.'
const UNDECIDED = ' A target is undecided where the range lies on both sides of it.'

/** Heights in pixels. The summary is filled from these estimates, so that it never passes one page. */
const TITLE_AND_CLOSE = 160
const CURVE = { least: 150, most: 220, caption: 70 }
const BARS = 5
const BARS_WITH_CAPTION = 175
const TABLE_HEAD = 80

function answerText(one: Studied): string {
  return isSolved(one)
    ? answerInWords(one.result, one.model)
    : `${modelTitle(one.model)} could not be analysed; its chapter says why.`
}

function heightInFull(writer: Writer, one: Studied): number {
  const { width } = writer.area
  const rows = isSolved(one) ? keyFindings(writer, one) : []
  const answer = heightOfText(answerText(one), width - 32, 11) + 44
  return rows.reduce((sum, [, text]) => sum + heightOfText(text, width * 0.78 - 14, 9.5) + 8, answer)
}

function roomLeft(writer: Writer, studied: readonly Studied[]): number {
  return studied.reduce((room, one) => room - heightInFull(writer, one), writer.area.height - TITLE_AND_CLOSE)
}

/** Whether the page holds each model's findings. If not, it holds the answers, and the chapters the findings. */
export function isSummarisedInFull(writer: Writer, studied: readonly Studied[]): boolean {
  return studied.length === 1 || roomLeft(writer, studied) >= 0
}

/** How many rows of these heights a table can have in the room. */
function rowsThatFit(heights: readonly number[], room: number): number {
  let left = room - TABLE_HEAD
  return heights.filter((height) => (left -= height) >= 0).length
}

function hasBand(solved: Solved): boolean {
  return !!leadingMeasure(solved)?.measure.curves.length
}

/** For a report on one model: its scenarios, its curve and its main causes, as far as there is room. */
function illustrations(writer: Writer, solved: Solved, space: number): Content {
  let room = space
  const take = (height: number): boolean => room >= height && (room -= height) >= 0
  const cases = tellingCases(solved)
  const heights = cases.map(({ label }) => Math.max(40, heightOfText(label, writer.area.width / 5, 8.5) + 8))
  const fitting = rowsThatFit(heights, room)
  const withCases = fitting > 1 && take(heights.slice(0, fitting).reduce((sum, height) => sum + height, TABLE_HEAD))
  const height = Math.round(Math.min(CURVE.most, Math.max(CURVE.least, room - BARS_WITH_CAPTION - CURVE.caption - 1)))
  return [
    hasBand(solved) && take(height + CURVE.caption) && membershipFigure(writer, solved, { height }),
    take(BARS_WITH_CAPTION) && importanceFigure(writer, solved, BARS),
    withCases && casesTable(writer, solved, cases, fitting),
  ]
}

/** The answers, with their findings in small type if the page holds them all, or else with their verdicts alone. */
function answersTable(writer: Writer, studied: readonly Studied[]): Content {
  const { width, height } = writer.area
  const all = studied.map((one) => ({
    answer: answerText(one),
    findings: isSolved(one) ? keyFindings(writer, one) : [],
  }))
  const fitting = (rows: typeof all): number => {
    const heights = rows.map(({ answer, findings }) =>
      findings.reduce(
        (sum, finding) => sum + heightOfText(finding.join(': '), width - 14, 7.5),
        heightOfText(answer, width - 14, 8.5) + 8,
      ),
    )
    return rowsThatFit(heights, height - TITLE_AND_CLOSE)
  }
  const isWhole = fitting(all) === all.length
  const rows = isWhole
    ? all
    : all.map(({ answer, findings }) => ({ answer, findings: findings.filter(([name]) => name === 'Target') }))
  return writer.table({
    caption: `The answer of each model.${isWhole ? '' : ' Its chapter opens with its single points of failure, and what to fix and to measure first.'}`,
    rows,
    mostRows: Math.max(1, fitting(rows)),
    columns: [
      {
        title: 'Answer',
        cell: ({ answer, findings }) => [
          answer,
          findings.map(([name, text]) => markup`<small><b>${name}:</b> ${typeset(text)}</small>`),
        ],
      },
    ],
  })
}

export function summaryChapter(writer: Writer, studied: readonly Studied[], projectWarnings: number): Markup {
  const warnings = studied.reduce((count, one) => count + warningsOf(one).length, projectWarnings)
  const inFull = (one: Studied): Content =>
    isSolved(one)
      ? [
          answerOf(one),
          facts(keyFindings(writer, one)),
          studied.length === 1 && illustrations(writer, one, roomLeft(writer, studied)),
        ]
      : markup`<div class="alert"><p><b>${answerText(one)}</b></p></div>`
  const isUndecided = studied.some(({ verdict }) => verdict?.outcome === 'undecided')
  return writer.chapter('Summary', () => [
    studied.length === 0 && markup`<p>The report covers no model, so it has no results.</p>`,
    isSummarisedInFull(writer, studied) ? studied.map(inFull) : answersTable(writer, studied),
    studied.filter(isSolved).some(hasBand) &&
      markup`<p><b>How sure this is.</b> ${HOW_SURE}${isUndecided && UNDECIDED}</p>`,
    warnings > 0 &&
      markup`<p><b>The analysis gave ${counted(warnings, 'warning')}</b>; see the last chapter before relying on these results.</p>`,
  ])
}
