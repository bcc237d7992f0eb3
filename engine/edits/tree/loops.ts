import { refuse } from '../../project/problems'
import type { Project } from '../../project/types'
import { listBlocks } from '../../project/blocks'
import { settled } from '../drafts'

/** Something whose failure depends on others: a model, a component, or a gate of the tree `model`. */
export interface Dependent {
  kind: 'model' | 'component' | 'gate'
  id: string
  model?: string
}

const MOST_STEPS_NAMED = 24

function keyOf({ kind, id, model }: Dependent): string {
  return kind === 'gate' ? `gate ${model?.length} ${model} ${id}` : `${kind} ${id}`
}

/** The shortest chain of dependence from one of `inputs`, as the model names them, to the goal. */
function chainTo(
  project: Project,
  model: string,
  inputs: readonly (string | Dependent)[],
  goal: Dependent,
): Dependent[] | undefined {
  const models = new Map(project.models.map((each) => [each.id, each]))
  const standIns = new Map(
    project.components.filter(({ kind }) => kind === 'model').map(({ id, model }) => [id, model]),
  )
  const gateInputs = new Map<string, Map<string, string[]>>()
  const gatesOf = (id: string): Map<string, string[]> => {
    const owner = models.get(id)
    const gates =
      gateInputs.get(id) ??
      new Map(owner?.kind === 'faultTree' ? owner.gates.map((gate) => [gate.id, gate.inputs]) : [])
    gateInputs.set(id, gates)
    return gates
  }
  const named = (id: string, owner: string): Dependent =>
    gatesOf(owner).has(id) ? { kind: 'gate', id, model: owner } : { kind: 'component', id }

  function inputsOf({ kind, id, model: owner = id }: Dependent): Dependent[] {
    if (kind === 'gate') return (gatesOf(owner).get(id) ?? []).map((input) => named(input, owner))
    if (kind === 'component')
      return [standIns.get(id)].flatMap((target) => (target === undefined ? [] : { kind: 'model', id: target }))
    const whole = models.get(id)
    if (whole?.kind === 'faultTree') return whole.top === undefined ? [] : [named(whole.top, id)]
    if (whole?.kind !== 'blockDiagram') return []
    return listBlocks(whole.structure).flatMap(({ block }) => (typeof block === 'string' ? named(block, id) : []))
  }

  interface Step {
    at: Dependent
    from?: Step
  }
  const queue: Step[] = inputs.map((input) => ({ at: typeof input === 'string' ? named(input, model) : input }))
  const [seen, goalKey] = [new Set<string>(), keyOf(goal)]
  for (const step of queue) {
    const key = keyOf(step.at)
    if (key === goalKey) {
      const chain: Dependent[] = []
      for (let back: Step | undefined = step; back; back = back.from) chain.push(back.at)
      return chain.reverse()
    }
    if (seen.has(key)) continue
    seen.add(key)
    for (const at of inputsOf(step.at)) queue.push({ at, from: step })
  }
  return undefined
}

/** Refuses to make `user` depend on anything that depends on it, and names the way round. */
export function refuseLoop(project: Project, user: Dependent, inputs: readonly (string | Dependent)[]): void {
  const chain = chainTo(settled(project), user.model ?? user.id, inputs, user)
  if (!chain) return
  const names = [user, ...chain].map(({ kind, id }) => (kind === 'model' ? `model ${id}` : id))
  const hidden = names.length - MOST_STEPS_NAMED
  if (hidden > 1) names.splice(MOST_STEPS_NAMED / 2, hidden, `(${hidden} more)`)
  refuse(
    'loop',
    `That would make a loop: ${names.join(' → ')}. Nothing can be a cause of itself; choose another place.`,
  )
}
