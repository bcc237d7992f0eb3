import { MEASURES } from '../analysis/labels'
import { quote, warning, type Problem } from '../project/problems'
import type { Model, Project, Target } from '../project/types'
import { isNumber, own } from '../project/unknownData'

export function targetFaults({ measure, atLeast, atMost }: Target): string[] {
  const quantity = own(MEASURES, measure)?.quantity
  if (!quantity)
    return [`the target is on ${quote(measure)}, which is no measure; use one of ${Object.keys(MEASURES).join(', ')}.`]
  const [most, wanted] = quantity === 'probability' ? [1, 'from 0 to 1'] : [Infinity, 'of 0 or more']
  const faults = [atLeast, atMost]
    .filter((limit) => limit !== undefined && !(isNumber(limit) && limit >= 0 && limit <= most))
    .map((limit) => `the target’s limit is ${quote(limit)}; enter a number ${wanted}.`)
  if (isNumber(atLeast) && isNumber(atMost) && atLeast > atMost)
    faults.push(`the target asks for at least ${atLeast} and at most ${atMost}; change one of them.`)
  return faults
}

/** A fault here is a warning: it spoils a verdict or a cost, never the answer. */
function targetProblems({ id, target, outageCostPerHour: cost }: Model): Problem[] {
  const faults = target ? targetFaults(target) : []
  if (cost !== undefined && !(isNumber(cost) && cost >= 0))
    faults.push(`the cost of an hour’s outage is ${quote(cost)}; enter a number of 0 or more.`)
  return faults.map((fault) => warning('bad-target', `Model ${id}: ${fault}`, { kind: 'model', id }))
}

export function checkTargets({ models }: Project): Problem[] {
  return models.flatMap(targetProblems)
}
