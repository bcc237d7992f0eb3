import type { Amount } from './amounts'

/** A deviate's spread runs from its 5th to its 95th percentile; a uniform one's is its whole range. */
const TAIL = 0.05
const NORMAL_95 = 1.6448536269514722
const STEPS = 4000

export interface Deviate {
  mean: number
  /** Asked for only when the spread is wanted, since some take a numerical integral. */
  spread: () => number[]
}

/** Quantiles of an unscaled density that is negligible outside [from, to], by the midpoint rule: good to about four digits. */
function quantiles(logDensity: (x: number) => number, from: number, to: number, levels: number[]): number[] {
  const step = (to - from) / STEPS
  const logs = Array.from({ length: STEPS }, (_, index) => logDensity(from + (index + 0.5) * step))
  const peak = Math.max(...logs)
  const masses = logs.map((log) => Math.exp(log - peak))
  const total = masses.reduce((sum, mass) => sum + mass)
  return levels.map((level) => {
    let [index, left] = [0, level * total]
    while (index < STEPS - 1 && left > masses[index]) left -= masses[index++]
    return from + (index + left / masses[index]) * step
  })
}

/** How far ln x reaches below its mode, for a density that rises as x^(shape − 1). */
function reach(shape: number): number {
  return 8 / Math.sqrt(shape) + 16 / shape
}

function lognormal(mu: number, sigma: number): number[] {
  return [Math.exp(mu - NORMAL_95 * sigma), Math.exp(mu + NORMAL_95 * sigma)]
}

/** The error factor is the ratio of the quantile at `level` to the median. */
function lognormalByMean(mean: number, errorFactor: number, level: number): Deviate | string {
  if (mean <= 0 || errorFactor < 1 || level <= 0 || level >= 1) {
    return 'a positive mean, an error factor of 1 or more and a level between 0 and 1'
  }
  const spread = (): number[] => {
    const z = level === 1 - TAIL ? NORMAL_95 : Math.abs(quantiles((x) => (-x * x) / 2, -9, 9, [level])[0])
    const sigma = Math.log(errorFactor) / z
    return lognormal(Math.log(mean) - (sigma * sigma) / 2, sigma)
  }
  return { mean, spread }
}

function gamma(shape: number, scale: number): Deviate {
  const [from, to] = [Math.log(shape) - reach(shape), Math.log(shape + 8 * Math.sqrt(shape) + 20)]
  const logs = (): number[] => quantiles((y) => shape * y - Math.exp(y), from, to, [TAIL, 1 - TAIL])
  return { mean: shape * scale, spread: () => logs().map((y) => scale * Math.exp(y)) }
}

function beta(a: number, b: number): Deviate {
  const softplus = (y: number): number => Math.max(y, 0) + Math.log1p(Math.exp(-Math.abs(y)))
  const [mode, width] = [Math.log(a / b), reach(a) + reach(b)]
  const logits = (): number[] =>
    quantiles((y) => -a * softplus(-y) - b * softplus(y), mode - width, mode + width, [TAIL, 1 - TAIL])
  return { mean: a / (a + b), spread: () => logits().map((y) => 1 / (1 + Math.exp(-y))) }
}

/** The lower bound, then each bin's upper bound and weight. */
function histogram([start, ...pairs]: number[]): Deviate | string {
  const bins = Array.from({ length: pairs.length / 2 }, (_, index) => ({
    from: index === 0 ? start : pairs[2 * index - 2],
    to: pairs[2 * index],
    weight: pairs[2 * index + 1],
  }))
  const total = bins.reduce((sum, { weight }) => sum + weight, 0)
  if (total <= 0 || bins.some(({ from, to, weight }) => to <= from || weight < 0)) {
    return 'rising bounds, and weights of 0 or more that are not all 0'
  }
  const quantile = (level: number): number => {
    let [index, left] = [0, level * total]
    while (index < bins.length - 1 && left > bins[index].weight) left -= bins[index++].weight
    const { from, to, weight } = bins[index]
    return from + ((to - from) * left) / weight
  }
  const mean = bins.reduce((sum, { from, to, weight }) => sum + (weight * (from + to)) / 2, 0) / total
  return { mean, spread: () => [quantile(TAIL), quantile(1 - TAIL)] }
}

export function isDeviate(tag: string): boolean {
  return /^((uniform|normal|lognormal|gamma|beta)-deviate|histogram)$/.test(tag)
}

/** The distribution, or what its arguments should have been. */
export function deviateOf(tag: string, numbers: number[]): Deviate | string {
  const [a, b, c] = numbers
  if (tag === 'histogram')
    return numbers.length % 2 === 1 ? histogram(numbers) : 'a lower bound and bins of two numbers'
  if (tag === 'lognormal-deviate' && numbers.length === 3) return lognormalByMean(a, b, c)
  if (numbers.length !== 2) return tag === 'lognormal-deviate' ? '2 or 3 arguments' : '2 arguments'
  if (tag === 'uniform-deviate') return a <= b ? { mean: (a + b) / 2, spread: () => [a, b] } : 'its min below its max'
  if (tag === 'gamma-deviate' || tag === 'beta-deviate') {
    return a > 0 && b > 0 ? (tag === 'gamma-deviate' ? gamma : beta)(a, b) : 'two positive numbers'
  }
  if (b < 0) return 'a standard deviation of 0 or more'
  if (tag === 'normal-deviate') return { mean: a, spread: () => [a - NORMAL_95 * b, a + NORMAL_95 * b] }
  return { mean: Math.exp(a + (b * b) / 2), spread: () => lognormal(a, b) }
}

/** The mean with its spread, which is widened to hold the mean where a long tail puts that outside. */
export function spreadOut({ mean, spread }: Deviate, flat: boolean): Omit<Amount, 'timed'> {
  const ends = spread().filter(Number.isFinite)
  return { value: mean, low: Math.min(mean, ...ends), high: Math.max(mean, ...ends), flat }
}
