import { LimitError } from '../../../project/problems'
import { type Family, FIRST_EVENT } from './family'
import { EMPTY_SET, NO_SETS } from '../records'

/** The counts of all orders together may take this many bits: some twenty million decimal digits. */
const GREATEST_BITS = 2 ** 26
/** The counts of all nodes together may take this many bits, which is several seconds of arithmetic. */
const GREATEST_WORK = 1e11

interface OrderBounds {
  /** The size of each node's smallest set. */
  least: Int32Array
  /** The size of the top's largest. */
  greatest: number
  /** The number of orders from a node's least to its greatest, summed over the nodes. */
  spans: number
}

function orderBounds({ eventCount, factor, low, high, top }: Family): OrderBounds {
  const least = new Int32Array(factor.length).fill(1, FIRST_EVENT)
  const most = least.slice()
  let spans = 0
  for (let node = FIRST_EVENT + eventCount; node < factor.length; node++) {
    const withFactor = least[factor[node]] + least[high[node]]
    least[node] = low[node] === NO_SETS ? withFactor : Math.min(withFactor, least[low[node]])
    most[node] = Math.max(most[factor[node]] + most[high[node]], most[low[node]])
    spans += most[node] - least[node] + 1
  }
  return { least, greatest: most[top], spans }
}

/** Each node's generating polynomial at x = 2^bits, divided by its lowest power of x. Returns the top's. */
function evaluateAt(bits: number, { eventCount, factor, low, high, top }: Family, least: Int32Array): bigint {
  const firstInner = FIRST_EVENT + eventCount
  const lastReader = new Int32Array(factor.length)
  for (let node = firstInner; node <= top; node++) {
    lastReader[factor[node]] = lastReader[low[node]] = lastReader[high[node]] = node
  }
  const values = new Array<bigint>(factor.length).fill(1n).fill(0n, NO_SETS, EMPTY_SET)
  const take = (child: number, node: number): bigint => {
    const value = values[child]
    if (child >= firstInner && lastReader[child] === node) values[child] = 0n
    return value
  }
  for (let node = firstInner; node <= top; node++) {
    const lacking = values[low[node]]
    const upper = take(high[node], node)
    const having = factor[node] < firstInner ? upper : upper * take(factor[node], node)
    take(low[node], node)
    const gap = bits * (least[factor[node]] + least[high[node]] - least[low[node]])
    if (low[node] === NO_SETS) values[node] = having
    else if (gap === 0) values[node] = having + lacking
    else values[node] = gap > 0 ? (having << BigInt(gap)) + lacking : having + (lacking << BigInt(-gap))
  }
  return values[top]
}

/**
 * The number of sets of each size. Kronecker substitution: at a power of two above the total count, the generating
 * polynomial's value is its coefficients side by side, so big-integer arithmetic does all the convolutions.
 */
export function countByOrder(family: Family): bigint[] {
  if (family.top === NO_SETS) return []
  const { least, greatest, spans } = orderBounds(family)
  const digits = evaluateAt(0, family, least).toString(16).length
  const lowest = least[family.top]
  const orders = greatest - lowest + 1
  if (4 * digits * orders > GREATEST_BITS || 4 * digits * spans > GREATEST_WORK) {
    throw new LimitError(
      `The minimal sets fall into ${orders.toLocaleString('en-US')} orders, and counting them passes the limit of work. ` +
        'Leave the sets out, as with --only measures,importance.',
    )
  }
  const packed = evaluateAt(4 * digits, family, least)
    .toString(16)
    .padStart(digits * orders, '0')
  return Array.from({ length: greatest + 1 }, (_, order) => {
    const start = (greatest - order) * digits
    return order < lowest ? 0n : BigInt(`0x${packed.slice(start, start + digits)}`)
  })
}
