import { extremeOver, type Side } from '../../bounds/extreme'
import type { Box } from '../../values/cutPlan'
import type { Bound } from '../../values/measure'
import type { Logic, Source } from '../compile/logic'
import { HELPS, MIXED } from '../compile/structure'
import { endOfLaw, excess, opposite, type LawEnd } from '../failureModels/law'
import type { Chance, Diagram, EventChances } from '../kernel'
import { maximise } from './branchAndBound'
import { newChances, setChance, spread } from './eventChances'
import type { Query } from './solver'
import { between, TurningVariables, type Turning } from './turningVariables'

/** Where the top's probability is least or greatest over a box. */
export interface Located extends Omit<Bound, 'at'> {
  point: Float64Array
  chances: EventChances
}

export interface Terrain {
  logic: Logic
  diagram: Diagram
  senses: Uint8Array
  /** The uncertain parameters that feed more than one source. */
  shared: ReadonlySet<number>
}

export interface Replacement {
  event: number
  chance: Chance
}

interface Choice {
  source: Source
  values: number[]
}

const HALVINGS = 50
const COUPLED_EFFORT = 400

export function senseOf({ events }: Source, senses: Uint8Array): number {
  return events.reduce((sense, event) => sense | senses[event], 0)
}

/** The values on the line between a law's two ends at which it has a given chance. */
function valuesReaching(wanted: Chance, source: Source, low: LawEnd, high: LawEnd, { box, time }: Query): number[] {
  const point = box.low.slice()
  const valuesAt = (share: number): number[] => low.values.map((x, place) => x + share * (high.values[place] - x))
  let [from, to] = [0, 1]
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (from + to) / 2
    valuesAt(middle).forEach((value, place) => (point[source.law.parameters[place]] = value))
    if (excess(source.law.at(point, time, box), wanted) < 0) from = middle
    else to = middle
  }
  return valuesAt((from + to) / 2)
}

/** Sources that share a parameter and want different values of it are searched together, the others staying put. */
function reconcile(
  terrain: Terrain,
  query: Query,
  side: Side,
  apart: Located,
  choices: Choice[],
  kept?: Replacement,
): Located {
  const { logic, diagram } = terrain
  const { box, time } = query
  const chancesAt = (point: Float64Array): EventChances => {
    for (const { source } of choices) {
      spread(logic, source, source.law.at(point, time, box), { low: point, high: point }, 'low', apart.chances)
    }
    if (kept) setChance(apart.chances, kept.event, kept.chance)
    return apart.chances
  }
  const variables = [
    ...new Set(choices.flatMap(({ source }) => [...source.law.parameters, ...(source.split?.factors ?? [])])),
  ]
  const around: Box = { low: apart.point.slice(), high: apart.point.slice() }
  for (const index of variables) [around.low[index], around.high[index]] = [box.low[index], box.high[index]]
  const odds = (point: Float64Array): number => {
    const { failure, success } = diagram.probability(chancesAt(point))
    return failure / success
  }
  const starts = choices.map(({ source, values }) => {
    const start = apart.point.slice()
    source.law.parameters.forEach((index, place) => (start[index] = values[place]))
    return start
  })
  const { point, status, by } = extremeOver({ value: odds }, around, side, {
    variables,
    starts,
    effort: COUPLED_EFFORT,
  })
  return { point, status, by, chances: chancesAt(point) }
}

/**
 * A source that acts in one sense goes to the end of its own range that this sense calls for. Only the others are
 * branched on, with about `effort` evaluations of the diagram.
 */
export function locate(terrain: Terrain, query: Query, side: Side, effort: number, kept?: Replacement): Located {
  const { logic, diagram, senses, shared } = terrain
  const { box, time } = query
  const [point, scratch] = [box.low.slice(), box.low.slice()]
  const located: Located = { point, chances: newChances(logic.events.length), status: 'proved', by: 'monotone' }
  const turning: (Turning & { low: LawEnd; high: LawEnd })[] = []
  const coupled: Choice[] = []
  const choose = (source: Source, values: number[]): void => {
    const { parameters } = source.law
    for (let place = 0; place < values.length; place++) point[parameters[place]] = values[place]
    if (shared.size > 0 && parameters.some((index) => shared.has(index))) coupled.push({ source, values })
  }
  let searched = false
  for (const source of logic.sources) {
    const sense = senseOf(source, senses)
    const low = endOfLaw(
      source.law,
      box,
      time,
      sense === MIXED ? 'low' : sense === HELPS ? opposite(side) : side,
      scratch,
    )
    const other = sense === MIXED ? endOfLaw(source.law, box, time, 'high', scratch) : low
    const high = excess(other, low) > 0 ? other : low
    searched ||= low.searched || other.searched
    spread(logic, source, low, { low: box.low, high: box.low }, 'low', located.chances)
    if (high !== low || source.split?.factors.some((index) => box.low[index] < box.high[index])) {
      turning.push({ source, low, high })
    } else choose(source, low.values)
  }
  if (kept) setChance(located.chances, kept.event, kept.chance)
  if (turning.length > 0) {
    const setting = { logic, diagram, senses, box, base: located.chances, held: kept?.event }
    const variables = new TurningVariables(setting, turning, side)
    const { point: best, status, by } = maximise(variables, variables.whole, effort)
    Object.assign(located, { chances: variables.chancesAt(best), status, by })
    turning.forEach((one, place) => {
      const { source, low, high } = one
      const position = best[variables.starts[place]]
      const inside = position > 0 && position < 1
      choose(
        source,
        inside
          ? valuesReaching(between(one, position), source, low, high, query)
          : (position === 0 ? low : high).values,
      )
      source.split?.factors.forEach((index, offset) => (point[index] = best[variables.starts[place] + 1 + offset]))
    })
  }
  const agree = coupled.every(({ source, values }) =>
    source.law.parameters.every((index, at) => point[index] === values[at]),
  )
  if (!agree) return reconcile(terrain, query, side, located, coupled, kept)
  return searched ? { ...located, status: 'searched', by: 'gradient search' } : located
}
