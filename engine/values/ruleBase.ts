import { quote } from '../project/problems'
import { isNumber, isRecord, own } from '../project/unknownData'
import { nameOrId } from '../text/wording'
import { normalised, weightedMean } from './combine'
import { gradeAt, mapCorners, nominalOf, supportOf } from './layers'
import { fail, inRange, readDefined, readInside, type Derivation, type Reading } from './reading'
import type { Layers, Rule, RuleBase } from './types'

/** By input id, then by set name. */
export type InputSets = Map<string, Map<string, Layers>>

/** w₁ + w₂: the least inner grade and the least outer grade of the rule's conditions. */
export function ruleStrength(rule: Rule, sets: InputSets, readings: ReadonlyMap<string, number>): number {
  let [inner, outer] = [1, 1]
  for (const [input, name] of Object.entries(rule.when)) {
    const [set, reading] = [sets.get(input)?.get(name), readings.get(input)]
    if (!set || reading === undefined) return 0
    inner = Math.min(inner, gradeAt(set.inner, reading))
    outer = Math.min(outer, gradeAt(set.outer, reading))
  }
  return inner + outer
}

export function describeRule(rule: Rule): string {
  return (
    Object.entries(rule.when)
      .map(([input, set]) => `${input} is ${set}`)
      .join(' and ') || 'always'
  )
}

/** What the rules refer to that the inputs do not have. Each message continues "rule n". */
export function ruleFaults(base: RuleBase, rule: Rule): string[] {
  const inputOf = (id: string): RuleBase['inputs'][number] | undefined => base.inputs.find((input) => input.id === id)
  const unknownInputs = [...Object.keys(rule.when), ...Object.keys(rule.plus ?? {})].filter((id) => !inputOf(id))
  const unknownSets = Object.entries(rule.when).filter(
    ([id, set]) => inputOf(id) && own(inputOf(id)?.sets, set) === undefined,
  )
  return [
    ...unknownInputs.map(
      (id) => `names the input ${quote(id)}, which does not exist; add it or remove it from the rule.`,
    ),
    ...unknownSets.map(
      ([id, set]) => `names the set ${quote(set)}, which the input ${id} does not have; choose one of its sets.`,
    ),
    ...Object.entries(rule.plus ?? {})
      .filter(([, coefficient]) => !isNumber(coefficient))
      .map(([id, coefficient]) => `has the coefficient ${quote(coefficient)} for ${id}; enter a number.`),
  ]
}

function readSets(base: RuleBase, reading: Reading): InputSets | undefined {
  let complete = true
  const sets: InputSets = new Map()
  for (const input of base.inputs) {
    const named = new Map<string, Layers>()
    for (const [name, value] of Object.entries(input.sets)) {
      const set = readInside(value, reading, `rule base ${base.id}, set ${name} of ${input.id}`, {
        quantity: 'number',
        wordsExpected: true,
      })
      if (set) named.set(name, set.layers)
      else complete = false
    }
    sets.set(input.id, named)
  }
  return complete ? sets : undefined
}

function readReadings(
  base: RuleBase,
  given: Record<string, unknown>,
  sets: InputSets,
  reading: Reading,
): Map<string, number> | undefined {
  const faultsBefore = reading.faults.length
  const readings = new Map<string, number>()
  for (const id of Object.keys(given).filter((key) => !sets.has(key))) {
    fail(reading, `has a reading for ${quote(id)}, which is no input of the rule base ${base.id}; remove it.`)
  }
  for (const [id, named] of sets) {
    const entered = own(given, id)
    const set = typeof entered === 'string' ? named.get(entered) : undefined
    const isUsed = base.rules.some(({ when, plus }) => Object.hasOwn(when, id) || own(plus, id) !== undefined)
    if (set) readings.set(id, nominalOf(set))
    else if (isNumber(entered)) readings.set(id, entered)
    else if (entered !== undefined || isUsed) {
      fail(
        reading,
        `reads ${quote(entered)} for ${id} of the rule base ${base.id}; enter a number or one of: ${[...named.keys()].join(', ')}.`,
      )
    }
  }
  return reading.faults.length === faultsBefore ? readings : undefined
}

