import { error, quote, type Problem } from '../project/problems'
import type { Model, Project } from '../project/types'
import { isNumber } from '../project/unknownData'
import { alphaProblems } from '../values/alphas'
import { DEFAULT_ALPHAS } from '../values/cutPlan'
import { DEFAULT_PARTS, EXTRA_PARTS, type AnalysisRequest, type Settings } from './request'

const DEFAULT_CUT_SETS = 100
const DEFAULT_TIME_POINTS = 60
const MOST_TIME_POINTS = 2000

export function timeProblems(time: unknown, model: Model): Problem[] {
  if (time === undefined || (isNumber(time) && time >= 0)) return []
  return [
    error('bad-time', `Model ${model.id}: time is ${quote(time)}; enter a duration of 0 or more.`, {
      kind: 'model',
      id: model.id,
      field: 'time',
    }),
  ]
}

/** Fills in a request's defaults, and adds what is wrong with it to `problems`, also where no model was found. */
export function settingsFor(
  project: Project,
  model: Model | undefined,
  request: AnalysisRequest,
  problems: Problem[],
): Settings {
  const { method = 'exact', alphas = [...DEFAULT_ALPHAS], parts = DEFAULT_PARTS, cutSets = DEFAULT_CUT_SETS } = request
  const { time = model?.time, nodeBudget = project.settings?.nodeBudget } = request
  const { alphas: bandAlphas = [0], points = DEFAULT_TIME_POINTS, spacing = 'linear' } = request.overTime ?? {}
  const refuse = (message: string): number => problems.push(error('bad-request', message))
  const knownParts: readonly string[] = [...DEFAULT_PARTS, ...EXTRA_PARTS]

  problems.push(...(model ? timeProblems(time, model) : []), ...alphaProblems(alphas), ...alphaProblems(bandAlphas))
  if (method !== 'exact' && method !== 'classic') refuse(`The method is ${quote(method)}; choose exact or classic.`)
  for (const part of parts)
    if (!knownParts.includes(part)) refuse(`There is no part ${quote(part)}; choose among ${knownParts.join(', ')}.`)
  if (!Number.isInteger(cutSets) || cutSets < 0)
    refuse(`The number of cut sets to list is ${quote(cutSets)}; give a whole number of 0 or more.`)
  if (nodeBudget !== undefined && !(Number.isInteger(nodeBudget) && nodeBudget > 0)) {
    refuse(`The node budget is ${quote(nodeBudget)}; give a positive whole number.`)
  }
  if (!Number.isInteger(points) || points < 2 || points > MOST_TIME_POINTS) {
    refuse(`The number of times to sample is ${quote(points)}; give a whole number from 2 to ${MOST_TIME_POINTS}.`)
  }
  return {
    time,
    method,
    alphas: [...new Set(alphas)].sort((x, y) => x - y),
    parts: new Set(parts),
    partsNamed: request.parts !== undefined,
    cutSets,
    nodeBudget,
    overTime: { alphas: bandAlphas, points, spacing },
  }
}
