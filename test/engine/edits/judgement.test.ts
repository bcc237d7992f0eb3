import { describe, expect, it } from 'vitest'
import {
  changeTimeUnit,
  checkProject,
  deleteExpert,
  fillCombinations,
  panelIn,
  questionnaire,
  renameRuleInput,
  renameRuleSet,
  renameTerm,
  resolveValue,
  setOpinion,
  setRuleSet,
  takeAnswers,
  valueSlots,
} from '@engine'
import { example } from '../../support/examples'

const allLayers = (project) =>
  [...valueSlots(project)].map(({ value, quantity }) => resolveValue(value, quantity, project).layers)

describe('panels', () => {
  it('converts a panel of words once, and a mixed panel opinion by opinion', () => {
    const component = { id: 'A', kind: 'probability', probability: 0.5 }
    const low = { possibility: { term: 'low' } }
    setOpinion(component, 'probability', { expert: 'a' }, low)
    expect(component.probability).toEqual({ possibility: { experts: [{ expert: 'a', value: { term: 'low' } }] } })
    setOpinion(component, 'probability', { expert: 'b' }, 0.002)
    expect(component.probability).toEqual({
      experts: [
        { expert: 'a', value: low },
        { expert: 'b', value: 0.002 },
      ],
    })
  })

  it('withdraws a deleted expert’s opinions', () => {
    const project = example('cooling-water')
    deleteExpert(project, 'maintenance')
    expect(panelIn(project.components[2].probability).experts.map(({ expert }) => expert)).toEqual([
      'operations',
      'instruments',
    ])
  })
})

describe('the questionnaire', () => {
  const answered = (project, component, cells) => {
    const rows = questionnaire(project)
    rows.find(([id]) => id === component).splice(4, cells.length, ...cells)
    return rows
  }

  it('takes answers in the unit that it was sent out with', () => {
    const project = example('cooling-water')
    const rows = answered(project, 'ST-104', ['0,001', '', '(1; 2; 3) /d'])
    changeTimeUnit(project, 'd')
    expect(takeAnswers(project, rows, 'a.csv')).toBe(2)
    expect(project.components[5].failureRate).toEqual({
      experts: [
        { expert: 'operations', value: 0.024 },
        { expert: 'instruments', value: [1, 2, 3] },
      ],
    })
  })

  it('names the row, the expert and the text of an answer that it cannot read', () => {
    const project = example('cooling-water')
    expect(() => takeAnswers(project, answered(project, 'AUTO', ['', 'lowish']), 'a.csv')).toThrow(
      /a.csv, row 7: AUTO, answer of Maintenance: “lowish”/,
    )
  })
})

describe('words and rule bases', () => {
  it('renames a word, an input and a set without changing any value', () => {
    const project = example('cooling-water')
    renameTerm(project, 'default', 'fairly high', 'likely')
    renameRuleInput(project, project.ruleBases[0], 'temperature', '__proto__')
    renameRuleSet(project, project.ruleBases[0], 'vibration', 'smooth', 'calm')
    expect(allLayers(project)).toEqual(allLayers(example('cooling-water')))
  })

  it('lists a gap, and fills only the combinations that no rule covers', () => {
    const project = example('cooling-water')
    const [base] = project.ruleBases
    const gaps = () =>
      checkProject(project)
        .filter(({ code }) => code === 'rule-gap')
        .map(({ message }) => message)
    expect(gaps()).toEqual([])
    base.rules.pop()
    expect(gaps()).toEqual([expect.stringContaining('no rule fires at temperature = 102.5, vibration = 9')])
    setRuleSet(base, 'vibration', 'violent', [10, 15, 20, 20])
    expect(fillCombinations(base)).toBe(3)
    expect(gaps()).toEqual([])
  })
})
