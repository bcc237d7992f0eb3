import type { Interval } from '../../values/types'

export function exactly(value: number): Interval {
  return { low: value, high: value }
}

export function plus(one: Interval, other: Interval): Interval {
  return { low: one.low + other.low, high: one.high + other.high }
}

export function times(one: Interval, other: Interval): Interval {
  const [a, b, c, d] = [one.low * other.low, one.low * other.high, one.high * other.low, one.high * other.high]
  return { low: Math.min(a, b, c, d), high: Math.max(a, b, c, d) }
}
