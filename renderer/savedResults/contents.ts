import {
  convertDuration,
  FIELDS,
  fieldsOf,
  formatNumber,
  inputDifferences,
  LAMBDA_TAU_INDICES,
  measureLabel,
  MEASURES,
  unitLabel,
  valueInWords,
  wholeBand,
  type AnalysisResult,
  type Component,
  type Measure,
  type MeasureInfo,
  type MeasureName,
  type Project,
  type SavedResult,
} from '@engine'
import type { ResultColumn } from '@/controls'

type Row = (string | number | undefined)[]

export interface SavedTable {
  title: string
  columns: ResultColumn<Row>[]
  /** Made only for the table in view. */
  rows: () => Row[]
  whenEmpty: string
}

export function measuresOf(result: AnalysisResult): { key: string; label: string; measure: Measure }[] {
  const withUnit = ({ label, quantity }: MeasureInfo): string => {
    const unit = unitLabel(quantity, result.timeUnit)
    return unit ? `${label} (${unit})` : label
  }
  const measures = (Object.keys(MEASURES) as MeasureName[]).map((key) => ({
    key,
    label: withUnit({ ...MEASURES[key], label: measureLabel(key, result) }),
    measure: result.measures?.[key],
  }))
  const indices = Object.entries(LAMBDA_TAU_INDICES).map(([key, info]) => ({
    key: `lambdaTau.${key}`,
    label: `Lambda-tau: ${withUnit(info)}`,
    measure: result.lambdaTau?.[key as keyof typeof LAMBDA_TAU_INDICES],
  }))
  return [...measures, ...indices].flatMap(({ measure, ...rest }) => (measure ? [{ ...rest, measure }] : []))
}

function table(title: string, headings: string[], rows: () => Row[], whenEmpty = 'There are none.'): SavedTable {
  const columns = headings.map((heading, at) => ({ key: heading, title: heading, value: (row: Row) => row[at] }))
  return { title, columns, rows, whenEmpty }
}

function dataOf(component: Component, project: Project): string {
  if (component.kind === 'switch') return component.failed ? 'failed' : 'working'
  if (component.kind === 'model') return `model ${component.model}`
  return fieldsOf(component.kind)
    .filter((field) => component[field] !== undefined)
    .map((field) => {
      const { label, quantity } = FIELDS[field]
      return `${label} ${valueInWords(component[field], quantity, project)}`
    })
    .join('; ')
}

/** A comparison solves both sides at one time, so `inputDifferences` leaves this out. */
function timeChange(then: Project, now: Project, model: string): Row[] {
  const timeIn = ({ models }: Project): number | undefined => models.find(({ id }) => id === model)?.time
  const [before, after] = [then, now].map((project) => {
    const time = timeIn(project)
    return time === undefined
      ? '–'
      : `${formatNumber(convertDuration(time, project.timeUnit, now.timeUnit), 10)} ${now.timeUnit}`
  })
  return before === after ? [] : [['Mission time', before, after]]
}

/** The tables beside a saved result's ranges: what was found then, what went in, and what has changed `now`. */
export function tablesOf({ inputs }: SavedResult, result: AnalysisResult, now: Project): SavedTable[] {
  const { model, scenario, cutSets, importance, states } = result
  const stillThere = now.models.some(({ id }) => id === model)
  const changes = (): Row[] => {
    const scenarioNow = now.scenarios?.find(({ id }) => id === scenario)?.id
    const differences = inputDifferences(
      { project: inputs, model, scenario },
      { project: now, model, scenario: scenarioNow },
    )
    const rows = differences.map(({ label, before = '–', after = '–' }): Row => [label, before, after])
    return [...timeChange(inputs, now, model), ...rows]
  }
  return [
    cutSets &&
      table('Cut sets', [`Likeliest ${cutSets.top.length} of ${cutSets.count}`, 'Probability'], () =>
        cutSets.top.map(({ events, probability }) => [events.join(', '), probability]),
      ),
    importance &&
      table('Importance', ['Event', 'Birnbaum', 'Criticality', 'RAW', 'RRW'], () =>
        importance.map(({ id, birnbaum, criticality, raw, rrw }) => [id, birnbaum, criticality, raw, rrw]),
      ),
    states &&
      table('States', ['State', 'Probability', 'Lowest', 'Highest'], () =>
        states.map(({ id, probability }) => {
          const band = wholeBand(probability)
          return [id, probability.nominal, band?.low, band?.high]
        }),
      ),
    table(
      'Inputs',
      ['Component', 'Name', 'Data'],
      () => inputs.components.map((component) => [component.id, component.name, dataOf(component, inputs)]),
      'The project had no components.',
    ),
    stillThere
      ? table('Changed since', ['Input', 'Then', 'Now'], changes, 'No input of this model has changed since.')
      : table('Changed since', [], () => [], `The project no longer has a model with the id ${model}.`),
  ].filter((entry) => entry !== undefined)
}
