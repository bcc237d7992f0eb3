/**
 * An edge points at a node and may negate it: twice the node's index, plus 1 for negation.
 * Formula graphs, programs and diagrams all use it, and in each of them node 0 is the constant.
 */
export type Edge = number

export const FALSE = 0
export const TRUE = 1

export function edgeTo(node: number): Edge {
  return node << 1
}

export function nodeOf(edge: Edge): number {
  return edge >> 1
}

export function not(edge: Edge): Edge {
  return edge ^ 1
}

/** 1 for a negating edge, otherwise 0. */
export function signOf(edge: Edge): number {
  return edge & 1
}

/** The edge that stands for `edge` once every node is replaced by `images[node]`. */
export function imageOf(edge: Edge, images: ArrayLike<Edge>): Edge {
  return images[edge >> 1] ^ (edge & 1)
}
