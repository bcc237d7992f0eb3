import { answerInWords, headlineMeasure, modelTitle } from '../../analysis/words'
import { wholeBand } from '../../values/bands'
import { comparisonRows } from '../../whatIf/comparisonRows'
import { verdictInWords } from '../../whatIf/verdict'
import { markup, type Content, type Markup } from '../markup'
import { bullets, counted, note, type Writer } from '../writer'
import { answerOf, keyFindings, targetFact } from './keyFindings'
import { warningsOf } from './record'
import { membershipFigure } from './results'
import { isSolved, leadingMeasure, type Solved, type Studied } from './studied'

/** What one page holds: the findings of this many models, or else the answers of that many. */
const MODELS_IN_FULL = 2
const MODELS_LISTED = 14
const SCENARIOS_LISTED = 4

export function isSummarisedInFull(studied: readonly Studied[]): boolean {
  return studied.length <= MODELS_IN_FULL
}

function scenariosInBrief(writer: Writer, solved: Solved): Content {
  const name = leadingMeasure(solved)?.name
  const row = comparisonRows(solved.cases, writer.project.settings).find(({ key }) => key === name)
  const lines = solved.cases.flatMap(({ label, differences, verdict }, index) => {
    const cell = row?.cells[index]
    if (!row || !cell || differences.length === 0) return []
    const target = verdict ? ` Target: ${verdictInWords(verdict).replace(/^./, (first) => first.toLowerCase())}.` : ''
    return markup`<b>${label}.</b> ${row.label} ${cell.nominal}, ${cell.trend ? `${cell.trend}: ` : ''}${cell.change}.${target}`
  })
  const rest = lines.length - SCENARIOS_LISTED
  return (
    lines.length > 0 && [
      markup`<h4>What if</h4>`,
      bullets(lines.slice(0, SCENARIOS_LISTED)),
      rest > 0 && note(`The chapter “What-if” has ${counted(rest, 'more scenario')}.`),
    ]
  )
}

function answersTable(writer: Writer, studied: readonly Studied[]): Content {
  return writer.table({
    caption:
      'The answer of each model. Its chapter opens with its single points of failure, and what to fix and to measure first.',
    rows: studied,
    mostRows: MODELS_LISTED,
    columns: [
      {
        title: 'Answer',
        cell: (one) =>
          isSolved(one)
            ? answerInWords(one.result, one.model)
            : markup`<b>${modelTitle(one.model)} could not be analysed.</b>`,
      },
      { title: 'Target', cell: (one) => (isSolved(one) ? targetFact(one) : undefined) },
      { title: 'Single points', numeric: true, cell: ({ result }) => result?.cutSets?.singlePoints.length },
    ],
  })
}

function hasBand({ model, result }: Solved): boolean {
  const name = headlineMeasure(result, model)
  const measure = name && result.measures?.[name]
  return !!measure && wholeBand(measure) !== undefined
}

export function summaryChapter(writer: Writer, studied: readonly Studied[]): Markup {
  const warnings = studied.reduce((count, one) => count + warningsOf(one).length, 0)
  const isAlone = studied.length === 1
  const inFull = (one: Studied): Content => [
    answerOf(one),
    isSolved(one) && [
      keyFindings(writer, one),
      isAlone && [membershipFigure(writer, one, 190), scenariosInBrief(writer, one)],
    ],
  ]
  return writer.chapter('Summary', () => [
    studied.length === 0 && markup`<p>The report covers no model, so it has no results.</p>`,
    isSummarisedInFull(studied) ? studied.map(inFull) : answersTable(writer, studied),
    studied.filter(isSolved).some(hasBand) &&
      markup`<h4>How sure this is</h4><p>Some of the data is known only as a range, so an answer is a range too. Its outer limits come from the least and most favourable values that the data allows; α, from 0 to 1, grades how plausible a value is.</p>`,
    warnings > 0 &&
      markup`<p><b>The analysis gave ${counted(warnings, 'warning')}</b>; see the last chapter before relying on these results.</p>`,
  ])
}
