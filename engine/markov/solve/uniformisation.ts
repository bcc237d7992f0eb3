import { addFlows, Series, type Operator, type Propagation } from './series'
import { exitRates, NEGLIGIBLE, sweepWork, type System } from './system'

/** The Poisson mass left out of each step. */
const TAIL = 1e-17
/** Keeps e^(−Λh) far from underflow. */
const MOST_JUMPS_A_STEP = 400
/** The adjoint keeps a vector for each step and each term; this bounds their entries. */
const MOST_STORED = 3e7

/** P = I + Q/Λ, which has no negative entry when Λ is at least every exit rate. */
export function uniformised(system: System, pace: number): Operator {
  const { graph, meter } = system
  const { size, arcStart, target } = graph
  const jump = system.rates.map((rate) => rate / pace)
  const stay = exitRates(system).map((exit) => (pace - exit) / pace)
  const work = sweepWork(graph) + size
  return {
    forward(x, image) {
      for (let node = 0; node < size; node++) image[node] = x[node] * stay[node]
      for (let node = 0; node < size; node++) {
        const mass = x[node]
        if (mass < NEGLIGIBLE) {
          if (image[node] < NEGLIGIBLE) image[node] = 0
          continue
        }
        for (let arc = arcStart[node], end = arcStart[node + 1]; arc < end; arc++)
          image[target[arc]] += mass * jump[arc]
      }
      meter.work += work
    },
    backward(v, image) {
      for (let node = 0; node < size; node++) {
        let sum = stay[node] * v[node]
        for (let arc = arcStart[node], end = arcStart[node + 1]; arc < end; arc++) sum += jump[arc] * v[target[arc]]
        image[node] = Math.abs(sum) < NEGLIGIBLE ? 0 : sum
      }
      meter.work += work
    },
    differentiate: (x, _xM, v, _Mv, byRate) => addFlows(system, 1 / pace, x, v, byRate),
  }
}

/** Poisson weights up to where the rest sum to less than `TAIL`. */
export function poissonWeights(mean: number): number[] {
  const weights = [Math.exp(-mean)]
  for (let k = 1; k <= mean + 1 || (weights[k - 1] * k) / (k - mean) > TAIL; k++)
    weights.push((weights[k - 1] * mean) / k)
  return weights
}

function stepsFor(jumps: number): number {
  return Math.max(1, Math.ceil(jumps / MOST_JUMPS_A_STEP))
}

export function uniformisationWork({ graph }: System, jumps: number): number {
  return (jumps + 9 * Math.sqrt(jumps * stepsFor(jumps)) + 15) * (sweepWork(graph) + graph.size)
}

/**
 * p(t) = Σ Poisson(k; Λt) p(0) Pᵏ. All terms are positive. The series runs on past its tail for as long as some state
 * still gains, so that a state many jumps away keeps its digits too.
 */
export function byUniformisation(system: System, start: Float64Array, pace: number, time: number): Propagation {
  const { size, target } = system.graph
  const steps = stepsFor(pace * time)
  const mean = (pace * time) / steps
  const weights = poissonWeights(mean)
  const series = new Series(size, uniformised(system, pace), weights)
  const extend = (power: Float64Array, sum: Float64Array): void => {
    const weight = weights[weights.length - 1]
    const gains = power.some((mass, node) => weight * mass > TAIL * sum[node] + NEGLIGIBLE)
    if (gains) weights.push((weight * mean) / weights.length)
  }
  let end = start
  for (let step = 0; step < steps; step++) end = series.step(end, extend)
  const fits = (steps + weights.length) * size <= MOST_STORED
  return {
    end,
    method: 'uniformisation',
    error: steps * TAIL,
    derivatives: fits ? (reward) => series.derivatives(start, steps, reward, target.length) : undefined,
  }
}
