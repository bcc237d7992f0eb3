import type { TimeUnit } from './types'

export const SECONDS_PER: Record<TimeUnit, number> = { s: 1, min: 60, h: 3600, d: 86_400, yr: 31_536_000 }

export const TIME_UNITS: readonly TimeUnit[] = ['s', 'min', 'h', 'd', 'yr']

/** A product of decimal numbers, without the noise that binary arithmetic leaves in its last digits. */
export function tidy(x: number): number {
  const rounded = Number(x.toPrecision(14))
  return Math.abs(rounded - x) <= 4 * Number.EPSILON * Math.abs(x) ? rounded : x
}

export function convertDuration(duration: number, from: TimeUnit, to: TimeUnit): number {
  return from === to ? duration : tidy((duration * SECONDS_PER[from]) / SECONDS_PER[to])
}
