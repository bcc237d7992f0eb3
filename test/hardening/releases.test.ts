import { analyze, checkProject, isError, readFrel, reviveResult, writeFrel, type MeasureName } from '@engine'
import { describe, expect, it } from 'vitest'
import { RELEASES } from '../fixtures/releases'

describe.each(RELEASES)('the file that Frel $version wrote', ({ version, read }) => {
  const text = read('project.frel')
  const { project, problems } = readFrel(text)

  it('opens without a warning, and saves with nothing lost', () => {
    expect(problems).toEqual([])
    expect(JSON.parse(writeFrel(project))).toMatchObject({ ...JSON.parse(text), version: project.version })
  })

  it('has an answer for each model, by both methods', () => {
    expect(checkProject(project).filter(isError)).toEqual([])
    for (const { id } of project.models) {
      for (const method of ['exact', 'classic'] as const) {
        const { measures } = analyze(project, { model: id, method, parts: ['measures'], alphas: [1] })
        const { nominal } = (measures?.failureProbability ?? measures?.unavailability)!
        expect(nominal > 0 && nominal < 1, `${id} by the ${method} method gives ${nominal}`).toBe(true)
      }
    }
  })

  it('gives again the results that were saved in it', () => {
    expect(project.savedResults).toMatchObject([{ frelVersion: version }, { frelVersion: version }])
    for (const { inputs, result } of project.savedResults!) {
      const { model, method, measures } = reviveResult(result)
      const now = analyze(inputs, { model, method, parts: ['measures'], alphas: [1] }).measures!
      for (const [name, { nominal }] of Object.entries(measures!)) {
        expect(now[name as MeasureName]!.nominal / nominal, `${model}: ${name}`).toBeCloseTo(1, 5)
      }
    }
  })
})
