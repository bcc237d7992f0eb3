import { compileMarkovEvent } from '../../markov/markovEvent'
import { membersOf } from '../../project/blocks'
import { error, warning, type ItemRef } from '../../project/problems'
import type { Study } from '../../project/study'
import type { Block, BlockDiagram, Component, FaultTree, Gate, LogicModel, MarkovModel } from '../../project/types'
import { markovLaw } from '../failureModels/markovLaw'
import { addGroup } from './blocks'
import { CommonCauses } from './commonCauses'
import { addGate } from './gates'
import type { Label, Logic } from './logic'
import { LogicBuilder } from './logicBuilder'

/** Work that yields what it needs compiled first and gets that node back, so the call stack never follows the tree. */
type Task = Generator<Step, number, number>
/** A node that is there already, or the work that makes it. */
type Step = number | Task

interface Scope {
  tree: FaultTree
  gates: Map<string, Gate>
  doubled: Set<string>
}

const MOST_NAMES_IN_LOOP = 20
const MOST_UNUSED_NAMED = 50

function run(first: Step): number {
  const waiting: Task[] = []
  let step = first
  for (;;) {
    if (typeof step !== 'number') waiting.push(step)
    else if (waiting.length === 0) return step
    const { done, value } = waiting[waiting.length - 1].next(typeof step === 'number' ? step : 0)
    if (done) waiting.pop()
    step = value
  }
}

function scopeOf(tree: FaultTree): Scope {
  const scope: Scope = { tree, gates: new Map(), doubled: new Set() }
  for (const gate of tree.gates) {
    if (scope.gates.has(gate.id)) scope.doubled.add(gate.id)
    else scope.gates.set(gate.id, gate)
  }
  return scope
}

class Compiler {
  private readonly builder: LogicBuilder
  private readonly commonCauses: CommonCauses
  private readonly components = new Map<Component, number>()
  private readonly models = new Map<LogicModel | MarkovModel, number>()
  /** The gates and models that lead from the top to here, and the place of each. */
  private readonly trail: string[] = []
  private readonly open = new Map<Gate | LogicModel, number>()

  constructor(
    private readonly study: Study,
    private readonly root: LogicModel,
    private readonly withDetached: boolean,
  ) {
    this.builder = new LogicBuilder(study)
    this.commonCauses = new CommonCauses(this.builder)
  }

  compile(): Logic {
    this.builder.logic.formula.top = run(this.model(this.root))
    return this.builder.logic
  }

  private label(model: LogicModel, kind: Label['kind'], id: string, node: number): number {
    if (model === this.root) this.builder.logic.labels.push({ kind, id, node })
    return node
  }

  private enter(item: Gate | LogicModel, name: string): void {
    this.open.set(item, this.trail.push(name) - 1)
  }

  private leave(item: Gate | LogicModel): void {
    this.open.delete(item)
    this.trail.pop()
  }

  private loopFrom(start: number): string {
    const { trail } = this
    const half = MOST_NAMES_IN_LOOP / 2
    const names =
      trail.length - start <= MOST_NAMES_IN_LOOP
        ? trail.slice(start)
        : [...trail.slice(start, start + half), '…', ...trail.slice(-half)]
    return [...names, trail[start]].join(' → ')
  }

  private *model(model: LogicModel): Task {
    this.enter(model, `model ${model.id}`)
    const node = yield model.kind === 'faultTree' ? this.tree(model) : this.diagram(model)
    this.leave(model)
    this.models.set(model, node)
    return node
  }

  private *tree(tree: FaultTree): Task {
    const scope = scopeOf(tree)
    const nodes = new Map<Gate, number>()
    const item: ItemRef = { kind: 'model', id: tree.id, field: 'top' }
    const top =
      tree.top === undefined
        ? this.builder.refuse('no-top', `Fault tree ${tree.id} has no top gate; add one, or choose it.`, item)
        : yield this.input(scope, nodes, tree.top, `Fault tree ${tree.id}: its top`, item)
    if (tree !== this.root) return top
    const detached = [...scope.gates.values()].filter((gate) => !nodes.has(gate))
    if (!this.builder.logic.faulty.has(top) || nodes.size > 0) this.warnUnused(tree, detached)
    if (this.withDetached) for (const gate of detached) if (!nodes.has(gate)) yield this.gate(scope, nodes, gate)
    return top
  }

  private warnUnused(tree: FaultTree, gates: readonly Gate[]): void {
    for (const { id } of gates.slice(0, MOST_UNUSED_NAMED)) {
      const message = `Gate ${id} does not lead to the top, so it has no effect; attach it or delete it.`
      this.study.problems.push(warning('unused', message, { kind: 'gate', id, model: tree.id }))
    }
    if (gates.length <= MOST_UNUSED_NAMED) return
    const message = `Fault tree ${tree.id}: ${gates.length - MOST_UNUSED_NAMED} more gates do not lead to the top.`
    this.study.problems.push(warning('unused', message, { kind: 'model', id: tree.id }))
  }

