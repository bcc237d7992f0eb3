import { isCount } from '../../../logic/compile/gates'
import { membersOf } from '../../../project/blocks'
import type { Block, BlockDiagram, FaultTree, Gate, GateType, Named } from '../../../project/types'
import { checkCount } from '../../counts'
import { GatePool } from '../gatePool'
import { descriptionOf, tag, type Marks } from './markup'
import { networkFailure } from './networkGates'

/** What the gates of a model need from the file around them. Each function that gives text gives a reference. */
export interface Surroundings {
  own(id: string): string
  fresh(stem: string): string
  component(id: string): string
  /** A basic event without a value, in the place of something unfinished. */
  undeveloped(item: Named): string
}

interface Definition {
  xml: string
  inputs: string[]
}

function referenceTo(name: string): string {
  return tag('gate', { name })
}

/** Writes one model's gates in the forms that every tool takes: no repeats, no lone argument, no vote that is an AND or OR. */
export class TreeGates {
  /** By the reference to the gate. */
  private readonly definitions = new Map<string, Definition>()

  constructor(
    private readonly around: Surroundings,
    private readonly stem: string,
  ) {}

  /** The definitions that `top` leads to, its own first. Any other gate would be read as a second top. */
  under(top: string): string[] {
    const reached = new Set([referenceTo(top)])
    for (const reference of reached)
      for (const input of this.definitions.get(reference)?.inputs ?? []) reached.add(input)
    return [...reached].flatMap((reference) => this.definitions.get(reference)?.xml ?? [])
  }

  tree(tree: FaultTree, topName: string, topMarks: Marks): void {
    const pool = new GatePool(tree.gates)
    const top = tree.top ?? pool.survey().tops[0] ?? tree.id
    const gates = pool.has(top) ? pool.treeUnder(top) : []
    const isFinished = ({ type, inputs, k }: Gate): boolean =>
      inputs.length > 0 &&
      (type === 'atLeast'
        ? isCount(k, inputs.length)
        : type === 'not'
          ? inputs.length === 1
          : /^(n?and|[nx]?or)$/.test(type))
    const finished = gates.filter(isFinished)
    const names = new Map(finished.map(({ id }) => [id, id === top ? topName : this.around.own(id)]))
    const references = new Map(
      gates.filter(({ id }) => !names.has(id)).map((gate) => [gate.id, this.around.undeveloped(gate)]),
    )
    for (const [id, name] of names) references.set(id, referenceTo(name))
    const input = (id: string): string => references.get(id) ?? this.around.component(id)
    // SCRAM miscounts a vote that meets one event twice, also through a gate that only passes it on.
    const passedOn = new Map(
      finished
        .filter(({ type, inputs }) => inputs.length === 1 && !/^n/.test(type))
        .map(({ id, inputs }) => [id, inputs[0]]),
    )
    const origin = (id: string): string => {
      const path = new Set([id])
      for (const step of path) path.add(passedOn.get(step) ?? step)
      return [...path][path.size - 1]
    }
    for (const gate of finished) {
      const origins = gate.type === 'atLeast' ? gate.inputs.map(origin) : []
      const inputs = new Set(origins).size < origins.length ? origins : gate.inputs
      const name = names.get(gate.id) ?? gate.id
      this.define(
        name,
        descriptionOf(gate, name, gate.id === top ? topMarks : []),
        gate.type,
        inputs.map(input),
        gate.k,
      )
    }
    if (!names.has(top)) this.define(topName, descriptionOf({ id: topName }, topName, topMarks), 'or', [input(top)])
  }

  diagram(diagram: BlockDiagram, topName: string, topMarks: Marks): void {
    const failure =
      diagram.structure === undefined
        ? this.around.undeveloped({ id: `${diagram.id}-blocks` })
        : this.block(diagram.structure)
    this.define(topName, descriptionOf({ id: topName, name: diagram.name }, topName, topMarks), 'or', [failure])
  }

  private block(block: Block): string {
    if (typeof block === 'string') return this.around.component(block)
    const inputs = membersOf(block).map((part) => this.block(part))
    let failure: string | undefined
    if ('network' in block) {
      const links = block.network.map((link, place) => ({ ...link, fails: inputs[place] }))
      failure = networkFailure(links, (type, events) => this.helper(type, events))
    } else if ('atLeast' in block) {
      if (isCount(block.atLeast, inputs.length))
        failure = this.helper('atLeast', inputs, inputs.length - block.atLeast + 1, block.name)
    } else if (inputs.length > 0) failure = this.helper('series' in block ? 'or' : 'and', inputs, undefined, block.name)
    return failure ?? this.around.undeveloped({ id: `${this.stem}-group`, name: block.name })
  }

  private helper(type: GateType, inputs: string[], k?: number, label?: string): string {
    if (inputs.length === 1 && type !== 'not') return inputs[0]
    const name = this.around.fresh(`${this.stem}_${type}`)
    this.define(name, descriptionOf({ id: name, name: label }, name), type, inputs, k)
    return referenceTo(name)
  }

  /**
   * A vote in which an input counts more than once, by AND and OR: with x counted w times, k are reached when
   * the others reach k, or x fails and the others reach k − w.
   */
  private weightedVote(listed: string[], k: number): string {
    const weights = new Map<string, number>()
    for (const input of listed) weights.set(input, (weights.get(input) ?? 0) + 1)
    const singles = listed.filter((input) => weights.get(input) === 1)
    /** At `count`, the event that at least count + 1 have failed among the inputs taken so far. */
    let reached = singles.slice(0, k).map((_, count) => this.helper('atLeast', singles, count + 1))
    for (const [input, weight] of weights) {
      if (weight === 1) continue
      const before = reached
      reached = Array.from({ length: Math.min(before.length + weight, k) }, (_, count) => {
        const withIt = count < weight ? input : this.helper('and', [input, before[count - weight]])
        return count < before.length ? this.helper('or', [before[count], withIt]) : withIt
      })
    }
    return reached[k - 1]
  }

  private define(name: string, description: string, given: GateType, listed: string[], k = 1): void {
    let type = given !== 'atLeast' ? given : k === 1 ? 'or' : k === listed.length ? 'and' : given
    let inputs = [...new Set(listed)]
    if (type === 'atLeast' && inputs.length < listed.length) [type, inputs] = ['or', [this.weightedVote(listed, k)]]
    if (type === 'xor' && listed.length > 1) {
      const [left, right] = [listed.slice(0, listed.length >> 1), listed.slice(listed.length >> 1)].map((half) =>
        this.helper('xor', half),
      )
      inputs = [left, right]
      if (left === right) [type, inputs] = ['and', [left, this.helper('not', [left])]]
    }
    const joined = inputs.join('')
    const lone = /^n/.test(type) ? tag('not', {}, joined) : joined
    const formula =
      inputs.length === 1 ? lone : type === 'atLeast' ? tag('atleast', { min: k }, joined) : tag(type, {}, joined)
    this.definitions.set(referenceTo(name), { xml: tag('define-gate', { name }, description, formula), inputs })
    checkCount(this.definitions.size, 'gates')
  }
}
