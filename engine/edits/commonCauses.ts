import { FIELDS, type DataField } from '../project/componentFields'
import type { CommonCause, CommonCauseModel, Project } from '../project/types'
import type { Value } from '../values/types'
import { renameCommonCauseInScenarios } from '../whatIf/valueChanges'
import { checkNewId, freeId, namespaceOf } from './ids'

export function newCommonCause(project: Project, members: string[]): CommonCause {
  return { id: freeId('CCF', namespaceOf(project)), members }
}

export function renameCommonCause(project: Project, group: CommonCause, id: string): void {
  checkNewId(id, namespaceOf(project), 'a component, a gate or a group')
  renameCommonCauseInScenarios(project, group.id, id)
  group.id = id
}

/** Only β means the same in two models. Other factors go, since the new model would misread them. */
export function setCommonCauseModel(group: CommonCause, model: CommonCauseModel): void {
  const old = group.model ?? 'beta'
  if (model === old) return
  const beta = old === 'beta' ? group.beta : old === 'mgl' ? group.factors?.[0] : undefined
  delete group.beta
  delete group.factors
  if (model === 'beta') delete group.model
  else group.model = model
  if (beta !== undefined && model === 'beta') group.beta = beta
  if (beta !== undefined && model === 'mgl') group.factors = [beta]
}

/** A factor left empty before a filled one stays empty, and shows as a problem. Those left off the end are 0. */
export function setCommonCauseFactor(group: CommonCause, place: number, value: Value | undefined): void {
  const length = Math.max(place + 1, group.factors?.length ?? 0)
  const factors = Array.from({ length }, (_, at) => (at === place ? value : group.factors?.[at]) ?? '')
  group.factors = factors.slice(0, factors.findLastIndex((factor) => factor !== '') + 1)
  if (group.factors.length === 0) delete group.factors
}

const DATA_KEYS = ['kind', 'testDetails', ...(Object.keys(FIELDS) as DataField[])] as const

/** Gives every member the failure data of one, which is read from `before` so that no draft is shared. */
export function copyDataToMembers(draft: Project, before: Project, { members }: CommonCause, fromId: string): void {
  const source = before.components.find(({ id }) => id === fromId)
  if (!source) return
  before.components.forEach(({ id }, row) => {
    if (id === fromId || !members.includes(id)) return
    for (const key of DATA_KEYS) {
      if (source[key] === undefined) delete draft.components[row][key]
      else Object.assign(draft.components[row], { [key]: source[key] })
    }
  })
}
