import { boxAt, measureFrom, plainMeasure, type Box } from '../../values/cutPlan'
import type { Importance } from '../findings'
import { BoxList } from '../ranges/boxList'
import { newChances } from '../ranges/eventChances'
import type { Replaced } from '../ranges/solver'
import type { Run } from '../run'

const STEPS = 10
/** Between two levels the sides are straight, but two cuts may part or meet there. */
const SUBSTEPS = 10
/** The cuts that all events' `topWithout` may hold together. */
const MOST_CUTS = 40_000

/** ∫|μ_D − μ_M| dx, which is the integral over the levels of the length of what lies in just one of the two cuts. */
function distance(one: Box, other: Box, event: number): number {
  const first = event * (STEPS + 1)
  let sum = 0
  for (let step = 0; step < STEPS; step++) {
    for (let substep = 0.5; substep < SUBSTEPS; substep++) {
      const share = substep / SUBSTEPS
      const a = along(one.low, first + step, share)
      const b = along(one.high, first + step, share)
      const c = along(other.low, step, share)
      const d = along(other.high, step, share)
      sum += b < c || d < a ? b - a + (d - c) : Math.abs(c - a) + Math.abs(d - b)
    }
  }
  return sum / (STEPS * SUBSTEPS)
}

function along(ends: Float64Array, step: number, share: number): number {
  return ends[step] + (ends[step + 1] - ends[step]) * share
}

function withoutEach(run: Run, boxes: readonly Box[]): Replaced[] | undefined {
  const impossible = newChances(run.logic.events.length)
  impossible.success.fill(1)
  const queries = boxes.map((box) => run.queryFor(box))
  const replaced = boxes.length > 0 ? run.solver.replacingEach(queries, impossible, run.work) : []
  if (replaced?.some(({ approximate }) => approximate)) {
    run.warn(
      'importance-approximate',
      'The fuzzy importance index and the top without each event are approximate: their bounds are not proved for each event.',
    )
  }
  return replaced
}

/** Dᵢ = P − P₀ by interval subtraction, averaged over the curves; FIIᵢ = 1/(1 + ∫|μ_Dᵢ − μ_M| dx), M the greatest Dᵢ. */
function addIndices(run: Run, rows: Importance[], levels: number[][], boxes: Box[], without: Replaced[]): void {
  const tops = run.rangesOver(boxes)
  const newEnds = (length: number, value: number): Box => ({
    low: new Float64Array(length).fill(value),
    high: new Float64Array(length).fill(value),
  })
  // One event's levels after another's.
  const [differences, most] = [newEnds(rows.length * levels.length, 0), newEnds(levels.length, -Infinity)]
  levels.forEach((places, step) => {
    for (let event = 0, at = step; event < rows.length; event++, at += levels.length) {
      for (const box of places) {
        differences.low[at] += (tops[box].low.failure - without[box].high[event]) / places.length
        differences.high[at] += (tops[box].high.failure - without[box].low[event]) / places.length
      }
      most.low[step] = Math.max(most.low[step], differences.low[at])
      most.high[step] = Math.max(most.high[step], differences.high[at])
    }
  })
  rows.forEach((row, event) => (row.fii = 1 / (1 + distance(differences, most, event))))
}

function nominalsWithout(run: Run, exact: Float64Array): Float64Array | undefined {
  const { nominal } = run.plan
  return run.settings.method === 'exact' ? exact : withoutEach(run, [{ low: nominal, high: nominal }])?.[0].low
}

function leaveOut(run: Run, what: string): void {
  run.warn(
    'part-left-out',
    `${what} left out, because the model is too large; the other importance measures are complete.`,
  )
}

/** Adds `fii` and `topWithout`, by the chosen method. `rows` are in the events' order, and `ranked` lists the events. */
export function addFuzzyImportance(run: Run, rows: Importance[], ranked: number[], exactWithout: Float64Array): void {
  const { plan, settings } = run
  const nominals = nominalsWithout(run, exactWithout)
  if (plan.curves.length === 0) {
    rows.forEach((row, event) =>
      Object.assign(row, { fii: 1 }, nominals && { topWithout: plainMeasure(nominals[event]) }),
    )
    return
  }
  const { inputs } = run.study
  const list = new BoxList()
  const levels = Array.from({ length: STEPS + 1 }, (_, step) =>
    plan.curves.map((curve) => list.placeOf(boxAt(inputs, curve, (step / STEPS) * curve.height, settings.method))),
  )
  const without = withoutEach(run, list.boxes)
  if (!without) return leaveOut(run, 'The fuzzy importance index and the top without each event are')
  addIndices(run, rows, levels, list.boxes, without)

  const places = plan.boxes.map((box) => list.placeOf(box))
  const others = withoutEach(run, list.boxes.slice(without.length))
  if (!others || !nominals) return leaveOut(run, 'The top without each event is')
  const all = [...without, ...others]
  const count = Math.max(1, Math.floor(MOST_CUTS / plan.curves.reduce((sum, curve) => sum + curve.levels.length, 0)))
  for (const event of ranked.slice(0, count)) {
    const ranges = places.map((place) => ({ low: all[place].low[event], high: all[place].high[event] }))
    rows[event].topWithout = measureFrom(plan, nominals[event], ranges)
  }
  if (count < rows.length) leaveOut(run, `Beyond the ${count} most critical events, the top without each is`)
}
