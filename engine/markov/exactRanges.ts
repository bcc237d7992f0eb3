import type { Side } from '../bounds/extreme'
import type { Box } from '../values/cutPlan'
import type { Bound, Range } from '../values/measure'
import { effortFor, shareOf, type Budget } from './budget'
import { parametersOf } from './chain'
import { gaugeExtreme, type End } from './gaugeExtreme'
import type { Gauge } from './gauges'
import type { Run } from './run'

export const SIDES = ['low', 'high'] as const

export type Ends = Record<Side, End>

/** A box that no other contains has no start to go on from, and its extremes guide all the others. */
const OUTERMOST_WEIGHT = 10
/** Enough for the gradient at the centre, its corner, and a look from there. */
const LEAST_EFFORT = 7

/** Boxes from the widest in, each with the latest one before it that contains it. */
export type Nesting = { box: number; outer: number | undefined }[]

function holds(box: Box, parameters: readonly number[], low: Float64Array, high = low): boolean {
  return parameters.every((index) => box.low[index] <= low[index] && high[index] <= box.high[index])
}

export function nestingOf({ chain }: Run, boxes: readonly Box[]): Nesting {
  const parameters = parametersOf(chain)
  const widths = boxes.map(({ low, high }) =>
    parameters.reduce((sum, index) => sum + (high[index] - low[index]) / (high[index] + low[index] || 1), 0),
  )
  const order = [...boxes.keys()].sort((one, other) => widths[other] - widths[one])
  return order.map((box, rank) => ({
    box,
    outer: order.slice(0, rank).findLast((outer) => holds(boxes[outer], parameters, boxes[box].low, boxes[box].high)),
  }))
}

function isBeyond({ gauges }: Run, side: Side, one: End, other: End): boolean {
  const [first, second] = [one, other].map(({ reading, point }) => gauges.report(reading, point))
  const excess = first.value - second.value || second.complement - first.complement
  return side === 'high' ? excess > 0 : excess < 0
}

/** A gauge's extremes over each box. Each search starts from the extreme of the box around it. */
export function exactEnds(run: Run, gauge: Gauge, boxes: readonly Box[], nesting: Nesting, budget: Budget): Ends[] {
  const { chain, solver } = run
  const parameters = parametersOf(chain)
  const weightOf = (outer: number | undefined): number => (outer === undefined ? OUTERMOST_WEIGHT : 1)
  const endsOn = (side: Side): End[] => {
    const ends: End[] = []
    const limit = solver.meter.work + budget.climbing / 2
    const wholeWeight = nesting.reduce((sum, { outer }) => sum + weightOf(outer), 0)
    let weightLeft = wholeWeight
    for (const { box, outer } of nesting) {
      const around = outer === undefined ? undefined : ends[outer]
      const climbing = (Math.max(0, limit - solver.meter.work) * weightOf(outer)) / weightLeft
      const { checking } = shareOf(budget, weightOf(outer) / wholeWeight / 2)
      const { effort, checks } = effortFor({ climbing, checking }, solver.cost[gauge.solve])
      weightLeft -= weightOf(outer)
      if (around && holds(boxes[box], parameters, around.point)) ends[box] = around
      else if (around)
        ends[box] = gaugeExtreme(chain, gauge, boxes[box], side, { starts: [around.point], effort, checks })
      else ends[box] = gaugeExtreme(chain, gauge, boxes[box], side, { effort: Math.max(effort, LEAST_EFFORT), checks })
    }
    // A search inside may find what the one outside missed, and cuts must nest.
    for (const { box, outer } of nesting.toReversed()) {
      if (outer === undefined || ends[outer].status === 'proved' || !isBeyond(run, side, ends[box], ends[outer]))
        continue
      const effort = effortFor(shareOf(budget, 1 / wholeWeight), solver.cost[gauge.solve])
      ends[outer] = gaugeExtreme(chain, gauge, boxes[outer], side, { ...effort, starts: [ends[box].point] })
    }
    return ends
  }
  const [lows, highs] = SIDES.map(endsOn)
  return boxes.map((_, box) => ({ low: lows[box], high: highs[box] }))
}

function boundOf({ study }: Run, { status, by, point }: End): Bound {
  const at = study.valuesAt(point)
  return at ? { status, by, at } : { status, by }
}

/** The range of a gauge's value, and of its complement. */
export function rangesOf(run: Run, ends: Ends): { value: Range; complement: Range } {
  const [low, high] = SIDES.map((side) => run.gauges.report(ends[side].reading, ends[side].point))
  const [lowBound, highBound] = SIDES.map((side) => boundOf(run, ends[side]))
  // Where the measure is level, rounding may put the two ends in either order.
  const ordered = (one: number, other: number): Range => ({ low: Math.min(one, other), high: Math.max(one, other) })
  return {
    value: { ...ordered(low.value, high.value), lowBound, highBound },
    complement: { ...ordered(high.complement, low.complement), lowBound: highBound, highBound: lowBound },
  }
}
