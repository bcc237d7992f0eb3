import { modelTitle } from '../../analysis/words'
import type { ComparedCase } from '../../whatIf/compare'
import { comparisonRows, type ComparisonRow } from '../../whatIf/comparisonRows'
import { targetInWords, verdictInWords } from '../../whatIf/verdict'
import { fuzzyChart } from '../charts/fuzzyChart'
import { markup, type Content } from '../markup'
import { note, refusal, withSmall, type Column, type Writer } from '../writer'
import { isSolved, leadingMeasure, targetMarks, type Solved, type Studied } from './studied'

/** With the base beside them, as many as a page's width and a chart's pens keep apart. */
const SCENARIOS_TO_A_TABLE = 3
const LONGEST_UNBROKEN = 24

/** "0.1 to 0.2 (searched)" or "+0.1 (+5 %)", which may break only before its bracket. */
function bracketed(text: string): Content {
  return text
    .split(/ (?=\()/)
    .map((piece, index) => [
      index > 0 && ' ',
      piece.length > LONGEST_UNBROKEN ? piece : markup`<span class="whole">${piece}</span>`,
    ])
}

function small(text: string | undefined): Content {
  return text && markup`<small>${bracketed(text)}</small>`
}

/** The base, and the scenarios that change some input of the model. Empty if none does. */
export function tellingCases({ cases: [base, ...scenarios] }: Solved): ComparedCase[] {
  const telling = scenarios.filter(({ differences }) => differences.length > 0)
  return telling.length > 0 ? [base, ...telling] : []
}

/** What a decision rests on: for each case the leading measure, the cost and the verdict. */
export function casesTable(writer: Writer, solved: Solved, cases: ComparedCase[], mostRows?: number): Content {
  const { model, result } = solved
  const rows = comparisonRows(cases, writer.project.settings)
  const [leading, cost] = [leadingMeasure(solved)?.name, 'cost'].map((key) => rows.find((row) => row.key === key))
  const withBand = (row: ComparisonRow | undefined): Column<ComparedCase> => ({
    title: row?.label,
    numeric: true,
    cell: (_, index) => row && [row.cells[index]?.nominal ?? '–', small(row.cells[index]?.band)],
  })
  return writer.table({
    caption: `What if: each case’s nominal value and whole band.${cases[0].verdict && model.target ? ` Target: ${targetInWords(model.target, result)}.` : ''}`,
    rows: cases,
    mostRows,
    columns: [
      { title: 'Case', cell: ({ label }) => label },
      withBand(leading),
      {
        title: 'Change',
        numeric: true,
        cell: (_, index) => {
          const [amount, ratio] = leading?.cells[index]?.change?.split(/ (?=\()/) ?? []
          return amount && [amount, small(ratio)]
        },
      },
      withBand(cost),
      { title: 'Target', cell: ({ verdict }) => verdict && verdictInWords(verdict) },
    ],
  })
}

function sideBySide(writer: Writer, solved: Solved, cases: ComparedCase[]): Content {
  const { model } = solved
  const leading = leadingMeasure(solved)
  const series = cases.flatMap(({ label, result }) => {
    const measure = leading && result?.measures?.[leading.name]
    return measure ? [{ label, measure }] : []
  })
  const columns = cases.map(({ label }, index): Column<ComparisonRow> => ({
    title: label,
    numeric: true,
    cell: ({ cells }) => {
      const { nominal = '–', band, change } = cells[index] ?? {}
      return [markup`<b>${nominal}</b>`, small(band), small(change)]
    },
  }))
  return [
    leading &&
      writer.figure(
        fuzzyChart({
          title: leading.label,
          xLabel: leading.label,
          series,
          marks: targetMarks(model, leading.name),
          height: 200,
        }),
        `${leading.label} in each case.`,
      ),
    writer.table({
      caption: 'Each measure’s nominal value, its whole band, and its change from the base.',
      rows: comparisonRows(cases, writer.project.settings),
      shape: 'even',
      columns: [{ title: 'Measure', cell: ({ label }) => label }, ...columns],
    }),
  ]
}

function comparison(writer: Writer, solved: Solved): Content {
  const scenarios = solved.cases.slice(1)
  const [base, ...telling] = tellingCases(solved)
  const idle = scenarios.filter(({ result, differences }) => result && differences.length === 0)
  const notesOf = ({ ref }: ComparedCase): string | undefined =>
    writer.project.scenarios?.find(({ id }) => id === ref?.id)?.notes
  return [
    writer.heading(modelTitle(solved.model)),
    writer.table({
      caption: 'The inputs that differ from the base.',
      rows: telling.flatMap((scenario) =>
        scenario.differences.map((difference, index) => ({ ...difference, scenario, index })),
      ),
      columns: [
        {
          title: 'Scenario',
          cell: ({ scenario, index }) => (index === 0 ? withSmall(scenario.label, notesOf(scenario)) : ''),
        },
        { title: 'Input', cell: ({ label }) => label },
        { title: 'In the base', cell: ({ before = '–' }) => before },
        { title: 'In the scenario', cell: ({ after = '–' }) => after },
      ],
    }),
    telling.length > 0 && casesTable(writer, solved, [base, ...telling]),
    telling.map(
      (_, index) =>
        index % SCENARIOS_TO_A_TABLE === 0 &&
        sideBySide(writer, solved, [base, ...telling.slice(index, index + SCENARIOS_TO_A_TABLE)]),
    ),
    idle.length > 0 &&
      note(`Left out, as they change no input of this model: ${idle.map(({ label }) => `“${label}”`).join(', ')}.`),
    scenarios.map(({ label, refusal: reasons }) => reasons && refusal(`“${label}” could not be analysed.`, reasons)),
  ]
}

export function whatIfChapter(writer: Writer, studied: readonly Studied[]): Content {
  const compared = studied.filter(isSolved).filter(({ cases }) => cases.length > 0)
  return compared.length > 0 && writer.chapter('What-if', () => compared.map((solved) => comparison(writer, solved)))
}
