import type { Gate, GateType } from '../../project/types'
import { circlePath } from '../geometry'
import type { Label, DrawnShape } from '../types'

export const SYMBOL_WIDTH = 32
export const SYMBOL_HEIGHT = 28

export interface SymbolName {
  kind: GateType | 'event' | 'house' | 'transfer' | 'loop' | 'unknown'
  /** What is written in it: a vote, a count of occurrences, a switch's state or a part's number. */
  text?: string
}

export const GATE_LABELS: Record<GateType, string> = {
  or: 'OR',
  and: 'AND',
  atLeast: 'k-of-n',
  not: 'NOT',
  nand: 'NAND',
  nor: 'NOR',
  xor: 'XOR',
}

/** Such as "AND" or "2 of 3". */
export function gateLabel({ type, k, inputs }: Gate): string {
  if (type === 'atLeast') return `${k ?? '?'} of ${inputs.length}`
  return Object.hasOwn(GATE_LABELS, type) ? GATE_LABELS[type] : String(type)
}

/** A symbol of IEC 61025, from its output at (x, y) down to its input, `SYMBOL_HEIGHT` below. */
export function drawSymbol(
  { kind, text = '' }: SymbolName,
  x: number,
  y: number,
): { shapes: DrawnShape[]; label?: Label } {
  const from = (dx: number, dy: number): string => `M${x + dx} ${y + dy}`
  const body = (path: string): DrawnShape => ({ path, fill: 'paper' })
  const label = (dy: number, size: number, words = text): Label | undefined =>
    words ? { text: words, x, y: y + dy, size } : undefined
  const and = (top: number): DrawnShape => body(`${from(-14, 28)}v${top - 14}a14 14 0 0 1 28 0v${14 - top}Z`)
  const or = (top: number, bottom = 28): DrawnShape => {
    const rise = bottom - top
    return body(`${from(-15, bottom)}q0 ${-rise * 0.75} 15 ${-rise}q15 ${rise * 0.25} 15 ${rise}q-15 -10 -30 0Z`)
  }
  const stem: DrawnShape = { path: `${from(0, 18)}v10` }
  const negation = body(circlePath({ x, y: y + 3 }, 3))
  const triangle = body(`${from(0, 0)}l16 28h-32Z`)

  switch (kind) {
    case 'and':
      return { shapes: [and(0)] }
    case 'or':
    case 'atLeast':
      return { shapes: [stem, or(0)], label: label(19, text.length > 4 ? 8 : 10) }
    case 'not':
      return { shapes: [body(`${from(0, 6)}l13 22h-26Z`), negation] }
    case 'nand':
      return { shapes: [and(6), negation] }
    case 'nor':
      return { shapes: [stem, or(6), negation] }
    case 'xor':
      return { shapes: [stem, or(0, 24), { path: `${from(-15, 28)}q15 -10 30 0` }] }
    case 'event': {
      const rings = text ? [14, 11.5] : [14]
      const shapes = rings.map((radius) => body(circlePath({ x, y: y + 14 }, radius)))
      return { shapes, label: label(17.5, text.length > 3 ? 7 : 10) }
    }
    case 'house':
      return {
        shapes: [{ path: `${from(0, 0)}l14 10v18h-28v-18Z`, fill: text === 'on' ? 'tint' : 'paper' }],
        label: label(22, 10),
      }
    case 'transfer':
      return { shapes: [triangle], label: label(25, text.length > 2 ? 8 : 11) }
    case 'loop':
      return { shapes: [{ ...triangle, stroke: 'dashed' }], label: label(25, 8, 'loop') }
    default:
      return {
        shapes: [{ ...body(`${from(0, 0)}l16 14l-16 14l-16 -14Z`), stroke: 'dashed' }],
        label: label(18, 12, '?'),
      }
  }
}
