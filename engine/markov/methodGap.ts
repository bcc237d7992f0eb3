import { planCuts } from '../values/cutPlan'
import type { Budget } from './budget'
import { classicPoints, intervalOf, isFuzzyNumber, type Pair } from './classic'
import type { MethodGap } from './findings'
import type { Run } from './run'
import { availabilityEnds, bandOf, baseBoxes, exactBand, type Band } from './widestBand'

const BUDGET: Budget = { climbing: 5e8, checking: 1e7 }
/** Past this a solve is too dear to repeat for a remark. */
const MOST_SOLVE_WORK = 3e7
/** One band is this many times as wide as the other, or more. */
const MUCH = 1.5
const FRACTIONS = ['half', 'a third', 'a quarter', 'a fifth', 'a sixth', 'a seventh', 'an eighth', 'a ninth', 'a tenth']

const HOW = 'Classic solves once with every rate at its low end and once with every rate at its high end'
const CANCELLING = `${HOW}, so rarer failures come with slower repairs and their effects cancel. The true worst case has frequent failures and slow repairs together, and exact looks at every such combination.`
const NO_ANSWER = `Classic has no answer for availability. ${HOW}, and takes the first as the lower bound. Rarer failures and slower repairs pull opposite ways, and here the cuts come out inverted or not nested. Exact looks at every combination.`
const UNSUMMED = `${HOW}, and does the same with the initial probabilities, whose sum then strays from 1. Exact keeps that sum at 1.`

function classicBand(run: Run): Band | undefined {
  const gauge = run.gauges.at(run.time, run.chain.up)
  const plan = run.method === 'classic' ? run.plan : planCuts(run.study.inputs, [0], 'classic')
  const pairs = classicPoints(run.chain, plan.boxes).map(([low, high]): Pair => [
    run.gauges.report(gauge.read(low), low),
    run.gauges.report(gauge.read(high), high),
  ])
  if (!isFuzzyNumber(plan, pairs)) return undefined
  return bandOf(pairs.map((pair) => ({ value: intervalOf(pair, 'value'), complement: intervalOf(pair, 'complement') })))
}

function explain(classicWidth: number, exactWidth: number): string | undefined {
  const lead = 'The classic band of availability is'
  if (classicWidth >= MUCH * exactWidth) return `${lead} much wider than the exact one. ${UNSUMMED}`
  if (exactWidth < MUCH * classicWidth) return undefined
  const fraction = FRACTIONS.at(Math.round(exactWidth / classicWidth) - 2)
  return `${lead} ${fraction ? `about ${fraction}` : 'less than a tenth'} as wide as the exact one. ${CANCELLING}`
}

/** Says so where the two methods differ much. That classic has no answer is news only to those who asked for it. */
export function methodGap(run: Run): MethodGap | undefined {
  if (run.plan.curves.length === 0 || run.solver.cost.repaired > MOST_SOLVE_WORK) return undefined
  const classic = classicBand(run)
  if (!classic && run.method === 'exact') return undefined
  const { width, ...exact } = exactBand(run, availabilityEnds(run, baseBoxes(run), BUDGET))
  if (!classic) return { exact, explanation: NO_ANSWER }
  if (Math.max(width, classic.width) <= 1e-9 * Math.min(exact.high, 1 - exact.low)) return undefined
  const explanation = width + classic.width > 0 ? explain(classic.width, width) : undefined
  return explanation ? { exact, classic: { low: classic.low, high: classic.high }, explanation } : undefined
}
