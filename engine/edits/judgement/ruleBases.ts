import { refuse } from '../../project/problems'
import type { Project } from '../../project/types'
import { isRecord, own } from '../../project/unknownData'
import type { RuleBase, RuleBaseValue, Value } from '../../values/types'
import { checkNewId, freeId } from '../ids'
import { allRecords, recordsIn, valueSlots, type ValueSlot } from '../values'
import { withEntry, withKeyRenamed } from './records'

const MOST_COMBINATIONS = 10_000

function isOutputOf(record: unknown, id: string): record is RuleBaseValue {
  return isRecord(record) && record.ruleBase === id && isRecord(record.readings)
}

function outputsOf(project: Project, id: string): RuleBaseValue[] {
  return [...allRecords(project)].flatMap((record) => (isOutputOf(record, id) ? record : []))
}

/** The places whose value comes from a rule base. */
export function ruleBaseUses(project: Project, id: string): ValueSlot[] {
  return [...valueSlots(project)].filter(({ value }) => [...recordsIn(value)].some((record) => isOutputOf(record, id)))
}

/** Gives the new rule base's id. */
export function addRuleBase(project: Project, name: string): string {
  const bases = (project.ruleBases ??= [])
  const id = freeId(name.trim() || 'rules', bases)
  bases.push({ id, output: 'rate', inputs: [], rules: [] })
  return id
}

export function deleteRuleBase(project: Project, id: string): void {
  project.ruleBases = project.ruleBases?.filter((base) => base.id !== id)
}

/** A new input starts with two sets to edit. */
export function addRuleInput(base: RuleBase, id: string): void {
  checkNewId(id, base.inputs, 'an input')
  base.inputs.push({ id, sets: { low: [0, 0, 30, 70], high: [30, 70, 100, 100] } })
}

/** Applies one change to every record that is keyed by the rule base's inputs. */
function rekey(
  project: Project,
  base: RuleBase,
  change: <Entry>(record: Record<string, Entry>) => Record<string, Entry>,
): void {
  for (const output of outputsOf(project, base.id)) output.readings = change(output.readings)
  for (const rule of base.rules) {
    rule.when = change(rule.when)
    if (rule.plus) rule.plus = change(rule.plus)
  }
}

export function renameRuleInput(project: Project, base: RuleBase, from: string, to: string): void {
  if (from === to) return
  checkNewId(to, base.inputs, 'an input')
  for (const input of base.inputs) if (input.id === from) input.id = to
  rekey(project, base, (record) => withKeyRenamed(record, from, to, 'an input'))
}

export function deleteRuleInput(project: Project, base: RuleBase, id: string): void {
  base.inputs = base.inputs.filter((input) => input.id !== id)
  rekey(project, base, (record) => withEntry(record, id, undefined))
}

/** Defines a set. Deleting one deletes the rules that name it. */
export function setRuleSet(base: RuleBase, inputId: string, name: string, value: Value | undefined): void {
  for (const input of base.inputs) if (input.id === inputId) input.sets = withEntry(input.sets, name, value)
  if (value === undefined) base.rules = base.rules.filter(({ when }) => own(when, inputId) !== name)
}

export function renameRuleSet(project: Project, base: RuleBase, inputId: string, from: string, to: string): void {
  for (const input of base.inputs) if (input.id === inputId) input.sets = withKeyRenamed(input.sets, from, to, 'a set')
  for (const rule of base.rules) if (own(rule.when, inputId) === from) rule.when = withEntry(rule.when, inputId, to)
  for (const output of outputsOf(project, base.id)) {
    if (own(output.readings, inputId) === from) output.readings = withEntry(output.readings, inputId, to)
  }
}

/** Adds a rule, with its output left to fill in, for each combination of sets that no rule covers. Gives how many. */
export function fillCombinations(base: RuleBase): number {
  const inputs = base.inputs.filter(({ sets }) => Object.keys(sets).length > 0)
  const count = inputs.reduce((product, { sets }) => product * Object.keys(sets).length, 1)
  if (inputs.length === 0 || count > MOST_COMBINATIONS) {
    const message =
      inputs.length === 0
        ? 'has no input with sets; add one first.'
        : `has ${count} combinations, past the limit of ${MOST_COMBINATIONS}; use fewer inputs or sets.`
    refuse('bad-rule', `Rule base ${base.id} ${message}`, { kind: 'ruleBase', id: base.id })
  }
  const missing = inputs
    .reduce<Record<string, string>[]>(
      (whens, { id, sets }) => whens.flatMap((when) => Object.keys(sets).map((set) => withEntry(when, id, set))),
      [{}],
    )
    .filter((when) => !base.rules.some((rule) => Object.entries(rule.when).every(([id, set]) => own(when, id) === set)))
  base.rules.push(...missing.map((when) => ({ when })))
  return missing.length
}
