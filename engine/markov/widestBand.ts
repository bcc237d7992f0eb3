import { planCuts, type Box } from '../values/cutPlan'
import type { Interval } from '../values/types'
import { effortFor, type Budget } from './budget'
import { rangesOf, SIDES, type Ends } from './exactRanges'
import { gaugeExtreme } from './gaugeExtreme'
import type { Run } from './run'

function hullOf(intervals: readonly Interval[]): Interval {
  return { low: Math.min(...intervals.map(({ low }) => low)), high: Math.max(...intervals.map(({ high }) => high)) }
}

/** The boxes at α = 0, which both methods share. */
export function baseBoxes({ study }: Run): Box[] {
  const { boxes, curves } = planCuts(study.inputs, [0], 'exact', true)
  return [...new Set(curves.map(({ levels }) => levels[0].box))].map((box) => boxes[box])
}

/** The exact extremes of availability over each box, searched for from `like` where that is given. */
export function availabilityEnds(run: Run, boxes: readonly Box[], budget: Budget, like?: readonly Ends[]): Ends[] {
  const { chain, gauges, solver, time } = run
  const gauge = gauges.at(time, chain.up)
  return boxes.map((box, at) => {
    const [low, high] = SIDES.map((side) =>
      gaugeExtreme(chain, gauge, box, side, {
        starts: like && [like[at][side].point],
        ...effortFor(budget, 2 * boxes.length * solver.cost.repaired),
      }),
    )
    return { low, high }
  })
}

/** A band of availability, with a width that keeps its digits near 1. */
export interface Band extends Interval {
  width: number
}

export function bandOf(ranges: readonly { value: Interval; complement: Interval }[]): Band {
  const [value, complement] = [
    hullOf(ranges.map(({ value }) => value)),
    hullOf(ranges.map(({ complement }) => complement)),
  ]
  return {
    ...value,
    width: value.low > 0.5 && complement.low > 0 ? complement.high - complement.low : value.high - value.low,
  }
}

export function exactBand(run: Run, ends: readonly Ends[]): Band {
  return bandOf(ends.map((end) => rangesOf(run, end)))
}
