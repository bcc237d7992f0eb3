import { generateChain, type Subsystem } from '@engine'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { clusterModel } from '../../../bench/markovCluster'
import { Elimination } from '../../../engine/markov/solve/elimination'
import { inflowsOf, Relaxation } from '../../../engine/markov/solve/relaxation'
import { bySquaring } from '../../../engine/markov/solve/squaring'
import { dot } from '../../../engine/markov/solve/system'
import { byUniformisation } from '../../../engine/markov/solve/uniformisation'
import { seeded } from '../../support/properties'
import type { Arc } from './reference'
import { chain, decades, expectNear, projectOf, pump, solve, topologies } from './support'
import { implicitly, systemOf } from './systems'

describe('the dense and the sparse solvers', () => {
  it('agree in every state: squaring, uniformisation and implicit steps', () => {
    fc.assert(
      fc.property(topologies(30, decades(-5, 0.5)), decades(-1, 3), ({ ups, arcs }, time) => {
        const { system, start, pace } = systemOf(ups.length, arcs)
        const dense = bySquaring(system, start, pace, time).end
        byUniformisation(system, start, pace, time).end.forEach((found, at) => expectNear(found, dense[at], 1e-10))
        implicitly(system, start, time).end.forEach((found, at) => expectNear(found + 1e-30, dense[at] + 1e-30, 1e-7))
      }),
      seeded(5, 40),
    )
  })

  it('agree on stiff chains over a century', () => {
    fc.assert(
      fc.property(topologies(20, decades(-15, 5)), ({ ups, arcs }) => {
        const { system, start, pace } = systemOf(ups.length, arcs)
        const dense = bySquaring(system, start, pace, 876_000).end
        implicitly(system, start, 876_000).end.forEach((found, at) =>
          expectNear(found + 1e-30, dense[at] + 1e-30, 1e-7),
        )
      }),
      seeded(5, 40),
    )
  })

  it.each([10, 30, 100])('agree on a ring of %d states for as long as it rings', (size) => {
    const ring = Array.from({ length: size }, (_, at): Arc => [at, (at + 1) % size, 1])
    const { system, start, pace } = systemOf(size, ring)
    for (const time of [0.05, 0.2, 0.5, 0.8].map((share) => share * size ** 2)) {
      const sure = byUniformisation(system, start, pace, time).end
      implicitly(system, start, time).end.forEach((found, at) => expectNear(found, sure[at], 1e-7))
    }
  })

  it('agree on the stationary distribution: elimination and relaxation', () => {
    fc.assert(
      fc.property(topologies(30, decades(-2, 0)), ({ ups, arcs }) => {
        const size = ups.length
        const ring = [...ups].map((_, at): Arc => [at, (at + 1) % size, 0.3])
        const { system } = systemOf(size, [...arcs, ...ring])
        const block = { first: 0, end: size, leak: new Float64Array(size) }
        const [direct, relaxed] = [new Float64Array(size), new Float64Array(size)]
        Elimination.of(system, block, Infinity)!.stationary(direct)
        fc.pre(new Relaxation(system, block, inflowsOf(system.graph, block)).solve(relaxed, true, undefined, 1e7))
        relaxed.forEach((found, at) => expectNear(found, direct[at], 1e-10))
      }),
      seeded(5, 40),
    )
  })

  it('agree where fast transitions trap probability in small sets of states', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(decades(-15, 5), decades(-1, 3)), { minLength: 3, maxLength: 7 }), (units) => {
        const size = 2 ** units.length
        const arcs = Array.from({ length: size }, (_, state) =>
          units.map(([lambda, odds], k): Arc => [state, state ^ (1 << k), (state >> k) & 1 ? lambda * odds : lambda]),
        ).flat()
        const { system } = systemOf(size, arcs)
        const block = { first: 0, end: size, leak: new Float64Array(size) }
        const [direct, relaxed] = [new Float64Array(size), new Float64Array(size)]
        Elimination.of(system, block, Infinity)!.stationary(direct)
        expect(new Relaxation(system, block, inflowsOf(system.graph, block)).solve(relaxed, true, undefined, 1e7)).toBe(
          true,
        )
        relaxed.forEach((found, at) => expectNear(found, direct[at], 1e-9))
      }),
      seeded(5, 60),
    )
  })

  it('have adjoints that match central differences', () => {
    fc.assert(
      fc.property(topologies(7, decades(-2, 0)), decades(0, 1.5), ({ ups, arcs }, time) => {
        const { system, start, pace } = systemOf(ups.length, arcs)
        const reward = start.map((_, node) => node % 3)
        const worth = (arc: number, factor: number) => {
          const rates = system.rates.with(arc, system.rates[arc] * factor)
          return dot(bySquaring({ ...system, rates }, start, 2 * pace, time).end, reward)
        }
        const slopes = system.rates.map((_, arc) => (worth(arc, 1 + 1e-5) - worth(arc, 1 - 1e-5)) / 2e-5)
        const solves = [bySquaring, byUniformisation].map((method) => method(system, start, pace, time))
        for (const { derivatives } of [...solves, implicitly(system, start, time)]) {
          derivatives!(reward).byRate.forEach((slope, arc) =>
            expect(slope * system.rates[arc]).toBeCloseTo(slopes[arc], 6),
          )
        }
      }),
      seeded(5, 25),
    )
  })
})

describe('a large chain', () => {
  it.each([
    ['rare failures', 10, -3],
    ['rare failures', 876_000, -3],
    ['units that cycle at speeds ten decades apart', 876_000, 2],
  ])('of ten independent units is the product of their closed forms: %s, %d h', (_, time, first) => {
    const units = Array.from({ length: 10 }, (_, k) => ({
      id: `c${k}`,
      lambda: 10 ** (first - k),
      mu: 10 ** (first > 0 ? 3 - k : 2 - k / 2),
    }))
    const components = units.map(({ id, lambda, mu }) => pump(lambda, 1 / mu, id))
    const subsystems = units.map(({ id }): Subsystem => ({
      component: id,
      installed: 1,
      needed: 1,
      standby: 'hot',
      crews: 1,
    }))
    const empty = chain('', [], time)
    const generated = generateChain(projectOf(empty, components), { subsystems, stopsWhenDown: false })
    const { measures } = solve({ ...empty, ...generated }, {}, components)
    const anyDown = (at: number) =>
      -Math.expm1(
        units.reduce(
          (sum, { lambda, mu }) => sum + Math.log1p((lambda / (lambda + mu)) * Math.expm1(-(lambda + mu) * at)),
          0,
        ),
      )
    expectNear(measures.unavailability?.nominal, anyDown(time), 1e-8)
    expectNear(measures.steadyUnavailability?.nominal, anyDown(Infinity))
    expectNear(measures.mttf?.nominal, 1 / units.reduce((sum, { lambda }) => sum + lambda, 0))
  })

  it('of 10,132 states, the workstation cluster, has its known reliability', () => {
    const model = clusterModel(16)
    const { measures, solver } = solve(model, { parts: ['measures'] })
    expect(model.states).toHaveLength(10_132)
    expectNear(measures.reliability?.nominal, 0.998959048511, 1e-10)
    expectNear(measures.steadyAvailability?.nominal, 0.9999978873518, 1e-11)
    expect(solver?.error).toBeLessThan(1e-8)
    for (const kind of ['atTime', 'longRun', 'mttf'] as const) expect(solver?.bounds?.[kind], kind).toBeLessThan(1e-7)
  })
})
