import { exposure } from '../failureModels/law'
import type { LambdaTauIndex } from '../findings'

export type Indices<Value> = Record<LambdaTauIndex, Value>

export function mapIndices<Value>(make: (index: LambdaTauIndex) => Value): Indices<Value> {
  return {
    failureRate: make('failureRate'),
    repairTime: make('repairTime'),
    mttf: make('mttf'),
    mtbf: make('mtbf'),
    expectedFailures: make('expectedFailures'),
    reliability: make('reliability'),
    availability: make('availability'),
  }
}

/** A quotient in which nothing over nothing is nothing: a system that never fails spends no time in repair. */
export function quotient(top: number, bottom: number): number {
  return top === 0 ? 0 : top / bottom
}

/**
 * The system as one repairable item, with μ = 1/τ:
 * availability μ/(λ+μ) + λ/(λ+μ)·e^(−(λ+μ)t); expected failures λμt/(λ+μ) + λ²/(λ+μ)²·(1 − e^(−(λ+μ)t)).
 */
export function indicesOf(lambda: number, tau: number, time: number): Indices<number> {
  const load = exposure(lambda, tau)
  const [up, down] = [1 / (1 + load), 1 / (1 + 1 / load)]
  const settling = exposure(lambda + 1 / tau, time)
  return {
    failureRate: lambda,
    repairTime: tau,
    mttf: 1 / lambda,
    mtbf: 1 / lambda + tau,
    expectedFailures: lambda * up * time + down ** 2 * -Math.expm1(-settling),
    reliability: Math.exp(-lambda * time),
    availability: Math.min(1, up + down * Math.exp(-settling)),
  }
}
