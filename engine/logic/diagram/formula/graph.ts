import { type Edge, edgeTo, FALSE, imageOf, nodeOf, not, signOf, TRUE } from '../edge'
import type { Network } from '../network/network'

/** OR is a negated AND of negated inputs. A network's inputs say that its links have failed, in the links' order. */
export type Gate =
  | { type: 'and' | 'xor'; inputs: Edge[] }
  | { type: 'atLeast'; inputs: Edge[]; k: number }
  | { type: 'network'; inputs: Edge[]; network: Network }

export function eventEdge(event: number): Edge {
  return edgeTo(event + 1)
}

/**
 * A formula in normal form. Node 0 is the constant, the events follow, then the gates, each after its inputs.
 * Adding a gate folds constants and repeated inputs, and finds an equal AND that is already there.
 */
export class Graph {
  readonly gates: Gate[] = []
  readonly firstGate: number
  top: Edge = FALSE
  /** The ANDs in hash buckets: the first of each bucket, and for each gate the next of its bucket. */
  private readonly buckets: Int32Array
  private readonly nextInBucket: Edge[] = []
  /** For each edge, the last call of `and` that had it as an input. */
  private readonly seenIn: number[]
  private calls = 0

  constructor(
    readonly eventCount: number,
    expectedGates: number,
  ) {
    this.buckets = new Int32Array(2 << (32 - Math.clz32(expectedGates)))
    this.firstGate = eventCount + 1
    this.seenIn = new Array<number>(edgeTo(this.firstGate)).fill(0)
  }

  get nodeCount(): number {
    return this.firstGate + this.gates.length
  }

  gateAt(node: number): Gate {
    return this.gates[node - this.firstGate]
  }

  /** The inputs of the AND that this edge stands for, if it stands for one. */
  conjuncts(edge: Edge): Edge[] | undefined {
    if (signOf(edge) === 1 || nodeOf(edge) < this.firstGate) return undefined
    const gate = this.gateAt(nodeOf(edge))
    return gate.type === 'and' ? gate.inputs : undefined
  }

  and(operands: readonly Edge[]): Edge {
    const { seenIn } = this
    const call = ++this.calls
    const inputs: Edge[] = []
    let hash = 0
    for (let i = 0; i < operands.length; i++) {
      const input = operands[i]
      if (input === FALSE || seenIn[not(input)] === call) return FALSE
      if (input === TRUE || seenIn[input] === call) continue
      seenIn[input] = call
      inputs.push(input)
      const mixed = Math.imul(input, 0x9e3779b1)
      hash = (hash + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) & 0x3fffffff
    }
    if (inputs.length <= 1) return inputs[0] ?? TRUE
    const { buckets, nextInBucket, firstGate } = this
    const bucket = (hash ^ (hash >>> 15)) & (buckets.length - 1)
    for (let twin = buckets[bucket]; twin !== FALSE; twin = nextInBucket[nodeOf(twin) - firstGate]) {
      const others = this.gateAt(nodeOf(twin)).inputs
      if (others.length === inputs.length && others.every((input) => seenIn[input] === call)) return twin
    }
    // A copy drops the spare room of an array that has grown.
    buckets[bucket] = this.add({ type: 'and', inputs: inputs.slice() }, buckets[bucket])
    return buckets[bucket]
  }

  or(operands: readonly Edge[]): Edge {
    return not(this.and(operands.map(not)))
  }

  xor(operands: readonly Edge[]): Edge {
    const odd = new Set<number>()
    let sign = 0
    for (const input of operands) {
      sign ^= signOf(input)
      if (input > TRUE && !odd.delete(nodeOf(input))) odd.add(nodeOf(input))
    }
    const inputs = [...odd].map(edgeTo)
    return (inputs.length <= 1 ? (inputs[0] ?? FALSE) : this.add({ type: 'xor', inputs })) ^ sign
  }

  atLeast(needed: number, operands: readonly Edge[]): Edge {
    const inputs = operands.filter((input) => input > TRUE)
    const k = needed - operands.filter((input) => input === TRUE).length
    if (k <= 0) return TRUE
    if (k > inputs.length) return FALSE
    if (k === 1) return this.or(inputs)
    return k === inputs.length ? this.and(inputs) : this.add({ type: 'atLeast', inputs, k })
  }

  network(network: Network, inputs: Edge[]): Edge {
    return inputs.length === 0 ? TRUE : this.add({ type: 'network', inputs, network })
  }

  /** Adds a gate of another graph, whose nodes have the given images in this one. */
  copy(gate: Gate, images: ArrayLike<Edge>): Edge {
    const inputs = gate.inputs.map((input) => imageOf(input, images))
    switch (gate.type) {
      case 'and':
        return this.and(inputs)
      case 'xor':
        return this.xor(inputs)
      case 'atLeast':
        return this.atLeast(gate.k, inputs)
      case 'network':
        return this.network(gate.network, inputs)
    }
  }

  /** How often each node is an input on the way to the top, which itself counts once. */
  countUses(): Int32Array {
    const uses = new Int32Array(this.nodeCount)
    uses[nodeOf(this.top)] = 1
    for (let node = this.nodeCount - 1; node >= this.firstGate; node--) {
      if (uses[node] === 0) continue
      const { inputs } = this.gateAt(node)
      for (let i = 0; i < inputs.length; i++) uses[nodeOf(inputs[i])]++
    }
    return uses
  }

  /** A new graph, in which `rewrite` gives the image of each gate in turn. */
  rewritten(rewrite: (node: number, target: Graph, images: Int32Array) => Edge): Graph {
    const target = new Graph(this.eventCount, this.gates.length)
    const images = new Int32Array(this.nodeCount)
    for (let node = 0; node < images.length; node++) {
      images[node] = node < this.firstGate ? edgeTo(node) : rewrite(node, target, images)
    }
    target.top = imageOf(this.top, images)
    return target
  }

  private add(gate: Gate, nextInBucket: Edge = FALSE): Edge {
    this.gates.push(gate)
    this.nextInBucket.push(nextInBucket)
    this.seenIn.push(0, 0)
    return edgeTo(this.nodeCount - 1)
  }
}
