import { analyze, chainSize, generateChain, LimitError, type ChainRecipe, type Subsystem } from '@engine'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { example } from '../../support/examples'
import { faultsOf } from '../../support/faults'
import { seeded } from '../../support/properties'
import { chain, decades, expectNear, projectOf, pump, solve } from './support'

const EMPTY = chain('', [], 30)
const row = (component: string, fields: Partial<Subsystem> = {}): Subsystem => ({
  component,
  installed: 1,
  needed: 1,
  standby: 'hot',
  crews: 1,
  ...fields,
})
const built = (components: object[], recipe: ChainRecipe) => ({
  ...EMPTY,
  ...generateChain(projectOf(EMPTY, components), recipe),
})

const subsystem = fc.record({
  needed: fc.integer({ min: 1, max: 2 }),
  spares: fc.nat(2),
  standby: fc.constantFrom('hot' as const, 'cold' as const),
  crews: fc.integer({ min: 1, max: 3 }),
  lambda: decades(-4, -1),
  tau: decades(0, 1),
})

describe('the generator', () => {
  it('gives the steady availability of birth–death subsystems, whether or not the rest stops', () => {
    fc.assert(
      fc.property(fc.array(subsystem, { minLength: 1, maxLength: 3 }), fc.boolean(), (parts, stopsWhenDown) => {
        const components = parts.map(({ lambda, tau }, at) => pump(lambda, tau, `c${at}`))
        const subsystems = parts.map(({ needed, spares, standby, crews }, at) =>
          row(`c${at}`, { installed: needed + spares, needed, standby, crews }),
        )
        const odds = parts.map(({ needed, spares, standby, crews, lambda, tau }) => {
          let [weight, up, down] = [1, 1, 0]
          for (let failed = 1; failed <= (stopsWhenDown ? spares + 1 : needed + spares); failed++) {
            const sound = needed + spares - failed + 1
            weight *= ((standby === 'hot' ? sound : Math.min(sound, needed)) * lambda * tau) / Math.min(failed, crews)
            if (failed <= spares) up += weight
            else down += weight
          }
          return down / up
        })
        const expected = stopsWhenDown
          ? 1 / odds.reduce((sum, each) => sum + each, 1)
          : odds.reduce((product, each) => product / (1 + each), 1)
        const model = built(components, { subsystems, stopsWhenDown })
        const { measures, warnings } = solve(model, { parts: ['measures'] }, components)
        expectNear(measures.steadyAvailability?.nominal, expected)
        expect(warnings).toEqual([])
        expect(chainSize({ subsystems, stopsWhenDown })).toMatchObject({
          states: model.states.length,
          transitions: model.transitions.length,
        })
      }),
      seeded(5, 50),
    )
  })

  it('gives three cold units without a crew the Erlang reliability e^(−λt)(1 + λt + (λt)²/2)', () => {
    const components = [pump(0.1, 5)]
    const subsystems = [row('P', { installed: 3, standby: 'cold', crews: 0 })]
    const { measures } = solve(built(components, { subsystems, stopsWhenDown: true }), {}, components)
    expectNear(measures.availability?.nominal, Math.exp(-3) * (1 + 3 + 4.5))
  })

  it('makes the condensate system’s 13 states from six rows', () => {
    const project = example('condensate-system')
    const subsystems = [...[...'ABCDE'].map((id) => row(id)), row('F', { installed: 2, standby: 'cold' })]
    const generated = built(project.components, { subsystems, stopsWhenDown: true })
    expect([generated.states.length, generated.transitions.length]).toEqual([13, 24])
    const drawn = project.models[0] as typeof generated
    for (const state of drawn.states) delete state.initial
    const request = { time: 48, alphas: [0], parts: ['measures' as const] }
    const { measures } = solve(generated, request, project.components)
    for (const [name, { curves }] of Object.entries(analyze(project, request).measures!)) {
      expectNear(measures[name].curves[0].cuts[0].low, curves[0].cuts[0].low, 1e-9, name)
    }
  })

  it('names every faulty row, and refuses a chain past the limit before building it', () => {
    const components = [pump(0.1, 5)]
    const subsystems = [row('Q'), row('P', { needed: 2 }), row('P', { crews: 0.5 })]
    expect(
      faultsOf(() => built(components, { subsystems, stopsWhenDown: true })).map(({ message }) => message),
    ).toEqual([
      expect.stringMatching(/Subsystem 1.*"Q"/),
      expect.stringMatching(/Subsystem 2.*needed are 2/),
      expect.stringMatching(/Subsystem 3.*0\.5/),
    ])
    expect(() => built(components, { subsystems: Array(40).fill(row('P')), stopsWhenDown: false })).toThrow(LimitError)
  })
})
