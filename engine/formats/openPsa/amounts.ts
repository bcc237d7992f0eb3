/** What an expression comes to at the mission time. */
export interface Amount {
  value: number
  /** The spread that its deviates give it; both equal `value` when it has none. */
  low: number
  high: number
  /** It is a uniform deviate, so no point of the spread is likelier than another. */
  flat?: boolean
  /** It changes with the mission time. */
  timed: boolean
  /** It is this multiple of the mission time. */
  slope?: number
}

export function plain(value: number): Amount {
  return { value, low: value, high: value, timed: false }
}

/** `formula` at the values, with the spread that it has if it is monotone in each argument. */
export function apply(formula: (...numbers: number[]) => number, operands: Amount[]): Amount {
  const values = operands.map(({ value }) => value)
  const value = formula(...values)
  const timed = operands.some((operand) => operand.timed)
  if (operands.every(({ low, high }) => low === high)) return { value, low: value, high: value, timed }
  const moved = (index: number, to: number): number => formula(...values.map((own, at) => (at === index ? to : own)))
  const rises = operands.map(({ low, high }, index) => low === high || moved(index, high) >= moved(index, low))
  const corner = (up: boolean): number =>
    formula(...operands.map(({ low, high }, at) => (rises[at] === up ? high : low)))
  const reached = [value, ...[corner(false), corner(true)].filter(Number.isFinite)]
  return { value, low: Math.min(...reached), high: Math.max(...reached), timed }
}

export interface Operator {
  formula: (...numbers: number[]) => number
  /** A `chain` takes two arguments or more, and joins them from the left. */
  arity: number | 'chain'
}

export function operators(): Map<string, Operator> {
  const table = new Map<string, Operator>()
  const enter = (arity: Operator['arity'], formulas: Record<string, Operator['formula']>): void => {
    for (const [tag, formula] of Object.entries(formulas)) table.set(tag, { formula, arity })
  }
  const { abs, acos, asin, atan, cos, cosh, exp, log, log10, sin, sinh, tan, tanh, sqrt, ceil, floor } = Math
  enter(0, { pi: () => Math.PI })
  enter(1, { abs, acos, asin, atan, cos, cosh, exp, log, log10, sin, sinh, tan, tanh, sqrt, ceil, floor })
  enter(1, { neg: (a) => 0 - a, not: (a) => Number(a === 0) })
  enter(2, {
    pow: Math.pow,
    mod: (a, b) => Math.trunc(a) % Math.trunc(b),
    eq: (a, b) => Number(a === b),
    df: (a, b) => Number(a !== b),
    lt: (a, b) => Number(a < b),
    gt: (a, b) => Number(a > b),
    leq: (a, b) => Number(a <= b),
    geq: (a, b) => Number(a >= b),
  })
  enter('chain', {
    add: (a, b) => a + b,
    sub: (a, b) => a - b,
    mul: (a, b) => a * b,
    div: (a, b) => a / b,
    min: Math.min,
    max: Math.max,
    and: (a, b) => Number(a !== 0 && b !== 0),
    or: (a, b) => Number(a !== 0 || b !== 0),
  })
  return table
}

/** Keeps track of multiples of the mission time, so that a law over half the mission can stay a law. */
export function slopeOf(tag: string, left: Amount, right: Amount): number | undefined {
  const isConstant = ({ timed, low, high }: Amount): boolean => !timed && low === high
  if (tag === 'mul' && right.slope !== undefined && isConstant(left)) return left.value * right.slope
  if (left.slope === undefined || !isConstant(right)) return undefined
  return tag === 'mul' ? left.slope * right.value : tag === 'div' ? left.slope / right.value : undefined
}
