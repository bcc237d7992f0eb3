import { error, InputError, throwIfErrors } from '../project/problems'
import { DEFAULT_ALPHAS, measureFrom, planCuts } from './cutPlan'
import { supportOf } from './layers'
import type { Measure } from './measure'
import { resolveValue } from './resolve'
import type { Judgement, Layers, Value } from './types'
import { alphaProblems } from './alphas'

export interface ArithmeticOptions {
  alphas?: number[]
  /** The project whose words, experts and rule bases the values draw on. */
  judgement?: Judgement
}

function operands(x: Value, y: Value, { judgement }: ArithmeticOptions): Layers[] {
  const resolved = [x, y].map((value) => resolveValue(value, 'number', judgement))
  throwIfErrors(
    resolved.flatMap(({ faults }, index) =>
      faults.map((fault) => ({ ...fault, message: `The ${index ? 'second' : 'first'} value ${fault.message}` })),
    ),
  )
  return resolved.flatMap(({ layers }) => layers ?? [])
}

/** Each operation is monotone in either operand while the other stays put, so its range lies at the box's four corners. */
function extend(
  operate: (x: number, y: number) => number,
  inputs: Layers[],
  { alphas = [...DEFAULT_ALPHAS] }: ArithmeticOptions,
): Measure {
  throwIfErrors(alphaProblems(alphas))
  const plan = planCuts(inputs, alphas, 'exact')
  const ranges = plan.boxes.map(({ low, high }) => {
    const corners = [low, high].flatMap((x) => [low, high].map((y) => operate(x[0], y[1])))
    return { low: Math.min(...corners), high: Math.max(...corners) }
  })
  return measureFrom(plan, operate(plan.nominal[0], plan.nominal[1]), ranges)
}

export function sum(x: Value, y: Value, options: ArithmeticOptions = {}): Measure {
  return extend((a, b) => a + b, operands(x, y, options), options)
}

export function difference(x: Value, y: Value, options: ArithmeticOptions = {}): Measure {
  return extend((a, b) => a - b, operands(x, y, options), options)
}

export function product(x: Value, y: Value, options: ArithmeticOptions = {}): Measure {
  return extend((a, b) => a * b, operands(x, y, options), options)
}

export function quotient(x: Value, y: Value, options: ArithmeticOptions = {}): Measure {
  const inputs = operands(x, y, options)
  const { low, high } = supportOf(inputs[1])
  if (low <= 0 && high >= 0) {
    throw new InputError([
      error(
        'division-by-zero',
        `The divisor spans ${low} to ${high}, which holds 0; divide by a value that stays on one side of 0.`,
      ),
    ])
  }
  return extend((a, b) => a / b, inputs, options)
}
