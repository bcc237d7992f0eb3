import { LIMITS } from './limits'
import { LimitError } from './problems'
import { isRecord } from './unknownData'

function checkCount(owner: string, list: unknown, what: 'components' | 'gates' | 'states'): void {
  if (!Array.isArray(list) || list.length <= LIMITS[what]) return
  const [count, limit] = [list.length, LIMITS[what]].map((number) => number.toLocaleString('en-US'))
  throw new LimitError(`${owner} has ${count} ${what}, past the limit of ${limit} ${what}; split it.`)
}

/** Runs before the structure is checked, so that the refusal is quick. */
export function checkCounts(project: { components?: unknown; models?: unknown }): void {
  checkCount('The project', project.components, 'components')
  for (const model of Array.isArray(project.models) ? project.models.filter(isRecord) : []) {
    checkCount(`Model ${String(model.id)}`, model.gates, 'gates')
    checkCount(`Model ${String(model.id)}`, model.states, 'states')
  }
}
