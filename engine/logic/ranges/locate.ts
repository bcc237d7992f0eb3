import { extremeOver, type Side } from '../../bounds/extreme'
import type { Box } from '../../values/cutPlan'
import type { Bound } from '../../values/measure'
import type { Logic, Source } from '../compile/logic'
import { HELPS, MIXED } from '../compile/structure'
import { endOfLaw, excess, opposite, type LawEnd } from '../failureModels/law'
import type { Chance, Diagram, EventChances } from '../kernel'
import { maximise } from './branchAndBound'
import { chanceOf, copyChances, newChances, setChance, spread } from './eventChances'
import { senseOf, type SettledSources } from './settledSources'
import type { Query } from './solver'
import { between, TurningVariables, type Setting, type Turning } from './turningVariables'
import type { VertexSearch } from './vertexSearch'

/** Where the top's probability is least or greatest over a box. */
export interface Located extends Omit<Bound, 'at'> {
  point: Float64Array
  chances: EventChances
  /** What finding it took, in visits to nodes. */
  cost: number
}

interface Turned extends Omit<Located, 'point'> {
  /** For each turning source: its position from 0 to 1 between its two ends, then its group's factors. */
  places: ArrayLike<number>[]
}

export interface Terrain {
  logic: Logic
  diagram: Diagram
  senses: Uint8Array
  settled: SettledSources
  vertices: VertexSearch
  /** What one evaluation costs, in visits to nodes. */
  cost: number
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

/** About what solving a small Markov model takes, in visits to nodes. */
const CHAIN_COST = 2500
const HALVINGS = 50
const COUPLED_EFFORT = 400
/** Slopes from the diagram's cofactors take about this many times as long as `maximise` counts for them. */
const SLOPES_WEIGHT = 10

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
  return {
    point,
    status,
    by,
    chances: chancesAt(point),
    cost: apart.cost + COUPLED_EFFORT * (terrain.cost + CHAIN_COST),
  }
}

/** Events that are free of each other have their extremes at a vertex. */
function atVertex(
  terrain: Terrain,
  turning: Turning[],
  base: EventChances,
  side: Side,
  effort: number,
  held?: number,
): Turned {
  const { vertices } = terrain
  const ends = { low: base, high: copyChances(base) }
  for (const { source, high } of turning) if (source.events[0] !== held) setChance(ends.high, source.events[0], high)
  const before = vertices.visits
  const { atHigh, proved } = vertices.extreme(ends, side, effort)
  const places = turning.map(
    ({
      source: {
        events: [event],
      },
    }) => {
      if (atHigh[event] === 1) setChance(base, event, chanceOf(ends.high, event))
      return [atHigh[event]]
    },
  )
  const status = proved ? 'proved' : 'searched'
  return {
    chances: base,
    places,
    status,
    by: proved ? 'branch and bound' : 'vertex search',
    cost: vertices.visits - before,
  }
}

/** The events of a common-cause group move together, and an extreme may lie inside the range of their parameters. */
function inBox(setting: Setting, turning: Turning[], side: Side, effort: number): Turned {
  const variables = new TurningVariables(setting, turning, side)
  const { point, status, by } = maximise(variables, variables.whole, effort / SLOPES_WEIGHT)
  const places = variables.starts.map((start, place) => point.subarray(start, variables.starts[place + 1]))
  return { chances: variables.chancesAt(point), places, status, by, cost: variables.visits }
}

/**
 * A source that acts in one sense goes to the end of its own range that this sense calls for. Only the others are
 * branched on, with about `effort` evaluations of the diagram.
 */
export function locate(terrain: Terrain, query: Query, side: Side, effort: number, kept?: Replacement): Located {
  const { logic, diagram, senses, shared, settled } = terrain
  const { box, time } = query
  const [point, scratch] = [box.low.slice(), box.low.slice()]
  const chances = newChances(logic.events.length)
  const located: Located = { point, chances, status: 'proved', by: 'monotone', cost: terrain.cost }
  const turning: (Turning & { low: LawEnd; high: LawEnd })[] = []
  const coupled: Choice[] = []
  const choose = (source: Source, values: number[]): void => {
    const { parameters } = source.law
    for (let place = 0; place < values.length; place++) point[parameters[place]] = values[place]
    if (shared.size > 0 && parameters.some((index) => shared.has(index))) coupled.push({ source, values })
  }
  let searched = false
  settled.place(box, time, side, point, chances)
  for (const source of settled.unsettled) {
    const { law, split } = source
    const sense = senseOf(source, senses)
    const end = sense === MIXED ? 'low' : sense === HELPS ? opposite(side) : side
    const low = endOfLaw(law, box, time, end, scratch)
    const other = sense === MIXED ? endOfLaw(law, box, time, 'high', scratch) : low
    const high = excess(other, low) > 0 ? other : low
    searched ||= low.searched || other.searched
    spread(logic, source, low, { low: box.low, high: box.low }, 'low', chances)
    if (high !== low || split?.factors.some((index) => box.low[index] < box.high[index])) {
      turning.push({ source, low, high })
    } else choose(source, low.values)
  }
  if (kept) setChance(chances, kept.event, kept.chance)
  if (turning.length > 0) {
    const { places, cost, ...found } = turning.some(({ source }) => source.split)
      ? inBox({ logic, diagram, senses, box, base: chances, held: kept?.event }, turning, side, effort)
      : atVertex(terrain, turning, chances, side, effort, kept?.event)
    Object.assign(located, found, { cost: located.cost + cost })
    turning.forEach((one, place) => {
      const { source, low, high } = one
      const position = places[place][0]
      const inside = position > 0 && position < 1
      choose(
        source,
        inside
          ? valuesReaching(between(one, position), source, low, high, query)
          : (position === 0 ? low : high).values,
      )
      source.split?.factors.forEach((index, offset) => (point[index] = places[place][1 + offset]))
    })
  }
  const agree = coupled.every(({ source, values }) =>
    source.law.parameters.every((index, at) => point[index] === values[at]),
  )
  if (!agree) return reconcile(terrain, query, side, located, coupled, kept)
  return searched ? { ...located, status: 'searched', by: 'gradient search' } : located
}
