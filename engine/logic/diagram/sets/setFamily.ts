import type { SetFamily } from '../../kernel'
import { cheapest, likeliest } from './cheapest'
import { countByOrder } from './countByOrder'
import type { Family } from './family'
import { sumOfProducts, sumOfRates } from './sums'

export function setFamilyOf(family: Family): SetFamily {
  let counts: bigint[] | undefined
  return {
    countByOrder: () => (counts ??= countByOrder(family)).slice(),
    likeliest: (n, weights) => likeliest(family, n, weights),
    shortest: (n) => cheapest(family, n, new Float64Array(family.eventCount).fill(1)),
    sumOfProducts: (weights, gradient) => sumOfProducts(family, weights, gradient),
    sumOfRates: (weights, rates, gradient) => sumOfRates(family, weights, rates, gradient),
  }
}
