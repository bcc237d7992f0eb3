import type { Side } from '../../bounds/extreme'
import type { Box } from '../../values/cutPlan'
import { exposure } from '../failureModels/law'
import type { SetFamily } from '../kernel'
import { maximise, type Maximum } from '../ranges/branchAndBound'
import { exactly, times } from '../ranges/intervals'
import { indicesOf, quotient, type Indices } from './indices'
import { overEvents, sumsAt, type OfSums, type Sums } from './sums'

export type Ends = Record<Side, Omit<Maximum, 'value'>>

const MOST_ROUNDS = 30
const LEAST_GAIN = 1e-13

export function indicesFrom({ rate, load }: Sums, time: number): Indices<number> {
  return indicesOf(rate, quotient(load, rate), time)
}

/**
 * An extreme of (offset + load)/rate, which lies at a vertex. By Dinkelbach's method: a vertex of ratio ρ is the best
 * one just when offset + load − ρ·rate is nowhere better than 0, and any point where it is has a better ratio.
 */
function extremeRatio(family: SetFamily, box: Box, offset: number, sign: 1 | -1, effort: number): Ends[Side] {
  const rated = (point: Float64Array): { point: Float64Array; ratio: number; size: number } => {
    const { rate, load } = sumsAt(family, point)
    return { point, ratio: rate > 0 ? (offset + load) / rate : NaN, size: offset + load }
  }
  let best = rated(box.high)
  const takes = (point: Float64Array): boolean => {
    const next = rated(point)
    const better = sign * (next.ratio - best.ratio) > LEAST_GAIN * best.ratio
    if (better) best = next
    return better
  }
  if (Number.isNaN(best.ratio)) return { point: box.high, status: 'proved', by: 'monotone' }
  if (offset * sign > 0 && Number.isNaN(rated(box.low).ratio))
    return { point: box.low, status: 'proved', by: 'monotone' }
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { point, ratio, size } = best
    const gain = overEvents(family, {
      value: ({ rate, load }) => size + sign * (offset + load - ratio * rate),
      partials: () => ({ load: exactly(sign), rate: exactly(-sign * ratio) }),
      linear: true,
    })
    const uphill = gain
      .gradient(point)
      .map((slope, at) => (slope === 0 ? point[at] : box[slope > 0 ? 'high' : 'low'][at]))
    if (takes(uphill)) continue
    const { point: found, status, by } = maximise(gain, box, effort)
    if (!takes(found) || status === 'searched') return { point: best.point, status, by }
  }
  return { point: best.point, status: 'searched', by: 'gradient search' }
}

/** h(x) = 1 + e^(−x) − 2(1 − e^(−x))/x, which rises from 0 to 1; its series x²/6 − x³/12 stands in where digits cancel. */
function lag(x: number): number {
  return x < 1e-4 ? (x * x * (2 - x)) / 12 : 1 + Math.exp(-x) + (2 * Math.expm1(-x)) / x
}

/** With U the load and x = (λ + μ)t:  ∂W/∂λ = t(1 + U·e^(−x))/(1 + U)  and  ∂W/∂U = −λt·h(x)/(1 + U)². */
function expectedFailures(time: number, sign: 1 | -1): OfSums {
  const settling = (rate: number, load: number): number => exposure(rate * time, 1 + 1 / load)
  return {
    value: (sums) => sign * indicesFrom(sums, time).expectedFailures,
    partials(least, most) {
      const [slow, fast] = [settling(least.rate, most.load), settling(most.rate, least.load)]
      const byRate = (load: number, x: number): number => (time * (1 + load * Math.exp(-x))) / (1 + load)
      const byLoad = (rate: number, load: number, x: number): number => (-rate * time * lag(x)) / (1 + load) ** 2
      return {
        rate: times(exactly(sign), { low: byRate(most.load, fast), high: byRate(least.load, slow) }),
        load: times(exactly(sign), {
          low: byLoad(most.rate, least.load, fast),
          high: byLoad(least.rate, most.load, slow),
        }),
      }
    },
    linear: false,
  }
}

/**
 * Where each index is least and greatest over a box of λ and τ. The failure rate rises with every one of them, and
 * the availability falls with both sums, so these and what follows from them lie at the two corners.
 */
export function exactEnds(family: SetFamily, box: Box, time: number, effort: number): Indices<Ends> {
  const corner = (end: Side): Ends[Side] => ({ point: box[end], status: 'proved', by: 'monotone' })
  const falling = { low: corner('high'), high: corner('low') }
  const ends = (find: (sign: 1 | -1) => Ends[Side]): Ends => ({ low: find(-1), high: find(1) })
  return {
    failureRate: { low: corner('low'), high: corner('high') },
    repairTime: ends((sign) => extremeRatio(family, box, 0, sign, effort)),
    mttf: falling,
    mtbf: ends((sign) => extremeRatio(family, box, 1, sign, effort)),
    expectedFailures: ends((sign) => maximise(overEvents(family, expectedFailures(time, sign)), box, effort)),
    reliability: falling,
    availability: falling,
  }
}
