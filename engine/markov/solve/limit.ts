import { Occupancy, type LessonBook } from './occupancy'
import { NEGLIGIBLE, scale, total, type System } from './system'

/** Where a chain ends up. */
export interface Limit {
  /** The limiting probability of each node; 0 outside the closed classes. */
  probability: Float64Array
  /** 1 for the nodes of closed classes. */
  isFinal: Uint8Array
  /** The mean time until a closed class is entered. */
  timeToSettle: number
  /** The part of that time spent in each node. */
  stay: Float64Array
  /** Found by elimination alone, so that rounding is the only error. */
  isDirect: boolean
}

/** The limit from `start`, also with several closed classes. Every arc of the graph must have a rate above 0. */
export function limitOf(system: System, start: Float64Array, book: LessonBook): Limit {
  const { size, blockStart } = system.graph
  const occupancy = new Occupancy(system, 0, 1, book)
  const probability = start.slice()
  occupancy.spread(probability)
  const isFinal = new Uint8Array(size)
  const stay = new Float64Array(size)
  for (let block = 0; block + 1 < blockStart.length; block++) {
    const [first, end] = [blockStart[block], blockStart[block + 1]]
    if (occupancy.isClosed(block)) isFinal.fill(1, first, end)
    else {
      stay.set(probability.subarray(first, end), first)
      probability.fill(0, first, end)
    }
  }
  // The last block is closed. It takes all if every way out underflowed.
  if (size > 0 && total(probability) === 0) probability[size - 1] = 1
  if (size > 0) scale(probability, total(start) / total(probability))
  const time = total(stay)
  const timeToSettle = time * NEGLIGIBLE < 1e-10 ? time : Infinity
  return { probability, isFinal, timeToSettle, stay, isDirect: occupancy.isDirect }
}
