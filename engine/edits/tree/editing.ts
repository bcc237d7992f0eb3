import { current, isDraft } from 'immer'
import { error, InputError } from '../../project/problems'
import type { FaultTree, Gate, Project } from '../../project/types'

/** For reading only. Searching a draft would wrap each of thousands of items in a proxy. */
export function settled<Part extends object>(part: Part): Part {
  return isDraft(part) ? (current(part as object) as Part) : part
}

export function deepCopy<Data>(data: Data): Data {
  return JSON.parse(JSON.stringify(data))
}

export function refuse(code: string, message: string): never {
  throw new InputError([error(code, message)])
}

export function treeOf(project: Project, id: string): FaultTree {
  const model = project.models.find((candidate) => candidate.id === id)
  return model?.kind === 'faultTree' ? model : refuse('unknown-model', `There is no fault tree ${id}; choose another.`)
}

export function gateOf(tree: FaultTree, id: string): Gate {
  const index = settled(tree.gates).findIndex((gate) => gate.id === id)
  return index >= 0 ? tree.gates[index] : refuse('unknown-gate', `${tree.id} has no gate ${id}; choose another.`)
}

/** Gives `G1`, `G2` …: ids that no component, common cause or gate has, and that it has not given before. */
export function idMaker(project: Project): (stem: string) => string {
  const { components, commonCauses = [], models } = settled(project)
  const taken = new Set<string>()
  for (const items of [
    components,
    commonCauses,
    ...models.map((model) => (model.kind === 'faultTree' ? model.gates : [])),
  ]) {
    for (const { id } of items) taken.add(id)
  }
  const counts = new Map<string, number>()
  return (stem) => {
    let count = counts.get(stem) ?? 1
    while (taken.has(stem + count)) count++
    counts.set(stem, count)
    taken.add(stem + count)
    return stem + count
  }
}

/** What the id of a copy starts with: `P` for `P12`, and `PUMP-` for `PUMP`. */
export function stemOf(id: string): string {
  return /\D\d+$/.test(id) ? id.replace(/\d+$/, '') : `${id}-`
}
