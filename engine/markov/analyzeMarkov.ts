import type { Part, RunContext, Settings } from '../analysis/request'
import type { Findings } from '../analysis/result'
import { error, LimitError, throwIfErrors } from '../project/problems'
import type { Study } from '../project/study'
import type { MarkovModel } from '../project/types'
import { planCuts } from '../values/cutPlan'
import { nominalOf } from '../values/layers'
import { ChainSolver } from './chainSolver'
import { compileChain } from './compileChain'
import { Gauges, type Gauge } from './gauges'
import { chainMeasures, measureGauges } from './measures'
import { methodGap } from './methodGap'
import { overTime } from './overTime'
import { warnOfModel, type Run } from './run'
import { sensitivityOf } from './sensitivity'
import { ROUNDING, withNominalStart } from './start'
import { stateProbabilities } from './stateProbabilities'

const MARKOV_PARTS: readonly Part[] = ['measures', 'states', 'overTime', 'sensitivity']
/** Past this much work a point, no cut is solved for the centroid alone. */
const DEAR_POINT = 3e7
/** The most work that the cuts of one analysis may be expected to take: a few minutes. */
const WORK_LIMIT = 1e11

/** What one point costs, once the gauges have been read at one. */
function workAPoint(solver: ChainSolver, gauges: readonly Gauge[]): number {
  return [...new Set(gauges.map(({ solve }) => solve))].reduce((sum, solve) => sum + solver.cost[solve], 0)
}

function checkAffordable({ chain, plan, method }: Run, pointWork: number): void {
  const gradientSolves = method === 'exact' ? 3 * chain.uncertainRates.length : 0
  if ((2 * plan.boxes.length + gradientSolves) * pointWork <= WORK_LIMIT) return
  throw new LimitError(
    `Model ${chain.name}: ${plan.boxes.length} cuts of ${chain.ids.length} states with ${chain.uncertainRates.length} uncertain rates would pass the limit of ${WORK_LIMIT.toExponential()} operations. Ask for fewer α levels, make some rates plain numbers, or merge like states.`,
  )
}

/** Initial probabilities that are taken at their high ends together can hold more than 1, and then so can a band. */
function warnOfExcess(run: Run, { measures = {}, states = [] }: Findings): void {
  const { availability, reliability, steadyAvailability } = measures
  const highest = [availability, reliability, steadyAvailability, ...states.map(({ probability }) => probability)]
    .flatMap((measure) => measure?.curves ?? [])
    .reduce((most, { cuts }) => Math.max(most, cuts[0].high), 0)
  if (highest <= 1 + ROUNDING) return
  const remedy = run.chain.start.sumsToOne ? 'Use the exact method' : 'Normalise them and use the exact method'
  warnOfModel(
    run,
    'band-above-one',
    `a probability's band reaches ${Number(highest.toPrecision(6))}, because the high ends of the initial probabilities sum to more than 1. ${remedy} to keep the sum at 1.`,
  )
}

export function analyzeMarkov(study: Study, model: MarkovModel, settings: Settings, context: RunContext): Findings {
  const { time, method, parts, alphas } = settings
  const chain = compileChain(study, model)
  if (time === undefined) {
    const message = `Model ${model.id}: time is missing; enter the mission time.`
    study.problems.push(error('no-time', message, { kind: 'model', id: model.id, field: 'time' }))
  }
  throwIfErrors(study.problems)
  if (time === undefined) return {}

  const solver = new ChainSolver(chain)
  const gauges = new Gauges(solver)
  const nominal = withNominalStart(chain.start, Float64Array.from(study.inputs, nominalOf))
  const named = parts.has('measures') ? measureGauges(gauges, time) : []
  const needed = MARKOV_PARTS.some((part) => parts.has(part)) ? [gauges.at(time, chain.up)] : []
  context.onProgress?.({ stage: 'Solving the chain' })
  const allGauges = [...needed, ...named.map(({ gauge }) => gauge)]
  const bounds = solver.bounding(() => allGauges.forEach((gauge) => gauge.read(nominal)))
  const pointWork = workAPoint(solver, allGauges)
  const plan = planCuts(study.inputs, alphas, method, pointWork > DEAR_POINT)
  const run: Run = { study, chain, solver, gauges, method, time, nominal, plan, context }
  checkAffordable(run, pointWork)

  const foreign = settings.partsNamed ? [...parts].filter((part) => !MARKOV_PARTS.includes(part)) : []
  if (foreign.length > 0) warnOfModel(run, 'not-applicable', `a Markov model has no ${foreign.join(', ')}.`)
  const findings: Findings = {
    measures: parts.has('measures') ? chainMeasures(run, named) : undefined,
    methodGap: parts.has('measures') ? methodGap(run) : undefined,
    states: parts.has('states') ? stateProbabilities(run) : undefined,
    overTime: parts.has('overTime') ? overTime(run, settings.overTime) : undefined,
    sensitivity: parts.has('sensitivity') ? sensitivityOf(run) : undefined,
    solver: solver.note && { ...solver.note, ...(bounds && { bounds }) },
  }
  warnOfExcess(run, findings)
  return Object.fromEntries(Object.entries(findings).filter(([, part]) => part !== undefined))
}
