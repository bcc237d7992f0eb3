import { NEGLIGIBLE, scale, total, type System } from './system'

/** One strongly connected run of nodes. `leak` holds, for every node of the graph, its rate out of its own block. */
export interface Block {
  first: number
  end: number
  leak: Float64Array
}

/** Sparse rows that grow at the end. */
class Rows {
  columns = new Int32Array(16)
  values = new Float64Array(16)
  length = 0
  readonly start: Int32Array

  constructor(rows: number) {
    this.start = new Int32Array(rows + 1)
  }

  add(column: number, value: number): void {
    if (this.length === this.columns.length) {
      const { columns, values } = this
      this.columns = new Int32Array(4 * this.length)
      this.values = new Float64Array(4 * this.length)
      this.columns.set(columns)
      this.values.set(values)
    }
    this.columns[this.length] = column
    this.values[this.length++] = value
  }
}

/** Bounds the factors' memory to about 400 MB. */
const MOST_ENTRIES = 2 ** 24
/** A stationary vector is scaled down on passing this, since its entries may span more than a double does. */
const RESCALE_ABOVE = 1e8

/**
 * The LU factors of −Q on one block, by Grassmann, Taksar and Heyman's elimination: a pivot is the sum of the rates
 * that leave its state, so nothing is ever subtracted and tiny results keep their digits.
 * Row r is the node `end − 1 − r`: states far from the start go first, which keeps the fill inside a band.
 */
export class Elimination {
  private readonly size: number
  /** The rate from a row to each earlier one, at that one's turn. */
  private readonly earlier: Rows
  /** The probability that a row's next jump leads to each later one. */
  private readonly later: Rows
  private readonly pivot: Float64Array

  private constructor(private readonly block: Block) {
    this.size = block.end - block.first
    this.earlier = new Rows(this.size)
    this.later = new Rows(this.size)
    this.pivot = new Float64Array(this.size)
  }

  /** Undefined if it would take more than `budget` work. */
  static of(system: System, block: Block, budget: number): Elimination | undefined {
    const elimination = new Elimination(block)
    return elimination.factorise(system, budget) ? elimination : undefined
  }

  get solveWork(): number {
    return this.earlier.length + this.later.length + 2 * this.size
  }

  private factorise({ graph: { arcStart, target }, rates, meter }: System, budget: number): boolean {
    const { size, earlier, later, pivot } = this
    const { end, leak } = this.block
    const rateTo = new Float64Array(size)
    const leakShare = new Float64Array(size)
    const ahead = new Int32Array(size)
    const limit = meter.work + budget
    for (let row = 0; row < size; row++) {
      const node = end - 1 - row
      let [lowest, count, leaking, work] = [row, 0, leak[node], 0]
      for (let arc = arcStart[node]; arc < arcStart[node + 1]; arc++) {
        const column = end - 1 - target[arc]
        if (column < 0 || rates[arc] === 0) continue
        if (column > row && rateTo[column] === 0) ahead[count++] = column
        rateTo[column] += rates[arc]
        lowest = Math.min(lowest, column)
      }
      const { columns, values, start } = later
      for (let via = lowest; via < row; via++) {
        const rate = rateTo[via]
        rateTo[via] = 0
        if (rate < NEGLIGIBLE) continue
        earlier.add(via, rate)
        leaking += rate * leakShare[via]
        for (let at = start[via], stop = start[via + 1]; at < stop; at++) {
          const column = columns[at]
          const before = rateTo[column]
          rateTo[column] = before + rate * values[at]
          if (before === 0 && column > row && rateTo[column] > 0) ahead[count++] = column
        }
        work += start[via + 1] - start[via]
      }
      rateTo[row] = 0
      let leaving = leaking
      for (let at = 0; at < count; at++) leaving += rateTo[ahead[at]]
      pivot[row] = Math.max(leaving, NEGLIGIBLE)
      leakShare[row] = leaking / pivot[row]
      for (let at = 0; at < count; at++) {
        const share = rateTo[ahead[at]] / pivot[row]
        if (share >= NEGLIGIBLE) later.add(ahead[at], share)
        rateTo[ahead[at]] = 0
      }
      earlier.start[row + 1] = earlier.length
      later.start[row + 1] = later.length
      meter.work += work + row - lowest + 4 * count + 8
      if (meter.work > limit || Math.max(earlier.length, later.length) > MOST_ENTRIES) return false
    }
    return true
  }

  /** Turns the block's inflows, in place, into the time x spent in each state: x(−Q) = inflow. */
  occupancy(vector: Float64Array): void {
    const last = this.block.end - 1
    const { columns, values, start } = this.later
    for (let row = 0; row < this.size; row++) {
      const inflow = vector[last - row]
      if (inflow === 0) continue
      for (let at = start[row]; at < start[row + 1]; at++) vector[last - columns[at]] += inflow * values[at]
    }
    for (let row = this.size - 1; row >= 0; row--) this.settle(vector, row)
  }

  /** Writes the stationary distribution of a closed block. */
  stationary(vector: Float64Array): void {
    const { first, end } = this.block
    vector.fill(0, first, end)
    vector[first] = this.pivot[this.size - 1]
    for (let row = this.size - 1; row >= 0; row--) {
      const weight = vector[end - 1 - row] / this.pivot[row]
      if (weight > RESCALE_ABOVE) scale(vector, Math.min(1e-100, 1 / weight), first, end)
      this.settle(vector, row)
    }
    scale(vector, 1 / total(vector, first, end), first, end)
  }

  /** Turns the block's reward rates, in place, into the reward v earned from each state on: (−Q)v = reward. */
  earnings(vector: Float64Array): void {
    const last = this.block.end - 1
    const weighted = ({ columns, values, start }: Rows, row: number): number => {
      let sum = vector[last - row]
      for (let at = start[row]; at < start[row + 1]; at++) sum += values[at] * vector[last - columns[at]]
      return sum
    }
    for (let row = 0; row < this.size; row++) vector[last - row] = weighted(this.earlier, row) / this.pivot[row]
    for (let row = this.size - 1; row >= 0; row--) vector[last - row] = weighted(this.later, row)
  }

  /** A row's inflow is complete: turn it into time, and pass its flow on to the earlier rows. */
  private settle(vector: Float64Array, row: number): void {
    const last = this.block.end - 1
    const { columns, values, start } = this.earlier
    const time = Math.min(vector[last - row] / this.pivot[row], 1 / NEGLIGIBLE)
    vector[last - row] = time < NEGLIGIBLE ? 0 : time
    if (time < NEGLIGIBLE) return
    for (let at = start[row]; at < start[row + 1]; at++) vector[last - columns[at]] += time * values[at]
  }
}
