import type { Box } from '../../values/cutPlan'
import type { Interval } from '../../values/types'
import type { SetFamily } from '../kernel'
import type { Enclosed } from '../ranges/branchAndBound'
import { plus, times } from '../ranges/intervals'

/** A point lists each event's λ and then its τ. */
export const rateOf = (event: number): number => 2 * event
export const timeOf = (event: number): number => 2 * event + 1

/** Over the minimal cut sets: `rate` is Σλ_c, and `load` is Σλ_cτ_c = ΣΠλⱼτⱼ. Both rise with every λ and τ. */
export interface Sums {
  rate: number
  load: number
}

/** A function of the two sums. */
export interface OfSums {
  value(sums: Sums): number
  /** Encloses its partial derivatives while the sums lie between two values. */
  partials(least: Sums, most: Sums): Record<keyof Sums, Interval>
  /** It is linear in the sums, and so in each λ and τ. */
  linear: boolean
}

/** The sums with their derivatives by each event's λτ. */
type Sloped = Sums & { byWeight: Record<keyof Sums, Float64Array> }

function weightsOf(point: Float64Array): { weights: Float64Array; rates: Float64Array } {
  const [weights, rates] = [new Float64Array(point.length / 2), new Float64Array(point.length / 2)]
  for (let event = 0; event < rates.length; event++) {
    rates[event] = point[rateOf(event)]
    weights[event] = rates[event] * point[timeOf(event)]
  }
  return { weights, rates }
}

export function sumsAt(family: SetFamily, point: Float64Array): Sums {
  const { weights, rates } = weightsOf(point)
  return { rate: family.sumOfRates(weights, rates), load: family.sumOfProducts(weights) }
}

function slopedAt(family: SetFamily, point: Float64Array): Sloped {
  const { weights, rates } = weightsOf(point)
  const byWeight = { rate: new Float64Array(rates.length), load: new Float64Array(rates.length) }
  return {
    rate: family.sumOfRates(weights, rates, { weights: byWeight.rate, rates: new Float64Array(rates.length) }),
    load: family.sumOfProducts(weights, byWeight.load),
    byWeight,
  }
}

/**
 * A function of the sums as one of every λ and τ. With a = ∂f/∂load, b = ∂f/∂rate, and U, L the derivatives of load
 * and rate by the event's λτ:  ∂f/∂τ = λ(aU + bL)  and  ∂f/∂λ = U(aτ + b) + bτL.  U and L have no negative
 * coefficient, so the box's two corners enclose them.
 */
export function overEvents(family: SetFamily, f: OfSums): Enclosed {
  const slopes = (box: Box): Box => {
    const least = slopedAt(family, box.low)
    const most = box.high === box.low ? least : slopedAt(family, box.high)
    const { load: a, rate: b } = f.partials(least, most)
    const found = { low: new Float64Array(box.low.length), high: new Float64Array(box.low.length) }
    const side = (index: number): Interval => ({ low: box.low[index], high: box.high[index] })
    const set = (index: number, { low, high }: Interval): void => {
      found.low[index] = low
      found.high[index] = high
    }
    for (let event = 0; event < box.low.length / 2; event++) {
      const u = { low: least.byWeight.load[event], high: most.byWeight.load[event] }
      const bl = times(b, { low: least.byWeight.rate[event], high: most.byWeight.rate[event] })
      const tau = side(timeOf(event))
      set(timeOf(event), times(side(rateOf(event)), plus(times(a, u), bl)))
      set(rateOf(event), plus(times(u, plus(times(a, tau), b)), times(tau, bl)))
    }
    return found
  }
  return {
    value: (point) => f.value(sumsAt(family, point)),
    gradient: (point) => slopes({ low: point, high: point }).low,
    slopes,
    peaksAtAnEnd: () => f.linear,
  }
}
