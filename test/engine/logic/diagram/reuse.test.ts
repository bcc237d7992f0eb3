import { afterEach, expect, it, vi } from 'vitest'
import { analyze, type Part, type Project, type Value } from '../../../../engine'
import { ForestBuilder } from '../../../../engine/logic/diagram/build/forestBuilder'
import { twoOfThreeTree } from '../../../support/twoOfThree'

const PARTS: Part[] = ['measures', 'cutSets', 'pathSets', 'importance', 'overTime', 'nodes']

function plant(failureRate: Value, time: number, topType: 'or' | 'and' = 'or'): Project {
  return {
    format: 'frel',
    version: 1,
    timeUnit: 'h',
    components: [...'ABC'].map((id) => ({ id, kind: 'rate', failureRate: id === 'A' ? failureRate : 1e-4 })),
    models: [{ ...twoOfThreeTree(topType), time }],
  }
}

afterEach(() => vi.restoreAllMocks())

it('builds nothing again for a new value or time, but does for a new gate', () => {
  const builds = vi.spyOn(ForestBuilder.prototype, 'buildAll')
  const cache = new Map()
  const failureOf = (project: Project) =>
    analyze(project, { parts: PARTS }, { cache }).measures?.failureProbability?.nominal
  failureOf(plant(3e-4, 100))
  expect(builds).toHaveBeenCalled()

  builds.mockClear()
  const q = -Math.expm1(-0.1)
  expect(failureOf(plant([5e-5, 1e-4, 2e-4], 1000))).toBeCloseTo(3 * q ** 2 - 2 * q ** 3, 14)
  expect(failureOf(plant(0, 1000))).toBeCloseTo(q ** 2, 14)
  expect(builds).not.toHaveBeenCalled()

  expect(failureOf(plant(1e-4, 1000, 'and'))).toBeCloseTo(q ** 3, 14)
  expect(builds).toHaveBeenCalled()
})
