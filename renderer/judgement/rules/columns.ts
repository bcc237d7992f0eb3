import {
  error,
  formatValue,
  InputError,
  own,
  parseValue,
  unitLabel,
  withEntry,
  type Project,
  type Rule,
  type RuleBase,
  type RuleInput,
  type ValueTextContext,
} from '@engine'
import { inspectValue, textContext, type CellEdit, type GridColumn } from '@/controls'

const ANY = '(any)'

function outputContext(base: RuleBase, project: Project): ValueTextContext {
  return textContext(project, base.output ?? 'number')
}

export function ruleColumns(base: RuleBase, project: Project, linear: boolean): GridColumn<Rule>[] {
  const context = outputContext(base, project)
  const unit = unitLabel(context.quantity, project.timeUnit)
  const resolved = ({ then, plus = {} }: Rule): ReturnType<typeof inspectValue> =>
    inspectValue(then, Object.keys(plus).length > 0 ? { ...context, quantity: 'number' } : context, 'The output')
  const condition = ({ id, sets }: RuleInput, index: number): GridColumn<Rule> => ({
    key: `when:${id}`,
    title: `${index === 0 ? 'If' : 'and'} ${id} is`,
    width: 140,
    options: [...Object.keys(sets), ANY],
    text: ({ when }) => own(when, id) ?? ANY,
    problem: ({ when }) => {
      const set = own(when, id)
      return set === undefined || Object.hasOwn(sets, set)
        ? undefined
        : error('bad-rule', `${id} has no set “${set}”; choose one of ${Object.keys(sets).join(', ')}.`)
    },
  })
  const coefficient = ({ id }: RuleInput): GridColumn<Rule> => ({
    key: `plus:${id}`,
    title: `plus ${id} ×`,
    width: 130,
    text: ({ plus }) => formatValue(own(plus, id), context),
  })
  return [
    ...base.inputs.map(condition),
    {
      key: 'then',
      title: unit ? `then the output is (${unit})` : 'then the output is',
      width: 200,
      text: ({ then }) => formatValue(then, context),
      layers: (rule) => resolved(rule).layers,
      problem: (rule) =>
        rule.then === undefined
          ? error('missing-value', 'The output is missing; enter a value.')
          : resolved(rule).problem,
    },
    ...(linear ? base.inputs.map(coefficient) : []),
  ]
}

export function applyRuleEdits(base: RuleBase, project: Project, edits: CellEdit[]): void {
  const context = outputContext(base, project)
  for (const { row, column, text } of edits) {
    while (base.rules.length <= row) base.rules.push({ when: {} })
    const [rule, input, typed] = [base.rules[row], column.slice('when:'.length), text.trim()]
    const { value, error: unread } = parseValue(text, context)
    if (column === 'then') {
      if (typed === '') delete rule.then
      else rule.then = unread ? text : value
    } else if (column.startsWith('when:')) {
      const sets = Object.keys(base.inputs.find(({ id }) => id === input)?.sets ?? {})
      const set = sets.includes(typed)
        ? typed
        : (sets.find((name) => name.toLowerCase() === typed.toLowerCase()) ?? typed)
      rule.when = withEntry(rule.when, input, set === '' || set === ANY ? undefined : set)
    } else if (typeof value === 'number' || typed === '') {
      rule.plus = withEntry(rule.plus ?? {}, input, typeof value === 'number' ? value : undefined)
      if (Object.keys(rule.plus).length === 0) delete rule.plus
    } else
      throw new InputError([
        error('bad-rule', `Rule ${row + 1}: the coefficient of ${input} is “${typed}”; enter a plain number.`),
      ])
  }
}
