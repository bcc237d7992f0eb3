import { drawChain, placeStates, releaseStates, stateOverlay, statePositions, type Box } from '@engine'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { pointOn, routeArc } from '../../../engine/drawing/markov/arcs'
import { seeded } from '../../support/properties'
import { chain, PAIR, projectOf, pump, solve, topologies } from '../markov/support'

const overlap = (a: Box, b: Box) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height

describe('a state graph', () => {
  it('draws every state and transition, and no state on another', () => {
    fc.assert(
      fc.property(topologies(14, fc.constant(0.1), 24), fc.nat(3), ({ ups, arcs }, saved) => {
        const model = chain(ups, arcs)
        placeStates(model, statePositions(model).toReversed().slice(0, saved))
        const { figures } = drawChain(projectOf(model), model)!
        const states = figures.filter(({ kind }) => kind === 'node')
        expect([states.length, figures.length]).toEqual([ups.length, ups.length + arcs.length])
        expect(states.filter((one) => states.some((other) => other !== one && overlap(one, other)))).toEqual([])
        expect(JSON.stringify(figures)).not.toMatch(/NaN|null|Infinity/)
      }),
      seeded(5, 60),
    )
  })

  it('keeps the two ways between a pair of states apart, wherever they stand', () => {
    fc.assert(
      fc.property(fc.integer({ min: -600, max: 600 }), fc.integer({ min: -600, max: 600 }), (x, y) => {
        fc.pre(Math.abs(x) > 160 || Math.abs(y) > 90)
        const [a, b] = [
          { x: 0, y: 0 },
          { x, y },
        ].map((corner) => ({ ...corner, width: 128, height: 56 }))
        const [there, back] = [routeArc(a, b, 1, [a, b]), routeArc(b, a, 1, [a, b])]
        for (const t of [0, 0.25, 0.5, 0.75, 1]) {
          const [one, other] = [pointOn(there, t), pointOn(back, 1 - t)]
          expect(Math.hypot(one.x - other.x, one.y - other.y)).toBeGreaterThan(7)
        }
      }),
      seeded(5, 200),
    )
  })

  it('keeps saved positions until they are released', () => {
    const model = structuredClone(PAIR)
    const moved = [0, 1, 2].map((row) => ({ x: 5, y: 100 * row }))
    placeStates(model, moved)
    expect(statePositions(model)).toEqual(moved)
    releaseStates(model)
    expect(model).toEqual(PAIR)
  })

  it('shades likelier states more', () => {
    const { heat } = stateOverlay(solve(PAIR, {}, [pump(1e-3, 10)]).states, String)
    const shades = drawChain(projectOf(PAIR), PAIR)!.figures.flatMap((figure) => heat!(figure) ?? [])
    expect(shades[0]).toBe(1)
    expect(shades[2]).toBeGreaterThan(0)
    expect(shades).toEqual(shades.toSorted().toReversed())
  })
})
