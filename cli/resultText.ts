import {
  answerInWords,
  curveLabel,
  formatNumber,
  headlineMeasure,
  isSearched,
  LAMBDA_TAU_INDICES,
  measureLabel,
  MEASURES,
  outageInWords,
  plausibleBand,
  targetInWords,
  unitLabel,
  verdictInWords,
  verdictOf,
  wholeBand,
  yearlyOutage,
  type AnalysisResult,
  type Interval,
  type LambdaTauIndex,
  type Measure,
  type MeasureName,
  type MinimalSets,
  type Model,
  type Project,
  type Quantity,
} from '@engine'
import { printable } from './failure'
import { table } from './table'

const DIGITS = 6

interface Style {
  number: (x: number | undefined) => string
  range: (range: Interval | undefined) => string
  named: (label: string, quantity: Quantity) => string
}

function section(title: string, lines: string[]): string[] {
  return ['', title, ...lines]
}

function measureTable(rows: [string, Measure][], first: string, { number, range }: Style): string[] {
  if (rows.every(([, { curves }]) => curves.length === 0))
    return table(
      [first, 'Value'],
      rows.map(([label, { nominal }]) => [label, number(nominal)]),
    )
  return table(
    [first, 'Nominal', 'Most plausible', 'Whole band', 'Centroid'],
    rows.map(([label, measure]) => [
      label,
      number(measure.nominal),
      range(plausibleBand(measure)),
      range(wholeBand(measure)) + (isSearched(measure) ? ' (searched)' : ''),
      measure.curves.length > 0 ? range(measure.centroid) : '',
    ]),
  )
}

function alphaTable({ curves }: Measure, twoShapes: boolean | undefined, { number, range }: Style): string[] {
  const alphas = [...new Set(curves.flatMap(({ cuts }) => cuts.map(({ alpha }) => alpha)))].sort((x, y) => x - y)
  const labels = curves.map((curve) => curveLabel(curve, twoShapes))
  return table(
    [twoShapes ? 'α (β)' : 'α', ...labels],
    alphas.map((alpha) => [
      twoShapes ? `${number(alpha)} (${number(1 - alpha)})` : number(alpha),
      ...curves.map(({ cuts }) => range(cuts.find((cut) => cut.alpha === alpha))),
    ]),
  )
}

function setsSection(name: string, { count, byOrder, top }: MinimalSets, { number }: Style): string[] {
  const orders = Object.entries(byOrder).map(([order, sets]) => `${sets} of order ${order}`)
  const hasProbability = top.some(({ probability }) => probability !== undefined)
  const rows = top.map(({ events, probability, share }) => [
    ...(hasProbability ? [number(probability), share === undefined ? '' : `${formatNumber(share * 100, 3)} %`] : []),
    events.join(', ') || '(always)',
  ])
  return section(`${name}: ${count}${orders.length > 0 ? ` (${orders.join(', ')})` : ''}`, [
    ...(rows.length > 0 ? table([...(hasProbability ? ['Probability', 'Share'] : []), 'Events'], rows) : []),
    ...(String(top.length) === count
      ? []
      : [`  Only the ${top.length} ${hasProbability ? 'likeliest' : 'shortest'} are listed.`]),
  ])
}

