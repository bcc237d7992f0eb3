import { quote, type ItemRef } from '../../project/problems'
import type { Gate, GateType } from '../../project/types'
import type { LogicBuilder } from './logicBuilder'

const GATE_TYPES: readonly GateType[] = ['and', 'or', 'atLeast', 'not', 'nand', 'nor', 'xor']

export function isCount(k: unknown, most: number): k is number {
  return typeof k === 'number' && Number.isInteger(k) && k >= 1 && k <= most
}

/** The node for a gate whose inputs have been compiled. */
export function addGate(builder: LogicBuilder, { id, type, k }: Gate, inputs: number[], item: ItemRef): number {
  const refuse = (field: string, message: string): number =>
    builder.refuse('bad-gate', `Gate ${id} ${message}`, { ...item, field })
  if (!GATE_TYPES.includes(type)) {
    return refuse('type', `has the type ${quote(type)}; choose one of ${GATE_TYPES.join(', ')}.`)
  }
  if (inputs.length === 0) return refuse('inputs', 'has no inputs; add an event or a gate under it.')
  switch (type) {
    case 'atLeast':
      if (isCount(k, inputs.length)) return builder.add({ type, k, inputs })
      return refuse('k', `has k = ${quote(k)} and ${inputs.length} inputs; set k from 1 to ${inputs.length}.`)
    case 'not':
      if (inputs.length === 1) return builder.add({ type, inputs })
      return refuse('inputs', `is a NOT with ${inputs.length} inputs; keep one, or make it a NOR or a NAND.`)
    case 'nand':
    case 'nor':
      return builder.add({ type: 'not', inputs: [builder.add({ type: type === 'nand' ? 'and' : 'or', inputs })] })
    case 'xor':
      // In pairs, so that inputs which share nothing form modules and their range needs no search.
      return inputs.length === 1
        ? builder.add({ type, inputs })
        : inputs.reduce((folded, input) => builder.add({ type, inputs: [folded, input] }))
    default:
      return builder.add({ type, inputs })
  }
}
