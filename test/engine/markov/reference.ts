// A second route for small chains: the textbook formulas in 1,500-bit fixed point, where subtraction does no harm.

export type Arc = [from: number, to: number, rate: number]

const BITS = 1500n
const ONE = 1n << BITS
/** The s of the Laplace transform, far below any product of the rates in use. */
const VANISHING = ONE >> 700n
const TAYLOR_TERMS = 14
const EXTRA_HALVINGS = 24

const fixed = (x: number): bigint => BigInt(x * 2 ** 400) << (BITS - 400n)
const float = (x: bigint): number => Number(x >> (BITS - 600n)) / 2 ** 600
const times = (x: bigint, y: bigint): bigint => (x * y) >> BITS
const identity = (size: number): bigint[][] =>
  Array.from({ length: size }, (_, row) => Array.from({ length: size }, (_, column) => (row === column ? ONE : 0n)))

function product(left: bigint[][], right: bigint[][]): bigint[][] {
  return left.map((row) => right.map((_, column) => row.reduce((sum, x, k) => sum + x * right[k][column], 0n) >> BITS))
}

function generator(size: number, arcs: Arc[]): bigint[][] {
  const matrix = identity(size).map((row) => row.fill(0n))
  for (const [from, to, rate] of arcs) {
    matrix[from][to] += fixed(rate)
    matrix[from][from] -= fixed(rate)
  }
  return matrix
}

/** p(0)·e^(Qt), by Taylor's series for a very short step and squaring. */
export function distributionAt(start: number[], arcs: Arc[], time: number): number[] {
  const jumps = arcs.reduce((sum, [, , rate]) => sum + rate, 0) * time
  const halvings = Math.ceil(Math.log2(1 + jumps)) + EXTRA_HALVINGS
  const step = generator(start.length, arcs).map((row) => row.map((x) => times(x, fixed(time)) >> BigInt(halvings)))
  let power = identity(start.length)
  for (let k = TAYLOR_TERMS; k > 0; k--) {
    power = product(step, power).map((row, at) => row.map((x, column) => x / BigInt(k) + (at === column ? ONE : 0n)))
  }
  for (let done = 0; done < halvings; done++) power = product(power, power)
  return product([start.map(fixed)], power)[0].map((x) => Math.max(0, float(x)))
}

/** p(0)·(s − Q)⁻¹ for a vanishing s, by Gauss–Jordan elimination. */
function transform(start: number[], arcs: Arc[]): bigint[] {
  const matrix = generator(start.length, arcs)
  const rows = start.map((share, at) => [
    ...matrix.map((row, from) => (from === at ? VANISHING : 0n) - row[at]),
    fixed(share),
  ])
  rows.forEach((_, pivot) => {
    const unit = rows[pivot].map((x) => (x << BITS) / rows[pivot][pivot])
    rows.forEach((row, at) => (rows[at] = at === pivot ? unit : row.map((x, k) => x - times(row[pivot], unit[k]))))
  })
  return rows.map((row) => row[start.length])
}

/** The final-value theorem: p(∞) = lim s·p(0)(s − Q)⁻¹. */
export function distributionInTheEnd(start: number[], arcs: Arc[]): number[] {
  return transform(start, arcs).map((x) => Math.max(0, float(times(x, VANISHING))))
}

/** The mean time spent in each state, infinite in one where the chain may stay. */
export function timesSpent(start: number[], arcs: Arc[]): number[] {
  return transform(start, arcs).map((x) => (x > ONE << 400n ? Infinity : float(x)))
}
