import { error, warning, type ItemRef } from '../project/problems'
import { NO_PARAMETER, type Study } from '../project/study'
import type { MarkovModel } from '../project/types'
import type { Box } from '../values/cutPlan'
import type { Chain, Start } from './chain'

/** A sum this near 1 is 1. */
export const ROUNDING = 1e-9
/** What is left of a sum of 1 after handing it out is rounding below this. */
const CRUMB = 4 * Number.EPSILON

function sumOf<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + valueOf(item), 0)
}

export function compileStart(study: Study, model: MarkovModel): Start {
  const shares: Start['shares'] = []
  let complete = true
  for (const [state, { id, initial }] of model.states.entries()) {
    if (initial === undefined) continue
    const item: ItemRef = { kind: 'state', id, model: model.id, field: 'initial' }
    const parameter = study.addParameter(initial, 'probability', `State ${id}: initial probability`, item)
    if (parameter === NO_PARAMETER) {
      complete = false
      continue
    }
    const { inner, outer } = study.parameters[parameter].layers
    const middle = (corner: 1 | 2): number => (inner.corners[corner] + outer.corners[corner]) / 2
    shares.push({ state, parameter, core: [middle(1), middle(2)] })
  }
  if (shares.length === 0 || !complete) return { shares, sumsToOne: true }

  const [least, most] = [0, 1].map((end) => sumOf(shares, ({ core }) => core[end]))
  const item: ItemRef = { kind: 'model', id: model.id, field: 'initial' }
  const says = (qualifier: string, sum: number): string =>
    `Model ${model.id}: the initial probabilities sum to ${least < most ? qualifier : ''}${Number(sum.toPrecision(10))}`
  if (least > 1 + ROUNDING) {
    const states = shares.slice(0, 8).map(({ state }) => model.states[state].id)
    const remedy = `Lower some (they are on ${states.join(', ')}${shares.length > 8 ? ' and others' : ''}), or normalise them.`
    study.problems.push(error('initial-sum', `${says('at least ', least)}, which is more than 1. ${remedy}`, item))
    return { shares, sumsToOne: false }
  }
  if (most < 1 - ROUNDING) {
    const effect = 'They are used as given, and the missing share counts as down. Normalise them if that is not meant.'
    study.problems.push(warning('initial-sum', `${says('at most ', most)}, not 1. ${effect}`, item))
    return { shares, sumsToOne: false }
  }
  // A layer whose cores miss 1 has no vector of that sum at its top, so its cuts could not nest.
  for (const layer of ['inner', 'outer'] as const) {
    const [low, high] = [1, 2].map((corner) =>
      sumOf(shares, ({ parameter }) => study.parameters[parameter].layers[layer].corners[corner]),
    )
    if (low <= 1 + ROUNDING && high >= 1 - ROUNDING) continue
    const nearest = Number((low > 1 ? low : high).toPrecision(10))
    const message = `Model ${model.id}: on the ${layer} layer the initial probabilities sum to ${nearest} at best, not 1. They are used as given; adjust that layer's cores if that is not meant.`
    study.problems.push(warning('initial-sum', message, item))
    return { shares, sumsToOne: false }
  }
  return { shares, sumsToOne: true }
}

/** The states that the chain may start in. */
export function startStates({ start }: Chain): number[] {
  return start.shares.length > 0 ? start.shares.map(({ state }) => state) : [0]
}

export function startVector({ ids, start }: Chain, point: Float64Array): Float64Array {
  const vector = new Float64Array(ids.length)
  if (start.shares.length === 0) vector[0] = 1
  for (const { state, parameter } of start.shares) vector[state] = point[parameter]
  return vector
}

/** What the initial probabilities lack of a sum of 1; negative where they exceed it. */
export function shortfallAt({ shares }: Start, point: Float64Array): number {
  const shortfall = shares.length > 0 ? 1 - sumOf(shares, ({ parameter }) => point[parameter]) : 0
  return Math.abs(shortfall) <= ROUNDING ? 0 : shortfall
}

/** The point with its initial probabilities the same fraction along every core, so that they sum to 1. */
export function withNominalStart({ shares, sumsToOne }: Start, point: Float64Array): Float64Array {
  const width = sumOf(shares, ({ core }) => core[1] - core[0])
  if (!sumsToOne || width === 0) return point
  const lacking = 1 - sumOf(shares, ({ core }) => core[0])
  const fraction = lacking <= CRUMB ? 0 : Math.min(1, lacking / width)
  const moved = point.slice()
  for (const { parameter, core } of shares) moved[parameter] = core[0] + fraction * (core[1] - core[0])
  return moved
}

/** The point with its initial probabilities slid, each the same fraction of its way to one end of the box, to a sum of 1. */
export function withStartInside(start: Start, point: Float64Array, box: Box): Float64Array {
  const shortfall = shortfallAt(start, point)
  if (!start.sumsToOne || shortfall === 0) return point
  const end = shortfall > 0 ? box.high : box.low
  const room = sumOf(start.shares, ({ parameter }) => end[parameter] - point[parameter])
  const fraction = Math.min(1, Math.abs(shortfall / room))
  const moved = point.slice()
  for (const { parameter } of start.shares) moved[parameter] += fraction * (end[parameter] - point[parameter])
  return moved
}

/**
 * The point with the initial probabilities in the box that make a measure least (−1) or greatest (1). A measure is
 * linear in them, so what is free of the sum of 1 goes to the most favourable states first.
 * `worth` gives the measure from each share's state, or anything in the same order.
 */
export function withExtremeStart(
  { shares, sumsToOne }: Start,
  point: Float64Array,
  box: Box,
  sign: 1 | -1,
  worth: () => number[],
): Float64Array {
  const open = [...shares.keys()].filter((at) => box.low[shares[at].parameter] < box.high[shares[at].parameter])
  if (open.length === 0) return point
  const moved = point.slice()
  for (const { parameter } of shares) moved[parameter] = (sumsToOne || sign < 0 ? box.low : box.high)[parameter]
  if (!sumsToOne) return moved
  const worths = open.length > 1 ? worth() : []
  let free = 1 - sumOf(shares, ({ parameter }) => box.low[parameter])
  for (const at of open.sort((one, other) => sign * (worths[other] - worths[one]) || 0)) {
    if (free <= CRUMB) break
    const { parameter } = shares[at]
    const width = box.high[parameter] - box.low[parameter]
    moved[parameter] = free >= width - CRUMB ? box.high[parameter] : box.low[parameter] + free
    free -= width
  }
  return moved
}
