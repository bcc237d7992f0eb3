import * as z from 'zod/mini'
import { COMPONENT_KINDS } from '../../project/componentFields'
import { TIME_UNITS } from '../../project/units'

type Schema = z.ZodMiniType

/**
 * The two uses of the format's schema differ at its leaves. Opening a file lets any value through, because a bad
 * value must stop only the analysis that it touches; the published JSON Schema spells them out.
 */
export interface Leaves {
  object: (shape: Record<string, Schema>) => z.ZodMiniObject
  /** Something that the analysis checks. */
  checkedLater: (schema: () => Schema) => Schema
  value: Schema
  block: Schema
}

const optional = (shape: Record<string, Schema>): Record<string, Schema> =>
  Object.fromEntries(Object.entries(shape).map(([key, schema]) => [key, z.optional(schema)]))

export function projectSchema({ object, checkedLater, value, block }: Leaves): Schema {
  const [text, number, flag, id] = [z.string(), z.number(), z.boolean(), z.string().check(z.minLength(1))]
  const [laterNumber, laterFlag] = [checkedLater(() => number), checkedLater(() => flag)]
  const record = (required: Record<string, Schema>, rest: Record<string, Schema>): z.ZodMiniObject =>
    object({ ...required, ...optional(rest) })
  const named = (rest: Record<string, Schema>, required = {}): z.ZodMiniObject =>
    record({ id, ...required }, { name: text, notes: text, ...rest })

  const failureData = {
    kind: checkedLater(() => z.enum(COMPONENT_KINDS)),
    probability: value,
    reliability: value,
    failureRate: value,
    repairTime: value,
    repairRate: value,
    failsAtStart: value,
    testInterval: laterNumber,
    firstTest: laterNumber,
    testCoverage: value,
    testDetails: record(
      {},
      {
        failureRateInTest: number,
        failsAtTest: number,
        duration: number,
        availableInTest: flag,
        detection: number,
        badRestart: number,
      },
    ),
    scale: value,
    shape: value,
    location: laterNumber,
    failed: laterFlag,
    model: text,
  }
  const gate = named({
    type: checkedLater(() => z.enum(['and', 'or', 'atLeast', 'not', 'nand', 'nor', 'xor'])),
    inputs: z.array(text),
    k: laterNumber,
  })
  const rate = checkedLater(() =>
    z.union([value, record({ failureOf: id }, { times: number }), record({ repairOf: id }, { times: number })]),
  )
  const subsystem = object({
    component: text,
    installed: number,
    needed: number,
    standby: z.enum(['hot', 'cold']),
    crews: number,
  })
  const model = (kind: string, rest: Record<string, Schema>): z.ZodMiniObject =>
    named(
      {
        time: laterNumber,
        target: record({ measure: text }, { atLeast: number, atMost: number }),
        outageCostPerHour: number,
        ...rest,
      },
      { kind: z.literal(kind) },
    )
  const models = z.discriminatedUnion('kind', [
    model('faultTree', { top: text, gates: z.array(gate) }),
    model('blockDiagram', { structure: block }),
    model('markov', {
      states: z.array(
        named({ up: laterFlag, initial: value, capacity: laterNumber, position: object({ x: number, y: number }) }),
      ),
      transitions: z.array(record({ from: text, to: text }, { rate })),
      generator: object({ subsystems: z.array(subsystem), stopsWhenDown: flag }),
    }),
  ])
  const ruleBase = named({
    output: z.enum(['probability', 'rate', 'duration', 'positive', 'number']),
    inputs: z.array(named({ unit: text, sets: z.record(text, value) })),
    rules: z.array(record({}, { when: z.record(text, text), then: value, plus: z.record(text, laterNumber) })),
  })
  const change = record(
    { component: text },
    { set: record({}, failureData), factors: z.record(text, number), outOfService: flag },
  )
  const valueChange = record({}, { commonCause: text, model: text, from: text, to: text, value, factor: number })
  const titleBlock = {
    plant: text,
    study: text,
    author: text,
    revision: text,
    date: text,
    checkedBy: text,
    approvedBy: text,
  }

  return record(
    { format: z.literal('frel'), version: z.literal(1) },
    {
      title: text,
      notes: text,
      timeUnit: z.enum(TIME_UNITS),
      settings: record({}, { digits: number, nodeBudget: number, currency: text }),
      report: record(
        {},
        {
          ...titleBlock,
          assumptions: text,
          paper: z.enum(['A4', 'Letter']),
          models: z.array(text),
          sections: z.array(text),
        },
      ),
      experts: z.array(named({ weight: laterNumber })),
      scales: z.array(named({ terms: z.record(text, value) })),
      ruleBases: z.array(ruleBase),
      commonCauses: z.array(
        named({
          members: z.array(text),
          model: checkedLater(() => z.enum(['beta', 'mgl', 'alpha', 'phi'])),
          beta: value,
          factors: z.array(value),
        }),
      ),
      components: z.array(named({ ...failureData, source: text })),
      models: z.array(models),
      scenarios: z.array(named({ changes: z.array(change), values: z.array(valueChange) })),
      savedResults: z.array(
        named({}, { savedAt: text, frelVersion: text, inputs: z.looseObject({}), result: z.looseObject({}) }),
      ),
    },
  )
}
