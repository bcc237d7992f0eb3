import { addTo, scale, total, type System } from './system'

/** The derivatives of `end · reward`, by arc rate and by initial probability. */
export interface Derivatives {
  byRate: Float64Array
  byStart: Float64Array
}

export type TransientMethod = 'uniformisation' | 'squaring' | 'implicit steps'

/** A distribution carried over a time. */
export interface Propagation {
  end: Float64Array
  method: TransientMethod
  /** The relative error of the method: a bound, or for implicit steps an estimate. Rounding is not counted. */
  error: number
  /** The adjoint solve, where the method has one. */
  derivatives?: (reward: Float64Array) => Derivatives
}

/** A stochastic matrix M that is a function of Q. */
export interface Operator {
  /** image = x M */
  forward(x: Float64Array, image: Float64Array): void
  /** image = M v */
  backward(v: Float64Array, image: Float64Array): void
  /** Adds the derivative of x M v by each arc's rate, given both products. */
  differentiate(x: Float64Array, xM: Float64Array, v: Float64Array, Mv: Float64Array, byRate: Float64Array): void
}

/** byRate[i → j] += weight · x_i · (v_j − v_i), which is weight · x (∂Q/∂rate) v. */
export function addFlows(system: System, weight: number, x: Float64Array, v: Float64Array, byRate: Float64Array): void {
  const { size, arcStart, target } = system.graph
  for (let node = 0; node < size; node++) {
    const flow = weight * x[node]
    if (flow === 0) continue
    for (let arc = arcStart[node]; arc < arcStart[node + 1]; arc++) byRate[arc] += flow * (v[target[arc]] - v[node])
  }
  system.meter.work += size + target.length
}

/** The first `count` generalised Laguerre polynomials of an order, at x. */
export function laguerreValues(count: number, order: number, x: number): number[] {
  const values = [1, 1 + order - x]
  for (let k = 1; values.length < count; k++) {
    values.push(((2 * k + 1 + order - x) * values[k] - (k + order) * values[k - 1]) / (k + 1))
  }
  return values
}

/** One time step as a polynomial Σ wₖ Mᵏ. Uniformisation and the implicit method differ only in M and the weights. */
export class Series {
  private readonly powers: Float64Array[] = []
  private readonly spare: [Float64Array, Float64Array]

  constructor(
    private readonly size: number,
    private readonly operator: Operator,
    readonly weights: number[],
  ) {
    this.spare = [new Float64Array(size), new Float64Array(size)]
  }

  /** x Σ wₖ Mᵏ. `extend` may add a weight after the last, on seeing the latest term. */
  step(x: Float64Array, extend?: (power: Float64Array, sum: Float64Array) => void): Float64Array {
    const { weights, operator, spare } = this
    const sum = new Float64Array(this.size)
    let power = x
    for (let k = 0; k < weights.length; k++) {
      if (k > 0) {
        operator.forward(power, spare[k % 2])
        power = spare[k % 2]
      }
      if (weights[k] !== 0) addTo(sum, weights[k], power)
      if (k === weights.length - 1) extend?.(power, sum)
    }
    // Signed weights can leave a state that is all but empty just below 0; and rounding must not add up to lost mass.
    for (let node = 0; node < sum.length; node++) if (sum[node] < 0) sum[node] = 0
    const mass = total(sum)
    if (mass > 0) scale(sum, total(x) / mass)
    return sum
  }

  /** Σ wₖ Mᵏ reward by Horner's rule, adding the step's derivatives from x on the way. */
  stepBack(x: Float64Array, reward: Float64Array, byRate: Float64Array): Float64Array {
    const { weights, operator, powers, size } = this
    powers[0] = x
    for (let k = 1; k < weights.length; k++) operator.forward(powers[k - 1], (powers[k] ??= new Float64Array(size)))
    let [value, image] = this.spare
    value.fill(0)
    addTo(value, weights[weights.length - 1], reward)
    for (let k = weights.length - 2; k >= 0; k--) {
      operator.backward(value, image)
      operator.differentiate(powers[k], powers[k + 1], value, image, byRate)
      addTo(image, weights[k], reward)
      ;[value, image] = [image, value]
    }
    return value.slice()
  }

  /** The adjoint of `steps` steps from `start`. */
  derivatives(start: Float64Array, steps: number, reward: Float64Array, arcs: number): Derivatives {
    const starts = [start]
    while (starts.length < steps) starts.push(this.step(starts[starts.length - 1]))
    const byRate = new Float64Array(arcs)
    return { byRate, byStart: starts.reduceRight((value, x) => this.stepBack(x, value, byRate), reward) }
  }
}
