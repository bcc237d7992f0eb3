import fc from 'fast-check'
import { freeze, produce } from 'immer'
import { describe, expect, it } from 'vitest'
import { applyDelta, deltaBetween } from '@/host/workers/delta'
import { seeded } from '../../support/properties'

const arrives = (before: unknown, after: unknown): unknown =>
  applyDelta(structuredClone(before), structuredClone(deltaBetween(before, after)))

describe('the delta between two projects', () => {
  it('rebuilds any data from any other, with its keys in order', () => {
    const shared = [freeze({ id: 'P' }), freeze([1, 2]), freeze(JSON.parse('{"__proto__": {"a": 1}}'), true), 0, null]
    const { data } = fc.letrec((tie) => ({
      data: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(...shared),
        fc.array(tie('data'), { maxLength: 5 }),
        fc.dictionary(fc.constantFrom('a', 'b', '__proto__', 'constructor'), tie('data')),
      ),
    }))
    fc.assert(
      fc.property(data, data, (before, after) => {
        expect(JSON.stringify(arrives(freeze(before, true), freeze(after, true)))).toBe(JSON.stringify(after))
      }),
      seeded(1, 2000),
    )
  })

  it('is small for one changed or inserted row of many', () => {
    const before = freeze({ rows: Array.from({ length: 1000 }, (_, id) => ({ id })) }, true)
    for (const after of [
      produce(before, ({ rows }) => void (rows[500].id = -1)),
      produce(before, ({ rows }) => void rows.splice(500, 0, { id: -1 })),
    ]) {
      expect(JSON.stringify(deltaBetween(before, after)).length).toBeLessThan(200)
      expect(arrives(before, after)).toEqual(after)
    }
  })

  it('sends the whole of what is not frozen, as it may have changed in place', () => {
    const loose = { rows: [1] }
    expect(deltaBetween(loose, loose)).toEqual({ kind: 'whole', value: loose })
  })
})
