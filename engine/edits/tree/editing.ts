import { refuse } from '../../project/problems'
import type { FaultTree, Gate, Project } from '../../project/types'
import { settled } from '../drafts'

export function treeOf(project: Project, id: string): FaultTree {
  const model = project.models.find((candidate) => candidate.id === id)
  return model?.kind === 'faultTree' ? model : refuse('unknown-model', `There is no fault tree ${id}; choose another.`)
}

export function gateOf(tree: FaultTree, id: string): Gate {
  const index = settled(tree.gates).findIndex((gate) => gate.id === id)
  return index >= 0 ? tree.gates[index] : refuse('unknown-gate', `${tree.id} has no gate ${id}; choose another.`)
}
