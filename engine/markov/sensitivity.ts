import { hasWidth } from '../values/layers'
import { shareOf, type Budget } from './budget'
import type { Sensitivity } from './findings'
import { warnOfModel, type Run } from './run'
import { availabilityEnds, baseBoxes, exactBand } from './widestBand'

const BUDGET: Budget = { climbing: 2e9, checking: 2e7 }
/** The most work for one solve by each parameter, as finite differences and shares of the width take. */
const MOST_WORK = 2e10
const DIFFERENCE_STEP = 1e-4

/** θ·∂A/∂θ by parameter. What an initial probability gains is taken from all in proportion. */
function effectsOf(run: Run, parameters: readonly number[]): number[] {
  const { chain, nominal } = run
  const gauge = run.gauges.at(run.time, chain.up)
  const { value, rest = 0 } = gauge.read(nominal)
  const gradient = gauge.gradient?.(nominal)
  const effectOf = (index: number): number => {
    if (gradient) return nominal[index] * gradient[index]
    const moved = gauge.read(nominal.with(index, nominal[index] * (1 + DIFFERENCE_STEP)))
    return (rest < value ? rest - (moved.rest ?? 0) : moved.value - value) / DIFFERENCE_STEP
  }
  const shares = chain.start.shares.map(({ parameter }) => parameter)
  if (!parameters.some((index) => shares.includes(index))) return parameters.map(effectOf)
  const meanWorth = shares.reduce((sum, index) => sum + effectOf(index), 0) / (value + rest || 1)
  return parameters.map((index) => effectOf(index) - (shares.includes(index) ? nominal[index] * meanWorth : 0))
}

/** By how much the widest exact band of availability narrows when one parameter is held at its nominal value. */
function widthShares(run: Run, uncertain: readonly number[]): Map<number, number> {
  const boxes = baseBoxes(run)
  const ends = availabilityEnds(run, boxes, BUDGET)
  const { width } = exactBand(run, ends)
  const budget = shareOf(BUDGET, 1 / uncertain.length)
  const shareFor = (index: number, done: number): [number, number] => {
    run.context.onProgress?.({ stage: 'Shares of the width', fraction: done / uncertain.length })
    const known = run.nominal[index]
    const pinned = boxes.map(({ low, high }) => ({ low: low.with(index, known), high: high.with(index, known) }))
    const narrowed = width > 0 ? exactBand(run, availabilityEnds(run, pinned, budget, ends)).width : 0
    return [index, width > 0 ? Math.max(0, 1 - narrowed / width) : 0]
  }
  return new Map(uncertain.map(shareFor))
}

/** The rates and the uncertain initial probabilities, ranked by their effect on availability. Always by the exact method. */
export function sensitivityOf(run: Run): Sensitivity[] | undefined {
  const { chain, study, solver, nominal } = run
  const isUncertain = (index: number): boolean => hasWidth(study.parameters[index].layers)
  const parameters = [
    ...chain.rateParameters,
    ...chain.start.shares.map(({ parameter }) => parameter).filter(isUncertain),
  ]
  const uncertain = parameters.filter(isUncertain)
  const hasAdjoint = run.gauges.at(run.time, chain.up).gradient?.(nominal) !== undefined
  const solves = (hasAdjoint ? 0 : parameters.length) + 2 * uncertain.length
  if (solves * solver.cost.repaired > MOST_WORK) {
    const remedy = 'Let transitions share the rates of components, or merge like states.'
    warnOfModel(run, 'not-ranked', `its ${parameters.length} parameters are too many to rank at this size. ${remedy}`)
    return undefined
  }
  const effects = effectsOf(run, parameters)
  const shares = uncertain.length > 0 ? widthShares(run, uncertain) : new Map<number, number>()
  return parameters
    .map((index, at): Sensitivity => {
      const { label, item } = study.parameters[index]
      return { label, item, effect: effects[at] + 0, ...(shares.has(index) && { widthShare: shares.get(index) }) }
    })
    .sort((one, other) => Math.abs(other.effect) - Math.abs(one.effect))
}