function* sections(result: AnalysisResult, headline: MeasureName | undefined, style: Style): Generator<string[]> {
  const { number, range, named } = style
  const share = (fraction: number | undefined): string =>
    fraction === undefined ? '' : `${formatNumber(fraction * 100, 3)} %`
  if (result.measures) {
    const measures = Object.entries(result.measures) as [MeasureName, Measure][]
    yield [
      '',
      ...measureTable(
        measures.map(([name, measure]) => [named(measureLabel(name, result), MEASURES[name].quantity), measure]),
        'Measure',
        style,
      ),
    ]
    const shown = headline && result.measures[headline]
    if (headline && shown?.curves.length)
      yield section(`${measureLabel(headline, result)} by level`, alphaTable(shown, result.twoShapes, style))
  }
  if (result.methodGap) yield ['', result.methodGap.explanation]
  if (result.sil) {
    const { supported, best } = result.sil
    const level = (sil: number): string => (sil === 0 ? 'no SIL' : `SIL ${sil}`)
    yield [
      '',
      `The whole band supports ${level(supported)}${best > supported ? `; its favourable end reaches ${level(best)}` : ''}.`,
    ]
  }
  if (result.lambdaTau) {
    const indices = Object.entries(result.lambdaTau) as [LambdaTauIndex, Measure][]
    const label = (index: LambdaTauIndex): string =>
      named(LAMBDA_TAU_INDICES[index].label, LAMBDA_TAU_INDICES[index].quantity)
    yield section(
      'Lambda-tau',
      measureTable(
        indices.map(([index, measure]) => [label(index), measure]),
        'Index',
        style,
      ),
    )
    // Without the measures, the indices are the answer, and the levels asked for are theirs.
    for (const [index, measure] of result.measures ? [] : indices) {
      if (measure.curves.length > 0)
        yield section(`${label(index)} by level`, alphaTable(measure, result.twoShapes, style))
    }
  }
  if (result.cutSets) yield setsSection('Minimal cut sets', result.cutSets, style)
  if (result.pathSets) yield setsSection('Minimal path sets', result.pathSets, style)
  if (result.importance) {
    const rows = result.importance.map((row) => [
      row.id,
      ...[row.criticality, row.birnbaum, row.diagnostic, row.raw, row.rrw, row.fii].map(number),
      share(row.widthShare),
    ])
    yield section(
      'Importance',
      table(['Event', 'Criticality', 'Birnbaum', 'Diagnostic', 'RAW', 'RRW', 'FII', 'Share of width'], rows),
    )
  }
  if (result.states)
    yield section(
      'States',
      measureTable(
        result.states.map(({ id, probability }) => [id, probability]),
        'State',
        style,
      ),
    )
  if (result.sensitivity) {
    const rows = result.sensitivity.map(({ label, effect, widthShare }) => [label, number(effect), share(widthShare)])
    yield section('Sensitivity', table(['Parameter', 'Effect on availability', 'Share of width'], rows))
  }
  if (result.nodes)
    yield section(
      'Nodes',
      table(
        ['Kind', 'Id', 'Probability'],
        result.nodes.map(({ kind, id, probability }) => [kind, id, number(probability)]),
      ),
    )
  for (const { measure, times, nominal, bands } of result.overTime ?? []) {
    const header = [
      named('Time', 'duration'),
      'Nominal',
      ...bands.map(({ alpha, searched }) => `α = ${alpha}${searched ? ' (searched)' : ''}`),
    ]
    const rows = times.map((time, at) => [
      number(time),
      number(nominal[at]),
      ...bands.map(({ ranges }) => range(ranges[at])),
    ])
    yield section(`${measureLabel(measure, result)} over time`, table(header, rows))
  }
  if (result.warnings.length > 0)
    yield section(
      'Warnings',
      result.warnings.map(({ message }) => `  - ${message}`),
    )
}

function targetAndCost(result: AnalysisResult, { target, outageCostPerHour }: Model, { settings }: Project): string[] {
  const [verdict, outage] = [verdictOf(result, target), yearlyOutage(result, outageCostPerHour)]
  return [
    ...(target && verdict ? [`Target: ${targetInWords(target, result)}. ${verdictInWords(verdict)}.`] : []),
    ...(outage?.cost ? [`Downtime a year: ${outageInWords(outage, settings?.currency)}.`] : []),
  ]
}

/** A result as tables for a person. */
export function resultAsText(result: AnalysisResult, project: Project): string {
  const number = (x: number | undefined): string =>
    x === undefined ? '' : formatNumber(x, project.settings?.digits ?? DIGITS)
  const style: Style = {
    number,
    range: (range) => (range ? [...new Set([range.low, range.high].map(number))].join(' to ') : ''),
    named: (label, quantity) =>
      unitLabel(quantity, result.timeUnit) ? `${label} (${unitLabel(quantity, result.timeUnit)})` : label,
  }
  const model = project.models.find(({ id }) => id === result.model)
  const conditions = [
    `model ${result.model}`,
    `${result.method} method`,
    ...(result.time === undefined ? [] : [`time ${number(result.time)} ${result.timeUnit}`]),
    ...(result.scenario === undefined ? [] : [`scenario ${result.scenario}`]),
  ]
  const answer = model && answerInWords(result, model)
  return [
    [`${project.title ?? 'Untitled study'}: ${conditions.join(', ')}`],
    answer ? ['', answer, ...targetAndCost(result, model, project)] : [],
    ...sections(result, model && headlineMeasure(result, model), style),
  ]
    .flat()
    .map(printable)
    .join('\n')
}
