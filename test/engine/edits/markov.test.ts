import {
  addState,
  changeTransitions,
  connectStates,
  deleteFromChain,
  InputError,
  normaliseInitial,
  renameState,
} from '@engine'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../support/properties'
import { chain, expectNear, PAIR, projectOf, pump, solve } from '../markov/support'

const components = [pump(1e-3, 10)]

describe('edits of a chain', () => {
  it('never leave a transition without its states, or two states with one id', () => {
    const edit = fc.tuple(fc.constantFrom('add', 'connect', 'rename', 'delete'), fc.nat(), fc.nat(5))
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 30, size: 'max' }), (edits) => {
        const model = structuredClone(PAIR)
        for (const [kind, one, other] of edits) {
          const idAt = (at: number) => model.states[at % model.states.length].id
          const before = structuredClone(model)
          try {
            if (kind === 'add' || model.states.length === 0) addState(model)
            else if (kind === 'connect') connectStates(projectOf(model), model, idAt(one), idAt(other))
            else if (kind === 'rename') renameState(model, one % model.states.length, `S${other}`)
            else deleteFromChain(model, [one % model.states.length])
          } catch (thrown) {
            expect(thrown).toBeInstanceOf(InputError)
            expect(model).toEqual(before)
          }
        }
        const ids = new Set(model.states.map(({ id }) => id))
        expect(ids.size).toBe(model.states.length)
        expect(model.transitions.filter(({ from, to }) => !ids.has(from) || !ids.has(to))).toEqual([])
      }),
      seeded(5, 100),
    )
  })

  it('offer a component’s repair as the way back from its failure', () => {
    const model = chain('UD', [[0, 1, { failureOf: 'P', times: 2 }]])
    connectStates(projectOf(model, components), model, 's1', 's0')
    expect(model.transitions[1].rate).toEqual({ repairOf: 'P' })
  })

  it('make a whole chain from pasted transitions', () => {
    const model = chain('', [])
    changeTransitions(model, PAIR.transitions.entries())
    model.states[2].up = false
    expectNear(solve(model, {}, components).measures.mttf?.nominal, 51_500)
  })

  it.each([
    [[0.2, 0.6], 0.25],
    [[0.9, 0.6], 0.6],
    [[[0.5, 0.6, 0.9], 0.15], 0.8],
    [[{ value: 0.3, spread: 0.1 }, 0.3], 0.5],
    [[{ vague: [0.5, 0.6, 0.9], truth: 0.7, notFalse: 0.8 }, 0.15], 0.8],
  ])('normalise the initial probabilities %j', (initials, first) => {
    const model = chain('UD', [], 1, initials)
    normaliseInitial(projectOf(model), model)
    const { measures, warnings } = solve(model)
    expectNear(measures.availability?.nominal, first, 1e-10)
    expect(warnings).toEqual([])
  })
})