  private input(scope: Scope, nodes: Map<Gate, number>, id: string, role: string, user: ItemRef): Step {
    const gate = scope.gates.get(id)
    if (!gate) {
      const component = this.study.component(id)
      if (component) return this.component(component)
      const message = `${role} ${id} is neither a gate nor a component; add it, or correct the id.`
      return this.builder.refuse('unknown-input', message, user)
    }
    const start = this.open.get(gate)
    if (start === undefined) return nodes.get(gate) ?? this.gate(scope, nodes, gate)
    return this.builder.refuse('loop', `Gates form a loop: ${this.loopFrom(start)}; remove one of these inputs.`, user)
  }

  private *gate(scope: Scope, nodes: Map<Gate, number>, gate: Gate): Task {
    const { id } = gate
    const item: ItemRef = { kind: 'gate', id, model: scope.tree.id }
    if (scope.doubled.has(id) || this.study.component(id)) {
      const twin = scope.doubled.has(id) ? 'another gate' : 'a component'
      this.study.problems.push(error('duplicate-id', `Gate ${id} has the same id as ${twin}; rename one.`, item))
    }
    this.enter(gate, id)
    const inputs: number[] = []
    const role = `Gate ${id}: its input`
    for (const input of gate.inputs) {
      const step = this.input(scope, nodes, input, role, item)
      const node = typeof step === 'number' ? step : yield step
      if (!scope.gates.has(input)) this.label(scope.tree, 'component', input, node)
      inputs.push(node)
    }
    this.leave(gate)
    const node = this.builder.named(id, addGate(this.builder, gate, inputs, item))
    nodes.set(gate, node)
    return this.label(scope.tree, 'gate', id, node)
  }

  private diagram(diagram: BlockDiagram): Step {
    if (diagram.structure !== undefined) return this.block(diagram, diagram.structure, '')
    const item: ItemRef = { kind: 'model', id: diagram.id, field: 'structure' }
    return this.builder.refuse('no-top', `Diagram ${diagram.id} has no blocks; add one.`, item)
  }

  private *block(diagram: BlockDiagram, block: Block, path: string): Task {
    const item: ItemRef = { kind: 'block', id: path, model: diagram.id }
    if (typeof block === 'string') {
      const component = this.study.component(block)
      const message = `Diagram ${diagram.id}: its block ${block} is not a component; add it, or correct the id.`
      const node = component ? yield this.component(component) : this.builder.refuse('unknown-input', message, item)
      return this.label(diagram, 'block', path, this.label(diagram, 'component', block, node))
    }
    const inputs: number[] = []
    for (const [place, part] of membersOf(block).entries()) {
      inputs.push(yield this.block(diagram, part, path === '' ? `${place}` : `${path}.${place}`))
    }
    return this.label(diagram, 'block', path, addGroup(this.builder, block, inputs, item))
  }

  private component(component: Component): Step {
    const known = this.components.get(component)
    if (known !== undefined) return known
    if (component.kind === 'model' && component.model) return this.nested(component, component.model)
    const node = this.commonCauses.memberNode(component.id) ?? this.basicEvent(component)
    this.components.set(component, node)
    return node
  }

  private basicEvent(component: Component): number {
    const { builder, study } = this
    const before = study.problems.length
    const fields = study.componentParameters(component)
    if (builder.erredSince(before)) return builder.addFaulty()
    if (component.kind === 'switch') return builder.add({ type: 'constant', failed: component.failed === true })
    const law = builder.lawOf(component, fields)
    if (!law) return builder.addFaulty()
    return builder.addEvent(component.id, builder.addSource({ id: component.id, law, data: { component, fields } }))
  }

  /** Components that stand for one model are one event. */
  private nested({ id }: Component, modelId: string): Step {
    const item: ItemRef = { kind: 'component', id, field: 'model' }
    const model = this.study.model(modelId)
    if (!model) {
      const message = `Component ${id} stands for the model ${modelId}, which does not exist; choose another.`
      return this.builder.refuse('unknown-model', message, item)
    }
    const known = this.models.get(model)
    if (known !== undefined) return known
    if (model.kind === 'markov') return this.chain(id, model)
    const start = this.open.get(model)
    if (start === undefined) return this.model(model)
    const message = `Component ${id} makes a model part of itself: ${this.loopFrom(start)}; remove it from that loop.`
    return this.builder.refuse('loop', message, item)
  }

  private chain(id: string, model: MarkovModel): number {
    const { builder, study } = this
    const before = study.problems.length
    const law = markovLaw(compileMarkovEvent(study, model))
    const faulty = builder.erredSince(before) || law.parameters.some((index) => index < 0)
    const node = faulty ? builder.addFaulty() : builder.addEvent(id, builder.addSource({ id, law }))
    this.models.set(model, node)
    return node
  }
}

/**
 * Compiles a tree or diagram in time linear in its size, and puts every fault that touches it on the study's record.
 * Gates that do not lead to the top are left out unless `withDetached` asks for them.
 */
export function compileLogic(study: Study, model: LogicModel, withDetached = false): Logic {
  return new Compiler(study, model, withDetached).compile()
}
