import type { FaultTree } from '@engine'

/** Two of A, B and C, written with repeated events so that it needs a decision diagram: 3q² − 2q³, or q³ under `and`. */
export function twoOfThreeTree(topType: 'or' | 'and' = 'or'): FaultTree {
  const pairs = ['AB', 'BC', 'AC']
  return {
    id: 'tree',
    kind: 'faultTree',
    top: 'TOP',
    gates: [
      { id: 'TOP', type: topType, inputs: pairs },
      ...pairs.map((id) => ({ id, type: 'and' as const, inputs: [...id] })),
    ],
  }
}
