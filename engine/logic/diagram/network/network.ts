import { overBudget } from '../budget'
import { IN, lastLinks, type Link, OUT } from './link'
import { Reach } from './reach'
import { StateSet } from './stateSet'

export const CONNECTED = -1
export const SEVERED = -2

/** For each state before a link is decided, the state after it: a number among the next link's, CONNECTED or SEVERED. */
export interface Decision {
  ifWorking: Int32Array
  ifFailed: Int32Array
}

/** A link between places of the frontier, with the places that fall free after it. */
interface Step extends Link {
  freed: number[]
}

/** A state of up to this many words counts as one node of the budget. */
const WORDS_PER_NODE = 8

function placeJunctions(links: readonly Link[], last: Int32Array): Step[] {
  const placeOf = new Map([IN, OUT].map((terminal) => [terminal, terminal]))
  const free: number[] = []
  let places = placeOf.size
  const place = (junction: number): number => {
    const found = placeOf.get(junction) ?? free.pop() ?? places++
    placeOf.set(junction, found)
    return found
  }
  return links.map(({ from, to, oneWay }, index) => {
    const step = { from: place(from), to: place(to), oneWay }
    const freed = [from, to].filter((junction) => junction > OUT && last[junction] === index).map(place)
    free.push(...freed)
    return { ...step, freed }
  })
}

/**
 * The frontier method: decides the links one by one, and merges all histories that join the half-done junctions alike.
 * The work follows the network's width, not its number of paths.
 */
function sweep(links: readonly Link[], nodeBudget: number): Decision[] {
  const last = lastLinks(links)
  const steps = placeJunctions(links, last)
  const reach = new Reach(steps.reduce((places, { from, to }) => Math.max(places, from + 1, to + 1), 2))
  const nodesPerState = Math.ceil(reach.bits.length / WORDS_PER_NODE)
  let states = new StateSet(reach.bits.length)
  states.numberOf(reach.bits)
  let nodes = 0

  return steps.map(({ from, to, oneWay, freed }, index) => {
    nodes += states.size * nodesPerState
    if (nodes > nodeBudget) throw overBudget('The decision diagram of the network', nodeBudget)
    const next = new StateSet(reach.bits.length)
    const settle = (): number => {
      for (const place of freed) reach.forget(place)
      if (index >= last[IN] && !reach.leadsAnywhere(IN)) return SEVERED
      if (index >= last[OUT] && !reach.isReached(OUT)) return SEVERED
      return next.numberOf(reach.bits)
    }
    const ifWorking = new Int32Array(states.size)
    const ifFailed = new Int32Array(states.size)
    for (let state = 0; state < states.size; state++) {
      states.read(state, reach.bits)
      ifFailed[state] = settle()
      states.read(state, reach.bits)
      ifWorking[state] = reach.join(from, to) || (!oneWay && reach.join(to, from)) ? CONNECTED : settle()
    }
    states = next
    return { ifWorking, ifFailed }
  })
}

/** A network's links in their order of decision. It is swept once, however many variable orders are tried. */
export class Network {
  private swept: Decision[] | undefined

  constructor(
    private readonly links: readonly Link[],
    private readonly nodeBudget: number,
  ) {}

  /** One for each link. The first link has the single state 0. */
  get decisions(): Decision[] {
    this.swept ??= sweep(this.links, this.nodeBudget)
    return this.swept
  }
}