function readOutput(
  base: RuleBase,
  index: number,
  readings: ReadonlyMap<string, number>,
  reading: Reading,
): Derivation | undefined {
  const { then, plus = {} } = base.rules[index]
  const terms = Object.entries(plus)
  // A line's intercept may lie outside the range that its values must keep.
  const output = readInside(
    then,
    reading,
    `rule ${index + 1} of ${base.id}`,
    terms.length > 0 ? { quantity: 'number' } : {},
  )
  if (!output || terms.length === 0) return output
  const shift = terms.reduce((sum, [id, coefficient]) => sum + coefficient * (readings.get(id) ?? NaN), 0)
  const description = `Shifted by ${terms.map(([id, coefficient]) => `${coefficient} × ${id}`).join(' + ')}`
  return { ...output, description, layers: mapCorners(output.layers, (corner) => corner + shift) }
}

function infer(base: RuleBase, given: Record<string, unknown>, reading: Reading): Derivation | undefined {
  const faults = base.rules.flatMap((rule, index) =>
    ruleFaults(base, rule).map((fault) => `uses the rule base ${base.id}, whose rule ${index + 1} ${fault}`),
  )
  for (const fault of faults) fail(reading, fault)
  const sets = readSets(base, reading)
  const readings = sets && readReadings(base, given, sets, reading)
  if (!sets || !readings || faults.length > 0) return undefined

  const at = [...readings]
    .map(([id, number]) => `${id} = ${typeof given[id] === 'string' ? `${given[id]} (${number})` : number}`)
    .join(', ')
  const fired = base.rules
    .map((rule, index) => ({ rule, index, strength: ruleStrength(rule, sets, readings) }))
    .filter(({ strength }) => strength > 0)
  if (fired.length === 0) {
    return fail(
      reading,
      `has no value: no rule of ${base.id} fires at ${at}; add a rule or widen a set to cover these readings.`,
      'no-rule-fires',
    )
  }
  const outputs = fired.map(({ index }) => readOutput(base, index, readings, reading))
  if (!outputs.every((output) => output !== undefined)) return undefined
  const weights = normalised(fired.map(({ strength }) => strength))
  const layers = weightedMean(
    outputs.map((output) => output.layers),
    weights,
  )
  const { low, high } = supportOf(layers)
  if (!inRange([low, high], low === high ? low : [low, high], reading, `from the rule base ${base.id} at ${at} is`))
    return undefined
  return {
    form: 'ruleBase',
    description: `The rule base ${nameOrId(base)} at ${at}`,
    layers,
    sources: fired.map(({ rule, index }, place) => ({
      label: `Rule ${index + 1}: ${describeRule(rule)}`,
      weight: weights[place],
      derivation: outputs[place],
    })),
  }
}

/** Sugeno inference: the mean of the rules' outputs, each weighted by its strength. */
export function readRuleOutput(value: Record<string, unknown>, reading: Reading): Derivation | undefined {
  const [base, twin] = (reading.judgement.ruleBases ?? []).filter(({ id }) => id === value.ruleBase)
  if (!base)
    return fail(reading, `uses the rule base ${quote(value.ruleBase)}, which does not exist; add it or choose another.`)
  if (twin)
    return fail(
      reading,
      `uses the rule base ${base.id}, and more than one has that id; rename or delete one.`,
      'duplicate-id',
    )
  const { readings = {} } = value
  if (!isRecord(readings))
    return fail(reading, `has the readings ${quote(readings)}; give a number or a set name for each input.`)
  return readDefined(`the rule base ${base.id}`, JSON.stringify(readings), reading, (inside) =>
    infer(base, readings, inside),
  )
}
