import { listNames } from '../text/wording'
import { measureFrom, plainMeasure } from '../values/cutPlan'
import type { Bound, Measure, Range } from '../values/measure'
import { shareOf, type Budget } from './budget'
import { classicPoints, intervalOf, isFuzzyNumber, noClassicAnswer, type Pair } from './classic'
import { exactEnds, nestingOf, rangesOf, SIDES, type Nesting } from './exactRanges'
import { readingOf, type Reported } from './gauges'
import { warnOfModel, type Run } from './run'
import { shortfallAt } from './start'

const BUDGET: Budget = { climbing: 3e9, checking: 2e8 }
/** The solves that a state's own search takes at the least: this many, and two for each box. */
const LEAST_SOLVES = 16
const MOST_STATES_NAMED = 6
const VISITED: Bound = { status: 'searched', by: 'points visited for other states' }

/** Every state's probability at one point. */
function probabilitiesAt({ solver, gauges, chain, time }: Run, point: Float64Array): (state: number) => Reported {
  const distribution = solver.distribution('repaired', point, time)
  const mass = 1 - shortfallAt(chain.start, point)
  return (state) => gauges.report(readingOf(distribution, state, mass), point)
}

function classicRanges(run: Run): (Range[] | undefined)[] {
  const { chain, plan } = run
  const solved = classicPoints(chain, plan.boxes).map((points) => points.map((point) => probabilitiesAt(run, point)))
  const ranges = chain.ids.map((_, state) => {
    const pairs = solved.map(([low, high]): Pair => [low(state), high(state)])
    return isFuzzyNumber(plan, pairs) ? pairs.map((pair) => intervalOf(pair, 'value')) : undefined
  })
  const failed = chain.ids.filter((_, state) => !ranges[state])
  const named = `state${failed.length > 1 ? 's' : ''} ${listNames(failed, MOST_STATES_NAMED)}`
  if (failed.length > 0) warnOfModel(run, 'not-a-fuzzy-number', noClassicAnswer(named))
  return ranges
}

/** For each box, every state's least and greatest probability at the points visited in it. */
class Visited {
  private readonly hulls: { low: Float64Array; high: Float64Array }[]

  constructor(private readonly run: Run) {
    const { length } = run.chain.ids
    this.hulls = run.plan.boxes.map(() => ({
      low: new Float64Array(length).fill(Infinity),
      high: new Float64Array(length),
    }))
  }

  visit(box: number, point: Float64Array): void {
    this.widen(box, this.run.solver.distribution('repaired', point, this.run.time))
  }

  /** A point in a box is in those around it too. */
  passOutwards(nesting: Nesting): void {
    for (const { box, outer } of nesting.toReversed()) {
      if (outer !== undefined) for (const side of SIDES) this.widen(outer, this.hulls[box][side])
    }
  }

  rangesOf(state: number): Range[] {
    return this.hulls.map(({ low, high }) => ({
      low: low[state],
      high: high[state],
      lowBound: VISITED,
      highBound: VISITED,
    }))
  }

  private widen(box: number, distribution: Float64Array): void {
    const { low, high } = this.hulls[box]
    for (let state = 0; state < distribution.length; state++) {
      low[state] = Math.min(low[state], distribution[state])
      high[state] = Math.max(high[state], distribution[state])
    }
  }
}

/** Each state has extremes of its own. The likeliest are searched for as far as the work goes. */
function exactRanges(run: Run): Range[][] {
  const { chain, plan, solver, gauges, time, nominal, context } = run
  const nesting = nestingOf(run, plan.boxes)
  const likelihood = solver.distribution('repaired', nominal, time)
  const likeliestFirst = [...chain.ids.keys()].sort((one, other) => likelihood[other] - likelihood[one])
  const leastWork = (LEAST_SOLVES + 2 * plan.boxes.length) * solver.cost.repaired
  const limit = solver.meter.work + BUDGET.climbing
  const visited = new Visited(run)
  const own = new Map<number, Range[]>()
  for (const state of likeliestFirst) {
    const workLeft = limit - solver.meter.work
    if (own.size > 0 && workLeft < leastWork) break
    context.onProgress?.({
      stage: 'State probabilities',
      fraction: Math.max(own.size / chain.ids.length, 1 - workLeft / BUDGET.climbing),
    })
    const budget = { ...shareOf(BUDGET, 1 / chain.ids.length), climbing: workLeft / (chain.ids.length - own.size) }
    const ends = exactEnds(run, gauges.at(time, state), plan.boxes, nesting, budget)
    ends.forEach((end, box) => SIDES.forEach((side) => visited.visit(box, end[side].point)))
    own.set(
      state,
      ends.map((end) => rangesOf(run, end).value),
    )
  }
  visited.passOutwards(nesting)
  if (own.size < chain.ids.length) {
    const rest = 'The bands of the others span the points visited on the way, and may be too narrow.'
    const searched = `only the likeliest ${own.size} of its ${chain.ids.length} states had their own bounds searched for.`
    warnOfModel(run, 'states-not-searched', `${searched} ${rest} The measures are not affected.`)
  }
  return chain.ids.map((_, state) => own.get(state) ?? visited.rangesOf(state))
}

export function stateProbabilities(run: Run): { id: string; probability: Measure }[] {
  const { chain, plan } = run
  const nominal = probabilitiesAt(run, run.nominal)
  const ranges = plan.boxes.length === 0 ? [] : (run.method === 'classic' ? classicRanges : exactRanges)(run)
  return chain.ids.map((id, state) => {
    const [{ value }, own] = [nominal(state), ranges[state]]
    return { id, probability: own ? measureFrom(plan, value, own) : plainMeasure(value) }
  })
}
