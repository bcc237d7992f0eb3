import fc from 'fast-check'
import { analyze } from '@engine'
import type { AnalysisRequest, Block, Component, Cut, Gate, GateType, Measure, Project } from '@engine'
import { expectClose } from '../../../support/closeness'

export function gate(id: string, type: GateType, inputs: string[], k?: number): Gate {
  return { id, type, inputs, ...(k !== undefined && { k }) }
}

/** The first gate is the top. */
export function treeProject(components: Component[], gates: Gate[], time?: number): Project {
  const models = [{ id: 'tree', kind: 'faultTree' as const, top: gates[0].id, gates, time }]
  return { format: 'frel', version: 1, timeUnit: 'h', components, models }
}

export function diagramProject(components: Component[], structure: Block, time?: number): Project {
  const models = [{ id: 'diagram', kind: 'blockDiagram' as const, structure, time }]
  return { format: 'frel', version: 1, timeUnit: 'h', components, models }
}

/** One gate over components that have the same data. */
export function alike(count: number, data: Omit<Component, 'id'>, k: number, time?: number): Project {
  const ids = eventIds(count)
  const components = ids.map((id) => ({ id, ...data }))
  return treeProject(components, [gate('TOP', 'atLeast', ids, k)], time)
}

export function event(id: string, probability: Component['probability']): Component {
  return { id, kind: 'probability', probability }
}

export function eventIds(count: number): string[] {
  return Array.from({ length: count }, (_, index) => `E${index}`)
}

export function failureOf(project: Project, request: AnalysisRequest = {}): Measure {
  return analyze(project, { parts: ['measures'], alphas: [0], ...request }).measures!.failureProbability!
}

export function baseOf({ curves, nominal }: Measure): Cut {
  return curves[0]?.cuts[0] ?? { alpha: 0, low: nominal, high: nominal }
}

export function expectRange({ low, high }: Cut, expected: number[], tolerance?: number, slack?: number): void {
  expectClose(low, expected[0], tolerance, slack)
  expectClose(high, expected[1], tolerance, slack)
}

export const SWITCHES: Component[] = [
  { id: 'ON', kind: 'switch', failed: true },
  { id: 'OFF', kind: 'switch', failed: false },
]
const COHERENT: GateType[] = ['and', 'or', 'atLeast']
const NEGATING: GateType[] = ['not', 'nand', 'nor', 'xor']

/** Gates that all lead to the first and that use every id, with shared gates, repeated events and `SWITCHES`. */
export function anyGates(ids: string[], negation: boolean): fc.Arbitrary<Gate[]> {
  const type = fc.constantFrom(...COHERENT, ...(negation ? NEGATING : []))
  const recipe = fc.tuple(type, fc.array(fc.nat(999), { minLength: 1, maxLength: 2 }), fc.nat(999))
  const homes = fc.array(fc.nat(999), { minLength: ids.length, maxLength: ids.length })
  return fc.tuple(fc.array(recipe, { minLength: 2, maxLength: 6 }), homes).map(([recipes, home]) => {
    const names = recipes.map((_, at) => `G${at}`)
    return recipes.map(([type, picks, k], at) => {
      const pool = [...ids, ...names.slice(at + 1), SWITCHES[k % 2].id]
      const inputs = [
        ...names.filter((_, child) => child > 0 && recipes[child][2] % child === at),
        ...ids.filter((_, index) => home[index] % names.length === at),
        ...picks.map((pick) => pool[pick % pool.length]),
      ]
      const kept = type === 'not' && inputs.length > 1 ? 'nor' : type
      return gate(names[at], kept, inputs, type === 'atLeast' ? 1 + (k % inputs.length) : undefined)
    })
  })
}

/** Nested groups and networks, in which a component may stand in several places. */
export function anyBlock(ids: string[], depth = 2): fc.Arbitrary<Block> {
  const leaf = fc.constantFrom(...ids)
  const part = depth > 1 ? fc.oneof(leaf, anyBlock(ids, depth - 1)) : leaf
  const parts = fc.array(part, { minLength: 1, maxLength: 4 })
  const junction = fc.constantFrom('in', 'a', 'b', 'out')
  const links = fc.array(fc.record({ from: junction, to: junction, block: part, oneWay: fc.boolean() }), {
    maxLength: 5,
  })
  return fc.oneof(
    parts.map((series) => ({ series })),
    parts.map((parallel) => ({ parallel })),
    fc.tuple(parts, fc.nat(99)).map(([of, k]) => ({ atLeast: 1 + (k % of.length), of })),
    fc.tuple(leaf, leaf, links).map(([first, last, others]) => ({
      network: [{ from: 'in', to: 'a', block: first }, { from: 'a', to: 'out', block: last }, ...others],
    })),
  )
}

export function listOf<Item>(item: fc.Arbitrary<Item>, length: number): fc.Arbitrary<Item[]> {
  return fc.array(item, { minLength: length, maxLength: length })
}

export function rising(number: fc.Arbitrary<number>, length: number): fc.Arbitrary<number[]> {
  return listOf(number, length).map((numbers) => numbers.toSorted((x, y) => x - y))
}

export const anyProbability = fc.integer({ min: 1, max: 999 }).map((thousandths) => thousandths / 1000)

/** Spread evenly over the decades from 10^least to 10^most. */
export function decades(least: number, most: number): fc.Arbitrary<number> {
  return fc.integer({ min: 10 * least, max: 10 * most }).map((tenths) => 10 ** (tenths / 10))
}
