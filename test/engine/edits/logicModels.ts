// Small random trees and diagrams, and their failure functions worked out directly.
import type { Block, BlockDiagram, FaultTree, Gate, GateType, Link, Model, Project } from '@engine'
import fc from 'fast-check'
import { freeze, produce } from 'immer'
import { seeded } from '../../support/properties'

const EVENTS = ['A', 'B', 'C', 'D', 'E']
export const SEEDED = seeded(61025, 150)

export function projectOf(...models: Model[]): Project {
  const components = EVENTS.map((id, at) => ({ id, kind: 'probability' as const, probability: (at + 1) / 10 }))
  return freeze({ format: 'frel', version: 1, timeUnit: 'h', components, models }, true)
}

/** The tree `t`, from gates such as `TOP: 'or A G'`. The first is the top. */
export function treeWith(gates: Record<string, string>): FaultTree {
  const listed = Object.entries(gates).map(([id, text]): Gate => {
    const [type, ...inputs] = text.split(' ')
    return { id, type: type as GateType, inputs }
  })
  return { id: 't', kind: 'faultTree', top: listed[0].id, gates: listed }
}

export const diagramWith = (structure?: Block): BlockDiagram => ({ id: 'd', kind: 'blockDiagram', structure })

/** Links such as `in A x`; `in A> x` is one-way. */
export function networkWith(...links: string[]): { network: Link[] } {
  return {
    network: links.map((text) => {
      const [from, block, to] = text.split(' ')
      return { from, to, block: block.replace('>', ''), ...(block.endsWith('>') && { oneWay: true }) }
    }),
  }
}

export const BRIDGE = networkWith('in A x', 'in B y', 'x C out', 'y D out', 'x E y')

export function gridOf(side: number): { network: Link[] } {
  const junction = (at: number): string => (at === 0 ? 'in' : at === side * side - 1 ? 'out' : `j${at}`)
  const network: Link[] = []
  for (let at = 0; at < side * side; at++) {
    for (const next of [(at + 1) % side > 0 ? at + 1 : Infinity, at + side])
      if (next < side * side) network.push({ from: junction(at), to: junction(next), block: `L${network.length}` })
  }
  return { network }
}

/** Edits a draft, as the workbench does. */
export const edited = (project: Project, recipe: (draft: Project) => unknown): Project =>
  produce(project, (draft: Project) => void recipe(draft))

export const treeIn = ({ models }: Project, id = 't'): FaultTree => models.find((model) => model.id === id) as FaultTree
export const structureIn = ({ models }: Project, id = 'd'): Block | undefined =>
  (models.find((model) => model.id === id) as BlockDiagram).structure

/** The other way round from `treeWith`. */
export const gatesIn = (project: Project, id = 't'): Record<string, string> =>
  Object.fromEntries(treeIn(project, id).gates.map(({ id, type, inputs }) => [id, [type, ...inputs].join(' ')]))

const pick = fc.noBias(fc.nat(999))

/** Gates are shared, and some are detached. Each takes only later ones, so there is no loop. */
export function anyTree(types: GateType[] = ['and', 'or', 'atLeast'], mostGates = 10): fc.Arbitrary<FaultTree> {
  const gate = fc.tuple(fc.constantFrom(...types), fc.array(pick, { minLength: 1, maxLength: 5 }), pick)
  return fc.array(gate, { minLength: 1, maxLength: mostGates, size: 'max' }).map((drawn) => {
    const gates = drawn.map(([type, picks, vote], at): Gate => {
      const later = Math.min(4, drawn.length - at - 1)
      const named = picks.map((n) => (n % 2 && later ? `G${at + 1 + ((n >> 1) % later)}` : EVENTS[n % EVENTS.length]))
      const inputs = [...new Set(named)].slice(0, type === 'not' ? 1 : undefined)
      return { id: `G${at}`, type, inputs, ...(type === 'atLeast' && { k: 1 + (vote % inputs.length) }) }
    })
    return { id: 't', kind: 'faultTree', top: 'G0', gates }
  })
}

const JUNCTIONS = ['in', 'out', 'x', 'y', 'z', 'w']

/** Every network has a route, and may have dead ends, islands, one-way links and links side by side. */
export function anyBlock(depth = 3): fc.Arbitrary<Block> {
  const event = fc.constantFrom<Block>(...EVENTS)
  if (depth === 0) return event
  const member = fc.oneof({ weight: 2, arbitrary: event }, { weight: 1, arbitrary: anyBlock(depth - 1) })
  const members = fc.array(member, { minLength: 1, maxLength: 4 })
  const link = fc.tuple(pick, pick, member, fc.boolean()).map(([from, step, block, oneWay]): Link => {
    const to = from + 1 + (step % (JUNCTIONS.length - 1))
    return { from: JUNCTIONS[from % JUNCTIONS.length], to: JUNCTIONS[to % JUNCTIONS.length], block, oneWay }
  })
  return fc.oneof(
    members.map((series) => ({ series })),
    members.map((parallel) => ({ parallel })),
    fc.tuple(members, pick).map(([of, vote]) => ({ atLeast: 1 + (vote % of.length), of })),
    fc
      .array(link, { maxLength: 8 })
      .map((links) => ({ network: [...networkWith('in A x', 'x B out').network, ...links] })),
  )
}

export function fails(project: Project, modelId: string, failed: ReadonlySet<string>): boolean {
  const model = project.models.find(({ id }) => id === modelId)!
  const eventFails = (id: string): boolean => {
    const stoodFor = project.components.find((component) => component.id === id)?.model
    return stoodFor === undefined ? failed.has(id) : fails(project, stoodFor, failed)
  }
  const works = (block: Block): boolean => {
    if (typeof block === 'string') return !eventFails(block)
    if ('series' in block) return block.series.every(works)
    if ('parallel' in block) return block.parallel.some(works)
    if ('of' in block) return block.of.filter(works).length >= block.atLeast
    const [links, reached] = [block.network.filter((link) => works(link.block)), new Set(['in'])]
    for (const at of reached) {
      for (const { from, to, oneWay } of links) {
        if (from === at) reached.add(to)
        if (to === at && !oneWay) reached.add(from)
      }
    }
    return reached.has('out')
  }
  if (model.kind === 'blockDiagram') return !works(model.structure!)
  const { top, gates } = model as FaultTree
  const [byId, known] = [new Map(gates.map((gate) => [gate.id, gate])), new Map<string, boolean>()]
  const occurs = (id: string): boolean => {
    const gate = byId.get(id)
    if (!gate || known.has(id)) return known.get(id) ?? eventFails(id)
    const count = gate.inputs.filter(occurs).length
    const [all, none] = [count === gate.inputs.length, count === 0]
    const outcomes = {
      and: all,
      nand: !all,
      or: !none,
      nor: none,
      not: none,
      xor: count % 2 === 1,
      atLeast: count >= gate.k!,
    }
    known.set(id, outcomes[gate.type])
    return outcomes[gate.type]
  }
  return occurs(top!)
}

export const STATES = Array.from(
  { length: 2 ** EVENTS.length },
  (_, bits) => new Set(EVENTS.filter((_id, at) => (bits >> at) & 1)),
)

export const truthTable = (project: Project, model: string): boolean[] =>
  STATES.map((failed) => fails(project, model, failed))
