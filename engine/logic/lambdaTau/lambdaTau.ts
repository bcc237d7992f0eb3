import type { Side } from '../../bounds/extreme'
import { LimitError } from '../../project/problems'
import type { Box } from '../../values/cutPlan'
import { supportOf } from '../../values/layers'
import type { Bound, Measure, Range } from '../../values/measure'
import { formatNumber } from '../../values/text/format'
import { opposite } from '../failureModels/law'
import type { SetFamily } from '../kernel'
import { nestedMeasure } from '../ranges/nested'
import type { Run } from '../run'
import { classicRanges, MOST_CLASSIC_CUT_SETS } from './classicIndices'
import { exactEnds, indicesFrom, type Ends } from './exactIndices'
import { mapIndices, type Indices } from './indices'
import { rateOf, sumsAt, timeOf } from './sums'

/** An event's parameters. `repair` is a time, or a rate if `inverted`. */
interface Item {
  id: string
  rate: number
  repair: number
  inverted: boolean
}

const GREATEST_LOAD = 0.1
const MOST_NAMED = 10
/** A pass over the cut sets for both sums, in evaluations of the diagram. */
const SUMS_COST = 4
/** The bounds of a box that need more than a corner, and the passes that each takes at the least. */
const BOUNDS_PER_BOX = 6
const LEAST_EFFORT = 16
const MOST_EFFORT = 20_000
const PROOF_WORK = 1e8

/** The events as repairable items, or the reason why they are not. */
function itemsOf(run: Run): Item[] | string {
  if (!run.coherent) return 'the model has negation.'
  const items: Item[] = []
  for (const { id, data, split } of run.logic.sources) {
    if (split) return `${id} is a common cause, and the method takes independent components only.`
    const { failureRate: rate, repairTime, repairRate } = data?.fields ?? {}
    const repair = repairTime ?? repairRate
    if (data?.component.kind !== 'repairable' || rate === undefined || repair === undefined) {
      return `${id} is not a repairable component; every component needs a failure rate and a repair time.`
    }
    const inverted = repairTime === undefined
    if (inverted && supportOf(run.study.parameters[repair].layers).low === 0)
      return `the repair rate of ${id} can be 0.`
    items.push({ id, rate, repair, inverted })
  }
  return items.length > 0 ? items : 'the model has no components that fail.'
}

function ratesAndTimes(items: readonly Item[], box: Box): Box {
  const end = (side: Side): Float64Array => {
    const point = new Float64Array(2 * items.length)
    items.forEach(({ rate, repair, inverted }, event) => {
      point[rateOf(event)] = box[side][rate]
      point[timeOf(event)] = inverted ? 1 / box[opposite(side)][repair] : box[side][repair]
    })
    return point
  }
  return { low: end('low'), high: end('high') }
}

function boundOf(run: Run, items: readonly Item[], { point, status, by }: Ends[Side]): Bound {
  const parameters = run.plan.nominal.slice()
  items.forEach(({ rate, repair, inverted }, event) => {
    parameters[rate] = point[rateOf(event)]
    parameters[repair] = inverted ? 1 / point[timeOf(event)] : point[timeOf(event)]
  })
  const at = run.study.valuesAt(parameters)
  return at ? { status, by, at } : { status, by }
}

function exactRanges(run: Run, items: readonly Item[], family: SetFamily, boxes: Box[]): Indices<Range>[] {
  const cost = boxes.length * BOUNDS_PER_BOX * SUMS_COST * run.exact.cost
  if (!run.settings.partsNamed && cost * LEAST_EFFORT > run.work) {
    throw new LimitError('Its bounds would take long on a model of this size; ask for the part lambdaTau by name.')
  }
  const effort = Math.min(MOST_EFFORT, Math.max(LEAST_EFFORT, PROOF_WORK / cost))
  return boxes.map((box, done) => {
    run.context.onProgress?.({ stage: 'Lambda-tau', fraction: done / boxes.length })
    const ends = exactEnds(family, box, run.time, effort)
    return mapIndices((index) => {
      const { low, high } = ends[index]
      const [least, most] = [low, high].map(({ point }) => indicesFrom(sumsAt(family, point), run.time)[index])
      return {
        low: Math.min(least, most),
        high: most,
        lowBound: boundOf(run, items, low),
        highBound: boundOf(run, items, high),
      }
    })
  })
}

function listedRanges(run: Run, family: SetFamily, boxes: Box[]): Indices<Range>[] {
  if (boxes.length === 0) return []
  const count = family.countByOrder().reduce((sum, some) => sum + some, 0n)
  if (count > MOST_CLASSIC_CUT_SETS) {
    throw new LimitError(
      `Classic lambda-tau lists every cut set, and ${count} are past its limit of ${MOST_CLASSIC_CUT_SETS}; use the exact method.`,
    )
  }
  const sets = family.shortest(Number(count))
  return boxes.map((box) => classicRanges(sets, box, run.time))
}

function warnOfLoad(run: Run, items: readonly Item[], points: Float64Array[], family: SetFamily): void {
  const greatest = (load: (point: Float64Array) => number): number => Math.max(...points.map(load))
  const heavy = [
    { id: 'the system', load: greatest((point) => sumsAt(family, point).load) },
    ...items.map(({ id }, event) => ({ id, load: greatest((point) => point[rateOf(event)] * point[timeOf(event)]) })),
  ].filter(({ load }) => load > GREATEST_LOAD)
  if (heavy.length === 0) return
  const named = heavy.slice(0, MOST_NAMED).map(({ id, load }) => `${formatNumber(load, 3)} for ${id}`)
  const more = heavy.length > named.length ? ` and over ${GREATEST_LOAD} for ${heavy.length - named.length} more` : ''
  run.warn(
    'lambda-tau-load',
    `Failure rate × repair time reaches ${named.join(', ')}${more}. Lambda-tau is rough above ${GREATEST_LOAD}: prefer the exact unavailability.`,
  )
}

/** The lambda-tau indices of a coherent model of repairable components. */
export function lambdaTauOf(run: Run): Indices<Measure> | undefined {
  const items = itemsOf(run)
  if (typeof items === 'string') return run.skip('Lambda-tau does', items)
  const family = run.diagram.cutSets()
  if (family.countByOrder()[0] > 0n)
    return run.skip('Lambda-tau does', 'the system is failed whatever its components do.')
  const { plan } = run
  const boxes = plan.boxes.map((box) => ratesAndTimes(items, box))
  const point = ratesAndTimes(items, { low: plan.nominal, high: plan.nominal }).low
  const ranges =
    run.settings.method === 'exact' ? exactRanges(run, items, family, boxes) : listedRanges(run, family, boxes)
  warnOfLoad(run, items, [point, ...plan.curves.map(({ levels }) => boxes[levels[0].box].high)], family)
  const nominal = indicesFrom(sumsAt(family, point), run.time)
  return mapIndices((index) =>
    nestedMeasure(
      plan,
      nominal[index],
      ranges.map((range) => range[index]),
    ),
  )
}
