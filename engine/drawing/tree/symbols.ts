import type { Gate, GateType } from '../../project/types'
import { circlePath } from '../geometry'
import type { Label, DrawnShape } from '../types'

export const SYMBOL_WIDTH = 32
export const SYMBOL_HEIGHT = 28

/** Drawn around x = 0, from its output at y = 0 down to its input at `SYMBOL_HEIGHT`. */
export interface TreeSymbol {
  shapes: DrawnShape[]
  text?: Pick<Label, 'text' | 'y' | 'size'>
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

/** The symbols of IEC 61025, for an axis at `x` and an output at `y`. */
export function treeSymbols(
  x: number,
  y: number,
): {
  gate(gate: Gate): TreeSymbol
  event(occurrences: number): TreeSymbol
  house(failed: boolean | undefined): TreeSymbol
  transfer(text: string, stroke?: DrawnShape['stroke']): TreeSymbol
  unknown(): TreeSymbol
} {
  const from = (dx: number, dy: number): string => `M${x + dx} ${y + dy}`
  const body = (path: string): DrawnShape => ({ path, fill: 'paper' })
  const caption = (text: string, dy: number, size = 10): TreeSymbol['text'] => ({ text, y: y + dy, size })
  const and = (top: number): DrawnShape => body(`${from(-14, 28)}v${top - 14}a14 14 0 0 1 28 0v${14 - top}Z`)
  const or = (top: number, bottom = 28): DrawnShape => {
    const rise = bottom - top
    return body(`${from(-15, bottom)}q0 ${-rise * 0.75} 15 ${-rise}q15 ${rise * 0.25} 15 ${rise}q-15 -10 -30 0Z`)
  }
  const stem: DrawnShape = { path: `${from(0, 18)}v10` }
  const negation = body(circlePath({ x, y: y + 3 }, 3))
  const unknown = (): TreeSymbol => ({
    shapes: [{ ...body(`${from(0, 0)}l16 14l-16 14l-16 -14Z`), stroke: 'dashed' }],
    text: caption('?', 18, 12),
  })

  function gate({ type, k, inputs }: Gate): TreeSymbol {
    switch (type) {
      case 'and':
        return { shapes: [and(0)] }
      case 'or':
        return { shapes: [stem, or(0)] }
      case 'atLeast': {
        const vote = `${k ?? '?'}/${inputs.length}`
        return { shapes: [stem, or(0)], text: caption(vote, 19, vote.length > 4 ? 8 : 10) }
      }
      case 'not':
        return { shapes: [body(`${from(0, 6)}l13 22h-26Z`), negation] }
      case 'nand':
        return { shapes: [and(6), negation] }
      case 'nor':
        return { shapes: [stem, or(6), negation] }
      case 'xor':
        return { shapes: [stem, or(0, 24), { path: `${from(-15, 28)}q15 -10 30 0` }] }
      default:
        return unknown()
    }
  }

  return {
    gate,
    unknown,
    event: (occurrences) => {
      const centre = { x, y: y + 14 }
      if (occurrences === 1) return { shapes: [body(circlePath(centre, 14))] }
      const rings = [body(circlePath(centre, 14)), { path: circlePath(centre, 11.5) }]
      return { shapes: rings, text: caption(`×${occurrences}`, 17.5, occurrences > 99 ? 7 : 10) }
    },
    house: (failed) => ({
      shapes: [{ path: `${from(0, 0)}l14 10v18h-28v-18Z`, fill: failed ? 'tint' : 'paper' }],
      text: caption(failed === undefined ? '?' : failed ? 'on' : 'off', 22),
    }),
    transfer: (text, stroke) => ({
      shapes: [{ ...body(`${from(0, 0)}l16 28h-32Z`), stroke }],
      text: text ? caption(text, 25, text.length > 2 ? 8 : 11) : undefined,
    }),
  }
}
