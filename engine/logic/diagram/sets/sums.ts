import { type Family, FIRST_EVENT } from './family'
import { EMPTY_SET } from '../records'

/** For each node, Σ over its sets of Π weights. */
function products({ eventCount, factor, low, high }: Family, weights: Float64Array): Float64Array {
  const sums = new Float64Array(factor.length)
  sums[EMPTY_SET] = 1
  sums.set(weights.subarray(0, eventCount), FIRST_EVENT)
  for (let node = FIRST_EVENT + eventCount; node < factor.length; node++) {
    sums[node] = sums[low[node]] + sums[factor[node]] * sums[high[node]]
  }
  return sums
}

/** The derivative of the top's sum of products by each node's. */
function adjoints({ eventCount, factor, low, high, top }: Family, sums: Float64Array): Float64Array {
  const slopes = new Float64Array(factor.length)
  slopes[top] = 1
  for (let node = top; node >= FIRST_EVENT + eventCount; node--) {
    slopes[low[node]] += slopes[node]
    slopes[high[node]] += slopes[node] * sums[factor[node]]
    slopes[factor[node]] += slopes[node] * sums[high[node]]
  }
  return slopes
}

function ofEvents({ eventCount }: Family, byNode: Float64Array): Float64Array {
  return byNode.subarray(FIRST_EVENT, FIRST_EVENT + eventCount)
}

export function sumOfProducts(family: Family, weights: Float64Array, gradient?: Float64Array): number {
  const sums = products(family, weights)
  gradient?.set(ofEvents(family, adjoints(family, sums)))
  return sums[family.top]
}

/** Σ over the sets of Σᵢ ratesᵢ Π_{j≠i} weightsⱼ: the derivative of the sum of products along the rates. */
export function sumOfRates(
  family: Family,
  weights: Float64Array,
  rates: Float64Array,
  gradient?: { weights: Float64Array; rates: Float64Array },
): number {
  const { eventCount, factor, low, high, top } = family
  const sums = products(family, weights)
  const flows = new Float64Array(factor.length)
  flows.set(rates.subarray(0, eventCount), FIRST_EVENT)
  for (let node = FIRST_EVENT + eventCount; node <= top; node++) {
    flows[node] = flows[low[node]] + flows[factor[node]] * sums[high[node]] + sums[factor[node]] * flows[high[node]]
  }
  if (gradient) {
    const byFlow = adjoints(family, sums)
    const bySum = new Float64Array(factor.length)
    for (let node = top; node >= FIRST_EVENT + eventCount; node--) {
      bySum[low[node]] += bySum[node]
      bySum[high[node]] += bySum[node] * sums[factor[node]] + byFlow[node] * flows[factor[node]]
      bySum[factor[node]] += bySum[node] * sums[high[node]] + byFlow[node] * flows[high[node]]
    }
    gradient.weights.set(ofEvents(family, bySum))
    gradient.rates.set(ofEvents(family, byFlow))
  }
  return flows[top]
}
