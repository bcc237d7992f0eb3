import { FIELDS, type DataField } from '../project/componentFields'
import type { FailureData, Project, TimeUnit } from '../project/types'
import { SECONDS_PER, tidy } from '../project/units'
import { MEASURES } from '../analysis/labels'
import { isRecord } from '../project/unknownData'
import type { Quantity, Value } from '../values/types'
import { valueSlots } from './values'

const SHAPE_KEYS = ['value', 'vague', 'membership', 'nonMembership', 'upper', 'lower']

/** Multiplying by `times` and dividing by `per` keeps decimal digits clean. */
interface Ratio {
  times: number
  per: number
}

function scaled(value: unknown, ratio: Ratio, isConvertedBase: (id: unknown) => boolean): unknown {
  const inside = (inner: unknown): unknown => scaled(inner, ratio, isConvertedBase)
  if (typeof value === 'number') return tidy((value * ratio.times) / ratio.per)
  if (Array.isArray(value)) return value.map(inside)
  if (!isRecord(value) || ('ruleBase' in value && isConvertedBase(value.ruleBase))) return value
  if ('failures' in value)
    return { ...value, exposure: scaled(value.exposure, { times: ratio.per, per: ratio.times }, isConvertedBase) }
  if ('scaled' in value && !(isRecord(value.scaled) && isUnitless(value.scaled, isConvertedBase)))
    return { ...value, scaled: inside(value.scaled) }
  if ('scaled' in value) {
    const factor = inside(value.factor)
    return factor === 1 ? value.scaled : { ...value, factor }
  }
  if (isUnitless(value, isConvertedBase)) return { scaled: value, factor: inside(1) }
  if ('experts' in value) return { ...value, experts: inside(value.experts) }
  return {
    ...value,
    ...Object.fromEntries(SHAPE_KEYS.filter((key) => key in value).map((key) => [key, inside(value[key])])),
  }
}

/** Forms whose numbers stand elsewhere or on a scale of their own, so that only their outcome can be converted. */
function isUnitless(value: Record<string, unknown>, isConvertedBase: (id: unknown) => boolean): boolean {
  return (
    'term' in value ||
    'possibility' in value ||
    value.combine === 'similarity' ||
    ('ruleBase' in value && !isConvertedBase(value.ruleBase))
  )
}

/** Changes the project's time unit, and converts every time and rate so that no answer changes. */
export function changeTimeUnit(project: Project, unit: TimeUnit): void {
  if (unit === project.timeUnit) return
  const [from, to] = [SECONDS_PER[project.timeUnit], SECONDS_PER[unit]]
  const ratios: Partial<Record<Quantity, Ratio>> = {
    duration: { times: from, per: to },
    rate: { times: to, per: from },
  }
  const slots = [...valueSlots(project)]
  // A rule base is converted at its outputs only if all that use it take the quantity it says it gives.
  const bases = (project.ruleBases ?? []).filter(({ id, output = 'number', rules }) => {
    const mentions = (value: unknown): boolean =>
      JSON.stringify(value ?? '').includes(`"ruleBase":${JSON.stringify(id)}`)
    const isPlainUse = (value: Value, quantity: Quantity): boolean =>
      quantity === output && isRecord(value) && 'ruleBase' in value
    const hasDirectOutputs = rules.every(({ then }) => !isRecord(then) || !('ruleBase' in then))
    const isNested = mentions(project.scales) || mentions(project.ruleBases)
    return (
      ratios[output] &&
      hasDirectOutputs &&
      !isNested &&
      slots.every(({ value, quantity }) => !mentions(value) || isPlainUse(value, quantity))
    )
  })
  const convert = <Held>(value: Held, quantity: Quantity): Held => {
    const ratio = ratios[quantity]
    return ratio ? (scaled(value, ratio, (id) => bases.some((base) => base.id === id)) as Held) : value
  }
  const convertAt = <Holder extends object>(
    holder: Holder | undefined,
    key: keyof Holder,
    quantity: Quantity,
  ): void => {
    if (holder?.[key] !== undefined) holder[key] = convert(holder[key], quantity)
  }

  for (const { value, quantity, set } of slots) if (ratios[quantity]) set(convert(value, quantity))
  for (const { rules, output = 'number' } of bases) {
    for (const rule of rules) {
      convertAt(rule, 'then', output)
      for (const input of Object.keys(rule.plus ?? {})) convertAt(rule.plus, input, output)
    }
  }
  const changes = (project.scenarios ?? []).flatMap((scenario) => scenario.changes.flatMap(({ set }) => set ?? []))
  for (const data of [...project.components, ...changes] as Partial<FailureData>[]) {
    for (const field of Object.keys(FIELDS) as DataField[]) if (FIELDS[field].plain) convertAt(data, field, 'duration')
    convertAt(data.testDetails, 'duration', 'duration')
    convertAt(data.testDetails, 'failureRateInTest', 'rate')
  }
  for (const model of project.models) {
    convertAt(model, 'time', 'duration')
    const quantity = Object.entries(MEASURES).find(([name]) => name === model.target?.measure)?.[1].quantity
    for (const end of ['atLeast', 'atMost'] as const) convertAt(model.target, end, quantity ?? 'number')
  }
  project.timeUnit = unit
}
