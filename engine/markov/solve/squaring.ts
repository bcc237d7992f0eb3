import { Series, type Derivatives, type Propagation } from './series'
import { dot, scale, sweepWork, total, type System } from './system'
import { poissonWeights, uniformised } from './uniformisation'

/** Λh of the first step is at most this, and so is the number of states per step. */
const FIRST_STEP = 0.25
const SETTLED = 1e-14

/** product += left × right, all square and stored by rows. Four rows of `right` at a time halve the stores. */
function multiplyInto(product: Float64Array, left: Float64Array, right: Float64Array, size: number): void {
  for (let row = 0; row < size * size; row += size) {
    let k = 0
    for (; k + 4 <= size; k += 4) {
      const a = left[row + k]
      const b = left[row + k + 1]
      const c = left[row + k + 2]
      const d = left[row + k + 3]
      if (a === 0 && b === 0 && c === 0 && d === 0) continue
      for (let to = row, at = k * size, end = row + size; to < end; to++, at++) {
        product[to] += a * right[at] + b * right[at + size] + c * right[at + 2 * size] + d * right[at + 3 * size]
      }
    }
    for (; k < size; k++) {
      const a = left[row + k]
      for (let column = 0; column < size; column++) product[row + column] += a * right[k * size + column]
    }
  }
}

function transposed(matrix: Float64Array, size: number): Float64Array {
  const flipped = new Float64Array(matrix.length)
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) flipped[column * size + row] = matrix[row * size + column]
  }
  return flipped
}

function isSettled(before: Float64Array, after: Float64Array): boolean {
  for (let at = 0; at < after.length; at++) if (Math.abs(after[at] - before[at]) > SETTLED * before[at]) return false
  return true
}

/** The adjoint of scaling each row of `matrix` to a sum of 1. */
function centreRows(adjoint: Float64Array, matrix: Float64Array, size: number): void {
  for (let row = 0; row < size * size; row += size) {
    let mean = 0
    for (let at = row; at < row + size; at++) mean += adjoint[at] * matrix[at]
    for (let at = row; at < row + size; at++) adjoint[at] -= mean
  }
}

function squaringsFor(size: number, pace: number, time: number): number {
  return Math.ceil(Math.max(Math.log2(pace) + Math.log2(time), Math.log2(size)) - Math.log2(FIRST_STEP))
}

export function squaringWork({ graph }: System, pace: number, time: number): number {
  return (
    (squaringsFor(graph.size, pace, time) * (graph.size + 8) * graph.size ** 2) / 2 + 16 * graph.size * sweepWork(graph)
  )
}

/**
 * e^(Qt) by squaring the uniformised series for a short step. Nothing is subtracted, and each row is scaled back to a
 * sum of 1, without which rounding would double with every squaring.
 */
export function bySquaring(system: System, start: Float64Array, pace: number, time: number): Propagation {
  const { graph, meter } = system
  const { size } = graph
  const squarings = squaringsFor(size, pace, time)
  const half = Math.floor(squarings / 2)
  const weights = poissonWeights(pace * (time / 2 ** half / 2 ** (squarings - half)))
  // A short step still needs its longer paths: rare states are reached by nothing else.
  while (weights.length < 14) weights.push((weights[weights.length - 1] * weights[1]) / weights[0] / weights.length)
  const series = new Series(size, uniformised(system, pace), weights)
  const unit = (node: number): Float64Array => new Float64Array(size).fill(1, node, node + 1)
  const rowOf = (matrix: Float64Array, node: number): Float64Array => matrix.subarray(node * size, (node + 1) * size)
  const productWork = ((size + 8) * size ** 2) / 2

  let matrix = new Float64Array(size * size)
  for (let node = 0; node < size; node++) matrix.set(series.step(unit(node)), node * size)
  const matrices = [matrix]
  for (let settled = false; matrices.length <= squarings && !settled; matrices.push(matrix)) {
    const square = new Float64Array(size * size)
    multiplyInto(square, matrix, matrix, size)
    for (let row = 0; row < size * size; row += size) scale(square, 1 / total(square, row, row + size), row, row + size)
    meter.work += productWork
    settled = isSettled(matrix, square)
    matrix = square
  }

  const derivatives = (reward: Float64Array): Derivatives => {
    let adjoint = new Float64Array(size * size)
    for (let node = 0; node < size; node++)
      adjoint.set(
        reward.map((worth) => start[node] * worth),
        node * size,
      )
    centreRows(adjoint, matrix, size)
    for (const factor of matrices.slice(0, -1).reverse()) {
      const [flipped, earlier] = [transposed(factor, size), new Float64Array(size * size)]
      multiplyInto(earlier, adjoint, flipped, size)
      multiplyInto(earlier, flipped, adjoint, size)
      centreRows(earlier, factor, size)
      meter.work += 2 * productWork
      adjoint = earlier
    }
    const byRate = new Float64Array(graph.target.length)
    for (let node = 0; node < size; node++) series.stepBack(unit(node), rowOf(adjoint, node), byRate)
    return { byRate, byStart: start.map((_, node) => dot(rowOf(matrix, node), reward)) }
  }
  const end = new Float64Array(size)
  for (let from = 0; from < size; from++) {
    if (start[from] > 0) for (let to = 0; to < size; to++) end[to] += start[from] * matrix[from * size + to]
  }
  return { end, method: 'squaring', error: SETTLED, derivatives }
}
