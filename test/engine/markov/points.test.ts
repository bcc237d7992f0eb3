import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../support/properties'
import { distributionAt, distributionInTheEnd, timesSpent } from './reference'
import { chain, decades, expectNear, PAIR, pump, solve, topologies } from './support'

const CENTURY = 876_000

describe('a chain of plain numbers', () => {
  it('gives a repairable item λ/(λ+μ)·(1 − e^(−(λ+μ)t)), MTTF 1/λ and mean down time 1/μ', () => {
    fc.assert(
      fc.property(decades(-15, 5), decades(-15, 5), decades(-3, 7), (lambda, mu, time) => {
        const item = chain('UD', [[0, 1, lambda], [1, 0, mu]], time) // prettier-ignore
        const { measures } = solve(item)
        expectNear(measures.unavailability?.nominal, (lambda / (lambda + mu)) * -Math.expm1(-(lambda + mu) * time))
        expectNear(measures.unreliability?.nominal, -Math.expm1(-lambda * time))
        expectNear(measures.reliability?.nominal, Math.exp(-lambda * time))
        expectNear(measures.steadyAvailability?.nominal, mu / (lambda + mu))
        expectNear(measures.steadyUnavailability?.nominal, lambda / (lambda + mu))
        expectNear(measures.failureFrequency?.nominal, (lambda * mu) / (lambda + mu))
        expectNear(measures.mttf?.nominal, 1 / lambda)
        expectNear(measures.meanDownTime?.nominal, 1 / mu)
      }),
      seeded(5, 100),
    )
  })

  it('gives a pair with one crew MTTF (3λ+μ)/(2λ²), and 2ρ²/(1 + 2ρ + 2ρ²) down in the long run', () => {
    fc.assert(
      fc.property(decades(-16, 0), decades(-4, 4), (lambda, repairTime) => {
        const { measures } = solve(PAIR, { time: CENTURY }, [pump(lambda, repairTime)])
        const rho = lambda * repairTime
        expectNear(measures.mttf?.nominal, (3 * lambda + 1 / repairTime) / (2 * lambda ** 2))
        expectNear(measures.steadyUnavailability?.nominal, (2 * rho ** 2) / (1 + 2 * rho + 2 * rho ** 2))
      }),
      seeded(5, 100),
    )
  })

  it('agrees with 1,500-bit arithmetic on any topology, with zero rates and rates twenty decades apart', () => {
    const rate = fc.oneof({ arbitrary: decades(-15, 5), weight: 9 }, { arbitrary: fc.constant(0), weight: 1 })
    const starts = fc.constantFrom([1], [0, 1], [0.25, 0.75], [1 - 2 ** -40, 2 ** -40])
    const time = fc.oneof(decades(-4, 9), fc.constant(CENTURY))
    fc.assert(
      fc.property(topologies(6, rate), starts, time, ({ ups, arcs }, initials, time) => {
        const model = chain(ups, arcs, time, initials)
        model.states.forEach((state, at) => (state.capacity = 10 * at))
        const { measures, states } = solve(model)
        const start = [...ups].map((_, at) => initials[at] ?? 0)
        const untilFailure = arcs.filter(([from]) => ups[from] === 'U')
        const [now, first, last] = [
          distributionAt(start, arcs, time),
          distributionAt(start, untilFailure, time),
          distributionInTheEnd(start, arcs),
        ]
        const over = (letter: string, values: number[]) =>
          values.reduce((sum, value, at) => (ups[at] === letter ? sum + value : sum), 0)
        const output = (values: number[]) => values.reduce((sum, value, at) => sum + 10 * at * value, 0)
        const failures = untilFailure.filter(([, to]) => ups[to] === 'D')
        const expected = {
          availability: over('U', now),
          unavailability: over('D', now),
          reliability: over('U', first),
          unreliability: over('D', first),
          mttf: over('U', timesSpent(start, untilFailure)),
          steadyAvailability: over('U', last),
          steadyUnavailability: over('D', last),
          failureFrequency: failures.reduce((sum, [from, , rate]) => sum + last[from] * rate, 0),
          expectedOutput: output(now),
          steadyOutput: output(last),
        }
        for (const [name, value] of Object.entries(expected)) expectNear(measures[name].nominal, value, 1e-10, name)
        states.forEach(({ id, probability }, at) => expectNear(probability.nominal, now[at], 1e-10, id))
      }),
      seeded(5, 150),
    )
  })

  it('keeps the digits of a state thirty failures away: e^(−λt)(λt)ᵏ/k!', () => {
    const rows = Array.from({ length: 31 }, (_, at): [number, number, number] => [at, at + 1, 1e-3])
    let poisson = Math.exp(-0.1)
    for (const [k, { probability }] of solve(chain(`${'U'.repeat(31)}D`, rows))
      .states.slice(0, 31)
      .entries()) {
      expectNear(probability.nominal, poisson)
      poisson *= 0.1 / (k + 1)
    }
  })

  it('has an infinite MTTF and no down time where the plant may settle among up states', () => {
    const { measures } = solve(chain('UUD', [[0, 1, 3], [0, 2, 1], [2, 0, 1]])) // prettier-ignore
    expect([measures.mttf?.nominal, measures.meanDownTime?.nominal]).toEqual([Infinity, 0])
  })

  it('has an infinite down time where the plant is never repaired', () => {
    const { measures } = solve(chain('UD', [[0, 1, 1]]))
    expect([measures.failureFrequency?.nominal, measures.meanDownTime?.nominal]).toEqual([0, Infinity])
  })

  it('solves a lone state, up or down', () => {
    expect(solve(chain('U', [])).measures).toMatchObject({ availability: { nominal: 1 }, mttf: { nominal: Infinity } })
    expect(solve(chain('D', [])).measures).toMatchObject({ reliability: { nominal: 0 }, mttf: { nominal: 0 } })
  })
})
