import { expect } from 'vitest'

/** Within a relative `tolerance`, and an absolute `slack` on top of it. */
export function expectClose(actual: number | undefined, expected: number, tolerance = 1e-10, slack = 0): void {
  if (actual === expected) return
  const error = Math.abs(actual! - expected)
  expect(error < Infinity && error <= tolerance * Math.abs(expected) + slack, `${actual} against ${expected}`).toBe(
    true,
  )
}
