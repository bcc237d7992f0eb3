import { type Edge, edgeTo, FALSE, imageOf, nodeOf, not, TRUE } from '../edge'
import type { Gate } from '../formula/graph'
import { IntList } from '../intList'
import { CONNECTED, type Network, SEVERED } from '../network/network'
import { CONSTANT_LEVEL } from '../records'
import { firstGateOf, type Module } from './module'

/** A step's record: three edges to earlier registers, for `condition ? ifTrue : ifFalse`. */
export const STEP_SIZE = 3

/** A gate with more inputs than this is joined in pairs, since joining them one by one can take quadratic time. */
const WIDE_GATE = 64

/**
 * A module as a straight line of steps, so that a build can pause anywhere and knows what it still needs.
 * Register 0 is the constant, one for each level follows, then one for each step.
 */
export class Program {
  readonly steps = new IntList()
  readonly firstStep: number
  readonly result: Edge

  /** `order` lists the module's variable nodes by level. */
  constructor(module: Module, order: readonly number[]) {
    this.firstStep = firstGateOf(module)
    const registers = new Int32Array(this.firstStep + module.gates.length)
    const topLevels = new Int32Array(registers.length).fill(CONSTANT_LEVEL)
    order.forEach((node, level) => {
      registers[node] = edgeTo(level + 1)
      topLevels[node] = level
    })
    // An input that lies above what is joined so far is added at the cost of its own size only.
    const deepestFirst = (a: Edge, b: Edge): number => topLevels[nodeOf(b)] - topLevels[nodeOf(a)]
    const registerOf = (input: Edge): Edge => imageOf(input, registers)
    module.gates.forEach((gate, index) => {
      const node = this.firstStep + index
      const inputs = gate.type === 'network' ? gate.inputs : gate.inputs.slice().reverse().sort(deepestFirst)
      for (const input of inputs) topLevels[node] = Math.min(topLevels[node], topLevels[nodeOf(input)])
      registers[node] = this.gate(gate, inputs.map(registerOf))
    })
    this.result = registers[registers.length - 1]
  }

  get registerCount(): number {
    return this.firstStep + this.steps.length / STEP_SIZE
  }

  /** Marks the result, and the registers that are read in filling `next` and those after it. */
  stillRead(next: number): Uint8Array {
    const { steps, firstStep } = this
    const isRead = new Uint8Array(this.registerCount)
    isRead[nodeOf(this.result)] = 1
    for (let at = Math.max(0, next - firstStep) * STEP_SIZE; at < steps.length; at++)
      isRead[nodeOf(steps.items[at])] = 1
    return isRead
  }

  private gate(gate: Gate, inputs: Edge[]): Edge {
    switch (gate.type) {
      case 'and':
        return fold(inputs, (joined, input) => this.choose(input, joined, FALSE))
      case 'xor':
        return fold(inputs, (joined, input) => this.choose(input, not(joined), joined))
      case 'atLeast':
        return this.atLeast(gate.k, inputs)
      case 'network':
        return this.network(gate.network, inputs)
    }
  }

  /** `reached[j]` says that j of the inputs so far are true. Only the j that can still grow to k are kept up. */
  private atLeast(k: number, inputs: Edge[]): Edge {
    const reached = new Int32Array(k + 1).fill(TRUE, 0, 1)
    inputs.forEach((input, index) => {
      const least = Math.max(1, k - (inputs.length - 1 - index))
      for (let j = Math.min(k, index + 1); j >= least; j--) reached[j] = this.choose(input, reached[j - 1], reached[j])
    })
    return reached[k]
  }

  private network({ decisions }: Network, linkFailures: Edge[]): Edge {
    let later: Int32Array = new Int32Array(0)
    const failure = (state: number): Edge => (state === CONNECTED ? FALSE : state === SEVERED ? TRUE : later[state])
    for (let link = decisions.length - 1; link >= 0; link--) {
      const { ifFailed, ifWorking } = decisions[link]
      later = ifFailed.map((next, state) => this.choose(linkFailures[link], failure(next), failure(ifWorking[state])))
    }
    return later[0]
  }

  private choose(condition: Edge, ifTrue: Edge, ifFalse: Edge): Edge {
    if (condition === TRUE || ifTrue === ifFalse) return ifTrue
    if (condition === FALSE) return ifFalse
    this.steps.push(condition)
    this.steps.push(ifTrue)
    this.steps.push(ifFalse)
    return edgeTo(this.registerCount - 1)
  }
}

function fold(inputs: Edge[], join: (joined: Edge, input: Edge) => Edge): Edge {
  let rest = inputs
  while (rest.length > WIDE_GATE) {
    const pairs: Edge[] = []
    for (let i = 0; i < rest.length; i += 2) pairs.push(i + 1 < rest.length ? join(rest[i], rest[i + 1]) : rest[i])
    rest = pairs
  }
  return rest.reduce(join)
}

/** The steps that a module's voting gates take, known before any is written. */
export function countVotingSteps(module: Module): number {
  return module.gates.reduce(
    (steps, gate) => steps + (gate.type === 'atLeast' ? gate.k * (gate.inputs.length - gate.k + 1) : 0),
    0,
  )
}
