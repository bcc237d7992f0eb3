import type { Part, RunContext, Settings } from '../analysis/request'
import type { Findings } from '../analysis/result'
import { LimitError, throwIfErrors } from '../project/problems'
import type { Study } from '../project/study'
import type { LogicModel } from '../project/types'
import type { Measure } from '../values/measure'
import { compileForTime } from './checkLogic'
import type { Logic } from './compile/logic'
import { repeatedNodes } from './compile/structure'
import { importanceOf } from './importance/importance'
import { lambdaTauOf } from './lambdaTau/lambdaTau'
import { cutSetsOf, pathSetsOf } from './minimalSets'
import { nodesOf } from './nodes'
import { nestedMeasure } from './ranges/nested'
import { rangeOf } from './ranges/solver'
import { Run } from './run'
import { averageOf } from './time/average'
import { mttfOf } from './time/mttf'
import { overTimeOf } from './time/overTime'

const MOST_REPEATS_NAMED = 10

function meaningOf({ sources }: Logic): Findings['meaning'] {
  if (sources.some(({ law }) => law.behaviour === 'repaired')) return 'unavailability'
  return sources.some(({ law }) => law.behaviour === 'unrepaired') ? 'unreliability' : 'probability'
}

function warnOfRepeats(run: Run): void {
  const repeated = repeatedNodes(run.logic.formula)
  if (repeated.length === 0) return
  const names = repeated.slice(0, MOST_REPEATS_NAMED).map((node) => run.logic.names.get(node) ?? 'a diagram')
  const more = repeated.length > names.length ? ` and ${repeated.length - names.length} more` : ''
  run.warn(
    'repeated-events',
    `The classic method treats each occurrence of ${names.join(', ')}${more} as independent, which can understate or overstate the result; the exact method does not.`,
  )
}

function measuresOf(run: Run): Findings {
  const { plan, time } = run
  const [nominal] = run.settings.method === 'exact' ? [run.top] : run.solver.nominal(plan.nominal, [time])
  const ranges = run.rangesOver(plan.boxes)
  const measure = (side: 'failure' | 'success'): Measure =>
    nestedMeasure(
      plan,
      nominal[side],
      ranges.map((range) => rangeOf(range, side)),
    )
  return { measures: { failureProbability: measure('failure'), successProbability: measure('success') } }
}

/** Analyses a fault tree or a block diagram. */
export function analyzeLogic(study: Study, model: LogicModel, settings: Settings, context: RunContext): Findings {
  const { parts, partsNamed } = settings
  if (parts.size === 1 && parts.has('nodes')) {
    throwIfErrors(study.problems)
    return nodesOf(study, model, settings, context)
  }
  const logic = compileForTime(study, model, settings.time)
  throwIfErrors(study.problems)
  const run = new Run(study, logic, settings, context)
  if (settings.method === 'classic') warnOfRepeats(run)
  const findings: Findings = { meaning: meaningOf(logic) }
  const add = (wanted: Part, stage: string, compute: () => Findings): void => {
    if (!parts.has(wanted)) return
    context.onProgress?.({ stage })
    try {
      const { measures, ...rest } = compute()
      if (measures) findings.measures = { ...findings.measures, ...measures }
      Object.assign(findings, Object.fromEntries(Object.entries(rest).filter(([, part]) => part !== undefined)))
    } catch (thrown) {
      if (!(thrown instanceof LimitError) || partsNamed || !findings.measures) throw thrown
      run.warn('part-left-out', `${stage}: left out. ${thrown.message}`)
    }
  }
  add('measures', 'Probability', () => measuresOf(run))
  add('measures', 'Average probability', () => averageOf(run))
  add('cutSets', 'Cut sets', () => ({ cutSets: cutSetsOf(run) }))
  add('pathSets', 'Path sets', () => ({ pathSets: pathSetsOf(run) }))
  add('importance', 'Importance', () => ({ importance: importanceOf(run) }))
  add('lambdaTau', 'Lambda-tau', () => ({ lambdaTau: lambdaTauOf(run) }))
  add('overTime', 'Over time', () => ({ overTime: overTimeOf(run), measures: mttfOf(run) }))
  if (!partsNamed) add('measures', 'MTTF', () => ({ measures: mttfOf(run) }))
  if (parts.has('states')) run.skip('States do', 'only a Markov model has them.')
  if (parts.has('sensitivity')) run.skip('Sensitivity does', 'it is for Markov models; ask for importance.')
  add('nodes', 'Gates', () => nodesOf(study, model, settings, context))
  return findings
}
