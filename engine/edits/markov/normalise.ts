import { error, InputError } from '../../project/problems'
import type { MarkovModel, Project } from '../../project/types'
import { nominalOf, supportOf } from '../../values/layers'
import { resolveValue } from '../../values/resolve'
import type { Corners, Layer, Layers, Value } from '../../values/types'

/** Enough that the sum is 1 within the check's rounding. */
const DIGITS = 11

/** A value times a factor, in its own form where that stays a probability. */
function scaledShare(value: Value, layers: Layers, factor: number): Value {
  const scale = (corner: number): number => Math.min(1, Number((corner * factor).toPrecision(DIGITS)))
  if (typeof value === 'number') return scale(value)
  if (Array.isArray(value)) return value.map(scale) as typeof value
  if (supportOf(layers).high * factor <= 1) return { scaled: value, factor }
  const { inner, outer } = layers
  const shapeOf = ({ corners }: Layer): Corners => corners.map(scale) as Corners
  const heights = { truth: inner.height, notFalse: outer.height }
  if (inner.corners.some((corner, at) => corner !== outer.corners[at])) {
    return { membership: shapeOf(inner), nonMembership: shapeOf(outer), ...heights }
  }
  return inner.height[0] === 1 && outer.height[0] === 1 ? shapeOf(outer) : { vague: shapeOf(outer), ...heights }
}

/** Scales the initial probabilities so that their nominal values sum to 1. A corner that would pass 1 stops there. */
export function normaliseInitial(project: Project, model: MarkovModel): void {
  const refusal = (message: string): InputError => new InputError([error('initial-sum', message)])
  const shares = model.states.flatMap((state) => {
    const { id, initial } = state
    if (initial === undefined) return []
    const { layers } = resolveValue(initial, 'probability', project)
    if (!layers) throw refusal(`State ${id}: its initial probability cannot be read; mend it before normalising.`)
    return [{ state, initial, layers }]
  })
  const sum = shares.reduce((total, { layers }) => total + nominalOf(layers), 0)
  if (sum === 0)
    throw refusal(`Model ${model.id}: no state has an initial probability above 0; give one to some state.`)
  for (const { state, initial, layers } of shares) state.initial = scaledShare(initial, layers, 1 / sum)
}
