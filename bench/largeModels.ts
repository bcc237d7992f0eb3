import type { Component, Gate, Link, Project } from '@engine'

const range = (length: number): number[] => Array.from({ length }, (_, index) => index)
const alternating = (index: number): 'and' | 'or' => (index % 2 === 0 ? 'or' : 'and')

function projectOf(eventCount: number, probability: number, model: Project['models'][number]): Project {
  const components = range(eventCount).map((i): Component => ({ id: `E${i}`, kind: 'probability', probability }))
  return { format: 'frel', version: 1, timeUnit: 'h', components, models: [model] }
}

function treeOf(eventCount: number, gates: Gate[]): Project {
  return projectOf(eventCount, 1e-3, { id: 'tree', kind: 'faultTree', top: 'G0', gates })
}

/** Fault trees of a given number of gates. */
export const TREE_SHAPES: Record<string, (size: number) => Project> = {
  'Balanced tree': (size) =>
    treeOf(
      size + 1,
      range(size).map((i) => ({
        id: `G${i}`,
        type: alternating(31 - Math.clz32(i + 1)),
        inputs: [2 * i + 1, 2 * i + 2].map((child) => (child < size ? `G${child}` : `E${child - size}`)),
      })),
    ),
  'One deep chain': (size) =>
    treeOf(
      size + 1,
      range(size).map((i) => ({
        id: `G${i}`,
        type: alternating(i),
        inputs: [`E${i}`, i + 1 < size ? `G${i + 1}` : `E${size}`],
      })),
    ),
  'One wide gate over pairs that overlap': (size) =>
    treeOf(size, [
      { id: 'G0', type: 'or', inputs: range(size - 1).map((i) => `G${i + 1}`) },
      ...range(size - 1).map((i): Gate => ({ id: `G${i + 1}`, type: 'and', inputs: [`E${i}`, `E${i + 1}`] })),
    ]),
}

/** A square of junctions with two-way links, from one corner to the opposite one. */
export function junctionGrid(side: number): Project {
  const name = (junction: number): string =>
    junction === 0 ? 'in' : junction === side ** 2 - 1 ? 'out' : `J${junction}`
  const network = range(side ** 2)
    .flatMap((from) => [
      ...(from % side < side - 1 ? [[from, from + 1]] : []),
      ...(from + side < side ** 2 ? [[from, from + side]] : []),
    ])
    .map(([from, to], link): Link => ({ from: name(from), to: name(to), block: `E${link}` }))
  return projectOf(network.length, 0.1, { id: 'grid', kind: 'blockDiagram', structure: { network } })
}
