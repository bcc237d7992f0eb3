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

function sideBySide(writer: Writer, solved: Solved, cases: ComparedCase[]): Content {
  const { model, result } = solved
  const leading = leadingMeasure(solved)
  const series = cases.flatMap(({ label, result }) => {
    const measure = leading && result?.measures?.[leading.name]
    return measure ? [{ label, measure }] : []
  })
  const columns = cases.map(({ label }, index): Column<ComparisonRow> => ({
    title: label,
    numeric: true,
    cell: ({ cells }) => {
      const { nominal = '–', band, change, trend } = cells[index] ?? {}
      return [markup`<b>${nominal}</b>`, withSmall('', band), withSmall('', trend ? `${change}, ${trend}` : change)]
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
      columns: [{ title: 'Measure', cell: ({ label }) => label }, ...columns],
    }),
    model.target &&
      writer.table({
        caption: `The target: ${targetInWords(model.target, result)}.`,
        rows: cases.filter(({ verdict }) => verdict),
        columns: [
          { title: 'Case', cell: ({ label }) => label },
          { title: 'Verdict', cell: ({ verdict }) => verdict && verdictInWords(verdict) },
        ],
      }),
  ]
}

function comparison(writer: Writer, solved: Solved): Content {
  const [base, ...scenarios] = solved.cases
  const telling = scenarios.filter(({ differences }) => differences.length > 0)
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
    telling.map(
      (_, index) =>
        index % SCENARIOS_TO_A_TABLE === 0 &&
        sideBySide(writer, solved, [base, ...telling.slice(index, index + SCENARIOS_TO_A_TABLE)]),
    ),
    idle.length > 0 && note(`No input of this model changes in: ${idle.map(({ label }) => label).join('; ')}.`),
    scenarios.map(({ label, refusal: reasons }) => reasons && refusal(`“${label}” could not be analysed.`, reasons)),
  ]
}

export function whatIfChapter(writer: Writer, studied: readonly Studied[]): Content {
  const compared = studied.filter(isSolved).filter(({ cases }) => cases.length > 0)
  return compared.length > 0 && writer.chapter('What-if', () => compared.map((solved) => comparison(writer, solved)))
}
