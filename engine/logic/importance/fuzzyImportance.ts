import { boxAt, measureFrom, plainMeasure, type Box } from '../../values/cutPlan'
import type { Importance } from '../findings'
import { BoxList } from '../ranges/boxList'
import { newChances } from '../ranges/eventChances'
import type { Query, Replaced } from '../ranges/solver'
import type { Run } from '../run'

const STEPS = 10
/** Between two levels the sides are straight, but two cuts may part or meet there. */
const SUBSTEPS = 10
/** The cuts that all events' `topWithout` may hold together. */
const MOST_CUTS = 120_000

/** ∫|μ_D − μ_M| dx, which is the integral over the levels of the length of what lies in just one of the two cuts. */
function distance(one: Box, other: Box): number {
  let sum = 0
  for (let step = 0; step < STEPS; step++) {
    for (let substep = 0.5; substep < SUBSTEPS; substep++) {
      const at = (end: Float64Array): number => end[step] + ((end[step + 1] - end[step]) * substep) / SUBSTEPS
      const [a, b, c, d] = [at(one.low), at(one.high), at(other.low), at(other.high)]
      sum += b < c || d < a ? b - a + (d - c) : Math.abs(c - a) + Math.abs(d - b)
    }
  }
  return sum / (STEPS * SUBSTEPS)
}

function queriesFor(run: Run, boxes: readonly Box[]): Query[] {
  return boxes.map((box) => ({ box, time: run.time }))
}

function withoutEach(run: Run, boxes: readonly Box[]): Replaced[] | undefined {
  const impossible = newChances(run.logic.events.length)
  impossible.success.fill(1)
  const replaced = boxes.length > 0 ? run.solver.replacingEach(queriesFor(run, boxes), impossible, run.work) : []
  if (replaced?.some(({ approximate }) => approximate)) {
    run.warn(
      'importance-approximate',
      'The fuzzy importance index and the top without each event are approximate: they use the parameter values at which the whole model has its bounds.',
    )
  }
  return replaced
}

/** Dᵢ = P − P₀ by interval subtraction, averaged over the curves; FIIᵢ = 1/(1 + ∫|μ_Dᵢ − μ_M| dx), M the greatest Dᵢ. */
function addIndices(run: Run, rows: Importance[], levels: number[][], boxes: Box[], without: Replaced[]): void {
  const tops = run.solver.ranges(queriesFor(run, boxes))
  const mean = (end: (box: number) => number): Float64Array =>
    Float64Array.from(levels, (places) => places.reduce((sum, box) => sum + end(box), 0) / places.length)
  const differences = rows.map((_, event) => ({
    low: mean((box) => tops[box].low.failure - without[box].high[event]),
    high: mean((box) => tops[box].high.failure - without[box].low[event]),
  }))
  const greatest = (end: keyof Box): Float64Array =>
    Float64Array.from(levels, (_, step) => differences.reduce((most, one) => Math.max(most, one[end][step]), -Infinity))
  const most = { low: greatest('low'), high: greatest('high') }
  rows.forEach((row, event) => (row.fii = 1 / (1 + distance(differences[event], most))))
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
  if (count < rows.length) leaveOut(run, `The top without each event is, but for the ${count} most critical,`)
}
