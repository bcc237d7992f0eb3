import { describe, expect, it } from 'vitest'
import {
  analyze,
  changeTimeUnit,
  checkProject,
  componentUsages,
  deleteComponents,
  renameComponent,
  renameModel,
  renameRows,
  widenValue,
} from '@engine'
import { example, EXAMPLE_NAMES } from '../../support/examples'

const probabilities = (project) =>
  Object.entries(analyze(project, { parts: ['measures'], alphas: [0] }).measures)
    .filter(([name]) => /probability|ability/i.test(name))
    .flatMap(([, { nominal, curves }]) => [nominal, ...curves.flatMap(({ cuts }) => [cuts[0].low, cuts[0].high])])

describe.each(EXAMPLE_NAMES)('%s', (name) => {
  it('gives the same answer in any time unit', () => {
    const project = example(name)
    const before = probabilities(project)
    for (const unit of ['yr', 'min']) {
      changeTimeUnit(project, unit)
      probabilities(project).forEach((after, index) =>
        expect(Math.abs(after - before[index])).toBeLessThanOrEqual(1e-8 * before[index]),
      )
    }
  })

  it('gives the same answer with every component renamed', () => {
    const project = example(name)
    for (const { id } of [...project.components]) renameComponent(project, id, `new ${id}`)
    expect(probabilities(project)).toEqual(probabilities(example(name)))
  })
})

describe('project edits', () => {
  it('converts a word used as a rate by a factor, and drops the factor on the way back', () => {
    const project = { timeUnit: 'h', models: [], components: [{ id: 'A', kind: 'rate', failureRate: { term: 'low' } }] }
    changeTimeUnit(project, 'd')
    expect(project.components[0].failureRate).toEqual({ scaled: { term: 'low' }, factor: 24 })
    changeTimeUnit(project, 'h')
    expect(project.components[0].failureRate).toEqual({ term: 'low' })
  })

  it('refuses an id that a gate or component has', () => {
    for (const id of ['G2', 'BLACKOUT', ' '])
      expect(() => renameComponent(example('marine-power-plant'), 'G1', id)).toThrow(/id/)
  })

  it('renames many rows at once, but refuses a swap and an id given twice', () => {
    const project = example('marine-power-plant')
    const ids = project.components.map(({ id }) => id)
    const rename = (newIds) => renameRows(project, new Map(newIds.entries()))
    expect(() => rename([ids[1], ids[0]])).toThrow(/already a component/)
    expect(() => rename(['new', 'new'])).toThrow(/already a component with the id new/)
    rename(ids.map((id) => `new ${id}`))
    expect([...componentUsages(project).keys()].sort()).toEqual(ids.map((id) => `new ${id}`).sort())
    expect(probabilities(project)).toEqual(probabilities(example('marine-power-plant')))
  })

  it('leaves the references with the component that keeps a shared id', () => {
    const project = example('dc-power-supply')
    project.components.push({ id: 'SUB', kind: 'probability', probability: 0.5 })
    renameComponent(project, 'SUB', 'OTHER')
    expect(project.components.at(-1).id).toBe('OTHER')
    expect(project.models).toEqual(example('dc-power-supply').models)
  })

  it('lists where a component is used, and deletes it from all those places', () => {
    const project = example('dc-power-supply')
    expect(
      componentUsages(project)
        .get('SUB')
        .map(({ item, label }) => [item.model, item.id, label]),
    ).toEqual([
      ['dc-supply', '1', 'DC supply'],
      ['ac-feed', '1', 'AC feed'],
    ])
    deleteComponents(project, ['SUB', 'CONV1', 'CONV2'])
    expect(project.models[0].structure).toEqual({ series: ['GRID', 'SWITCH'] })
    expect(checkProject(project).filter(({ severity }) => severity === 'error')).toEqual([])
  })

  it('renames a model in the components that stand for it', () => {
    const project = example('dc-power-supply')
    project.components.push({ id: 'FEED', kind: 'model', model: 'ac-feed' })
    renameModel(project, 'ac-feed', 'mains')
    expect(project.components.at(-1).model).toBe('mains')
  })

  it('widens a shape about its centre, and leaves a panel alone', () => {
    expect(widenValue([1, 2, 4, 9], { errorFactor: 3 })).toEqual({ value: 3, errorFactor: 3 })
    expect(widenValue({ vague: 2, truth: 0.7, notFalse: 0.8 }, { spread: 0.1 })).toEqual({
      vague: { value: 2, spread: 0.1 },
      truth: 0.7,
      notFalse: 0.8,
    })
    expect(widenValue({ experts: [] }, { spread: 0.1 })).toBeUndefined()
  })
})
