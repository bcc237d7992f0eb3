// The layout of the records in the tables and stacks. This file imports nothing, so that bundlers write its constants
// into the inner loops as literals.

/** A node: its level, its two edges, and the next node of its hash bucket. */
export const NODE_SIZE = 4
export const LEVEL = 0
export const LOW = 1
export const HIGH = 2
export const NEXT = 3

/** An entry of the operation cache: two operands and their result. */
export const MEMO_SIZE = 3
export const F = 0
export const G = 1
export const RESULT = 2

/** A suspended operation: its operands F and G, its level, its low result, and the operands of its high branch. */
export const FRAME_SIZE = 6
export const TOP_LEVEL = 2
export const LOW_RESULT = 3
export const F_HIGH = 4
export const G_HIGH = 5

/** A field of a frame that is not yet known. */
export const UNKNOWN = -1

/** What an operation returns in place of an edge when it has run out of nodes or of work. */
export const STOPPED = -1

/** The constant lies below every variable. */
export const CONSTANT_LEVEL = 0x3fffffff

/** In a zero-suppressed diagram: the family with no set, and the one whose only set is empty. No other edge is odd. */
export const NO_SETS = 0
export const EMPTY_SET = 1
