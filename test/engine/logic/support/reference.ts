// A second route to every answer, by listing all states. It shares no code with the engine.
import type { Block, FaultTree, Gate, Link, LogicModel, Project } from '@engine'

/** The probabilities of failing and of working. */
export type Odds = [failure: number, success: number]
export type Structure = (failed: ReadonlySet<string>) => boolean

function gateFails({ type, k = 1 }: Pick<Gate, 'type' | 'k'>, inputs: boolean[]): boolean {
  const count = inputs.filter(Boolean).length
  const all = count === inputs.length
  const none = count === 0
  return { and: all, or: !none, atLeast: count >= k, not: none, nand: !all, nor: none, xor: count % 2 === 1 }[type]
}

function joins(links: Link[]): boolean {
  const reached = new Set(['in'])
  for (const junction of reached) {
    for (const { from, to, oneWay } of links) {
      if (from === junction) reached.add(to)
      if (to === junction && !oneWay) reached.add(from)
    }
  }
  return reached.has('out')
}

function blockWorks(block: Block, fails: (id: string) => boolean): boolean {
  const works = (part: Block): boolean => blockWorks(part, fails)
  if (typeof block === 'string') return !fails(block)
  if ('series' in block) return block.series.every(works)
  if ('parallel' in block) return block.parallel.some(works)
  if ('network' in block) return joins(block.network.filter((link) => works(link.block)))
  return block.of.filter(works).length >= block.atLeast
}

/** Whether a model is failed, given which components are. Switches stand as the project sets them. */
export function structureOf(project: Project, model = project.models[0] as LogicModel): Structure {
  const components = new Map(project.components.map((component) => [component.id, component]))
  const gates = new Map(model.kind === 'faultTree' ? model.gates.map((gate) => [gate.id, gate]) : [])
  return (failed) => {
    const known = new Map<string, boolean>()
    const fails = (id: string): boolean => {
      const gate = gates.get(id)
      if (gate && !known.has(id)) known.set(id, gateFails(gate, gate.inputs.map(fails)))
      return known.get(id) ?? components.get(id)?.failed ?? failed.has(id)
    }
    return model.kind === 'faultTree' ? fails(model.top!) : !blockWorks(model.structure!, fails)
  }
}

/** Every way to take one item from each list. */
export function choices<Item>(lists: Item[][]): Item[][] {
  return lists.reduce<Item[][]>((made, list) => made.flatMap((some) => list.map((item) => [...some, item])), [[]])
}

function subsets(ids: string[]): string[][] {
  return choices(ids.map((id) => [[], [id]])).map((parts) => parts.flat())
}

/** The top's odds as a function of the events' odds, in the order of `ids`. */
export function enumerator(ids: string[], structure: Structure): (odds: Odds[]) => Odds {
  const states = subsets(ids).map((failed) => ({
    sides: ids.map((id) => (failed.includes(id) ? 0 : 1)),
    side: structure(new Set(failed)) ? 0 : 1,
  }))
  return (odds) => {
    const sums: Odds = [0, 0]
    for (const { sides, side } of states) sums[side] += sides.reduce<number>((p, own, at) => p * odds[at][own], 1)
    return sums
  }
}

export function oddsOf(failure: number): Odds {
  return [failure, 1 - failure]
}

export function minimalSets(ids: string[], suffices: (set: string[]) => boolean): string[][] {
  const sets = subsets(ids).filter(suffices)
  return sets.filter((set) => !sets.some((other) => other.length < set.length && other.every((id) => set.includes(id))))
}

export function hull(values: number[]): [low: number, high: number] {
  return [values.reduce((x, y) => Math.min(x, y)), values.reduce((x, y) => Math.max(x, y))]
}

/** The classic range: each gate's own, over every corner of its inputs' ranges. */
export function gateByGate(tree: FaultTree, rangeOf: (id: string) => number[]): number[] {
  const known = new Map<string, number[]>()
  const range = (id: string): number[] => {
    const gate = tree.gates.find((one) => one.id === id)
    if (gate && !known.has(id)) {
      const places = gate.inputs.map((_, place) => String(place))
      const top = enumerator(places, (failed) =>
        gateFails(
          gate,
          places.map((place) => failed.has(place)),
        ),
      )
      known.set(id, hull(choices(gate.inputs.map(range)).map((corner) => top(corner.map(oddsOf))[0])))
    }
    return known.get(id) ?? rangeOf(id)
  }
  return range(tree.top!)
}

/** Simpson's rule, on a span where the function is smooth. */
export function simpson(f: (time: number) => number, from: number, to: number, steps = 200): number {
  const step = (to - from) / steps
  let sum = f(from) + f(to)
  for (let at = 1; at < steps; at++) sum += (at % 2 === 1 ? 4 : 2) * f(from + at * step)
  return (sum * step) / 3
}

export function grid(low: number, high: number, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, step) => low + ((high - low) * step) / steps)
}
