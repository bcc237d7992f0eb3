import { resolveValue } from '../values/resolve'
import { ruleFaults } from '../values/ruleBase'
import { inputSets, ruleGaps } from '../values/ruleGaps'
import { formatNumber } from '../values/text/format'
import type { Judgement, Quantity, RuleBase, Value } from '../values/types'
import { error, quote, warning, type ItemRef, type Problem } from './problems'
import { isNumber } from './unknownData'

const MOST_GAPS_LISTED = 5

function valueProblems(
  value: Value | undefined,
  quantity: Quantity,
  label: string,
  item: ItemRef,
  judgement: Judgement,
): Problem[] {
  return resolveValue(value, quantity, judgement).faults.map((fault) => ({
    ...fault,
    message: `${label} ${fault.message}`,
    item,
  }))
}

function doubledIds(items: readonly { id: string }[], what: string, itemOf: (id: string) => ItemRef): Problem[] {
  const seen = new Set<string>()
  return items
    .filter(({ id }) => seen.size === seen.add(id).size)
    .map(({ id }) => error('duplicate-id', `More than one ${what} has the id ${id}; rename or delete one.`, itemOf(id)))
}

function gapProblems(base: RuleBase, item: ItemRef, judgement: Judgement): Problem[] {
  if (base.rules.length === 0)
    return [warning('rule-gap', `Rule base ${base.id} has no rules; add some, or fill in every combination.`, item)]
  const { readings, complete } = ruleGaps(base, inputSets(base, judgement))
  const messages = readings.slice(0, MOST_GAPS_LISTED).map((point) => {
    const at = [...point].map(([id, x]) => `${id} = ${formatNumber(x)}`).join(', ')
    return `no rule fires at ${at}; add a rule or widen a set.`
  })
  if (readings.length > MOST_GAPS_LISTED)
    messages.push(`${readings.length - MOST_GAPS_LISTED} more gaps have no rule; fill in every combination.`)
  if (!complete)
    messages.push('there are too many combinations of sets to search them all for gaps; try the readings that matter.')
  return messages.map((message) => warning('rule-gap', `Rule base ${base.id}: ${message}`, item))
}

function ruleBaseProblems(base: RuleBase, judgement: Judgement): Problem[] {
  const item: ItemRef = { kind: 'ruleBase', id: base.id }
  return [
    ...doubledIds(base.inputs, `input of the rule base ${base.id}`, () => item),
    ...base.inputs.flatMap(({ id, sets }) =>
      Object.entries(sets).flatMap(([name, set]) =>
        valueProblems(set, 'number', `Rule base ${base.id}: set ${name} of ${id}`, item, judgement),
      ),
    ),
    ...base.rules.flatMap((rule, index) => {
      const label = `Rule base ${base.id}: rule ${index + 1}`
      const quantity = Object.keys(rule.plus ?? {}).length > 0 ? 'number' : (base.output ?? 'number')
      return [
        ...ruleFaults(base, rule).map((fault) => error('bad-rule', `${label} ${fault}`, item)),
        ...valueProblems(rule.then, quantity, `${label}’s output`, item, judgement),
      ]
    }),
    ...gapProblems(base, item, judgement),
  ]
}

/** What is wrong with the experts, scales and rule bases themselves, whether or not a value uses them. */
export function checkJudgement(judgement: Judgement): Problem[] {
  const { experts = [], scales = [], ruleBases = [] } = judgement
  return [
    ...doubledIds(experts, 'expert', (id) => ({ kind: 'expert', id })),
    ...doubledIds(scales, 'scale', (id) => ({ kind: 'scale', id })),
    ...doubledIds(ruleBases, 'rule base', (id) => ({ kind: 'ruleBase', id })),
    ...experts
      .filter(({ weight = 1 }) => !isNumber(weight) || weight < 0)
      .map(({ id, weight }) =>
        error('bad-value', `Expert ${id} has the weight ${quote(weight)}; enter a number of 0 or more.`, {
          kind: 'expert',
          id,
        }),
      ),
    ...scales.flatMap(({ id, terms }) =>
      Object.entries(terms).flatMap(([word, value]) =>
        valueProblems(value, 'number', `Scale ${id}: the word ${quote(word)}`, { kind: 'scale', id }, judgement),
      ),
    ),
    ...ruleBases.flatMap((base) => ruleBaseProblems(base, judgement)),
  ]
}
