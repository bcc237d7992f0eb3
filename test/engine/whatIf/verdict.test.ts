import { analyze, checkProject, jobs, verdictInWords, verdictOf, type Target, type Value } from '@engine'
import { describe, expect, it } from 'vitest'
import { modelIn, plant } from './plants'

function judged(limits: Partial<Target>, probability?: Value) {
  const project = plant()
  modelIn(project, 'valve').target = { measure: 'failureProbability', ...limits }
  if (probability !== undefined) project.components.find(({ id }) => id === 'V')!.probability = probability
  return { project, verdict: jobs.verdict({ project, request: { model: 'valve' } }, {}) }
}

describe('a target on the triangle (0.1, 0.2, 0.4), whose cut is 0.1 + 0.1α to 0.4 − 0.2α', () => {
  it.each<[Partial<Target>, string]>([
    [{ atMost: 0.41 }, 'Met over the whole band'],
    [{ atMost: 0.09 }, 'Missed over the whole band'],
    [{ atMost: 0.275 }, 'Undecided: met from α = 0.63 up'],
    [{ atMost: 0.1345 }, 'Undecided: missed from α = 0.35 up'],
    [{ atMost: 0.399 }, 'Undecided: met from α = 0.01 up'],
    [{ measure: 'successProbability', atLeast: 0.725 }, 'Undecided: met from α = 0.63 up'],
    [{ atLeast: 0.1825, atMost: 0.275 }, 'Undecided: met from α = 0.83 up'],
  ])('%j: %s', (limits, words) => {
    expect(verdictInWords(judged(limits).verdict!)).toBe(words)
  })
})

describe('a verdict', () => {
  it('on a plain number speaks of no band', () => {
    expect([0.3, 0.1].map((atMost) => verdictInWords(judged({ atMost }, 0.2).verdict!))).toEqual(['Met', 'Missed'])
  })

  it('stays undecided where the most plausible values straddle the target', () => {
    const { verdict } = judged({ atMost: 0.28 }, [0.1, 0.2, 0.3, 0.4])
    expect(verdictInWords(verdict!)).toBe('Undecided at every α; the nominal value meets it')
  })

  it('is doubtful where the classic method squares the probability of a repeated event', () => {
    const { project } = judged({ atMost: 0.17 })
    Object.assign(modelIn(project, 'valve'), {
      gates: [
        { id: 'TOP', type: 'and', inputs: ['V', 'G'] },
        { id: 'G', type: 'or', inputs: ['V', 'S'] },
      ],
    })
    const [exact, classic] = (['exact', 'classic'] as const).map((method) =>
      verdictInWords(jobs.verdict({ project, request: { model: 'valve', method } }, {})!),
    )
    expect(exact).toMatch(/^Undecided: missed from α = 0.7\d? up$/)
    expect(classic).toBe('Met over the whole band, by the classic method; check with the exact one')
  })

  it('heeds the outer of two layers', () => {
    const { verdict } = judged({ atMost: 0.325 }, { upper: [0.1, 0.2, 0.4], lower: [0.15, 0.2, 0.25] })
    expect(verdict).toMatchObject({ outcome: 'undecided', metFrom: 0.38 })
  })

  it('is not given from levels that leave out the whole band', () => {
    const { project } = judged({ atMost: 0.35 })
    const result = analyze(project, { model: 'valve', alphas: [0.5] })
    expect(verdictOf(result, modelIn(project, 'valve').target)).toMatchObject({ outcome: 'undecided', metFrom: 0.5 })
  })

  it.each<[Partial<Target>, RegExp]>([
    [{ atMost: 99 }, /limit is 99; enter a number from 0 to 1/],
    [{ measure: 'uptime', atLeast: 0.9 }, /"uptime", which is no measure/],
    [{ atLeast: 0.5, atMost: 0.4 }, /at least 0.5 and at most 0.4/],
  ])('is withheld, with a warning, for the target %j', (limits, message) => {
    const { project, verdict } = judged(limits)
    expect(verdict).toBeUndefined()
    expect(checkProject(project).find(({ code }) => code === 'bad-target')?.message).toMatch(message)
  })
})
