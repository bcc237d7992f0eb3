import * as z from 'zod/mini'
import { projectSchema } from './schema'

type Schema = z.ZodMiniType

function valueSchema(): Schema {
  const [number, text] = [z.number(), z.string()]
  const shape = z.union([
    number,
    z.array(number).check(z.minLength(2), z.maxLength(4)),
    z.looseObject({ value: number, spread: number.check(z.gte(0)) }),
    z.looseObject({ value: number, errorFactor: number.check(z.gte(1)) }),
  ])
  const grade = number.check(z.gt(0), z.lte(1))
  const height = z.union([grade, z.array(grade).check(z.length(2))])
  const value: Schema = z.lazy(() =>
    z.union([
      shape,
      z.looseObject({ vague: shape, truth: height, notFalse: height }),
      z.looseObject({
        membership: shape,
        nonMembership: shape,
        truth: z.optional(height),
        notFalse: z.optional(height),
      }),
      z.looseObject({ upper: shape, lower: shape, lowerHeight: z.optional(height) }),
      z.looseObject({ term: text, scale: z.optional(text) }),
      z.looseObject({
        experts: z.array(
          z.looseObject({ expert: z.optional(text), name: z.optional(text), weight: z.optional(number), value }),
        ),
        combine: z.optional(z.enum(['mean', 'similarity', 'envelope'])),
        relaxation: z.optional(number),
      }),
      z.looseObject({ possibility: value }),
      z.looseObject({ ruleBase: text, readings: z.record(text, z.union([number, text])) }),
      z.looseObject({ failures: z.int(), exposure: number, confidence: z.optional(number) }),
      z.looseObject({ scaled: value, factor: number }),
    ]),
  )
  z.globalRegistry.add(shape, { id: 'shape' }).add(height, { id: 'height' }).add(value, { id: 'value' })
  return value
}

function blockSchema(): Schema {
  const name = z.optional(z.string())
  const block: Schema = z.lazy(() =>
    z.union([
      z.string(),
      z.looseObject({ series: z.array(block), name }),
      z.looseObject({ parallel: z.array(block), name }),
      z.looseObject({ atLeast: z.int(), of: z.array(block), name }),
      z.looseObject({
        network: z.array(z.looseObject({ from: z.string(), to: z.string(), block, oneWay: z.optional(z.boolean()) })),
        name,
      }),
    ]),
  )
  z.globalRegistry.add(block, { id: 'block' })
  return block
}

/** The JSON Schema of a .frel file whose values are all readable. */
export function frelJsonSchema(): object {
  const leaves = {
    object: z.looseObject,
    checkedLater: (schema: () => Schema) => schema(),
    value: valueSchema(),
    block: blockSchema(),
  }
  return { title: 'Frel project, format version 1', ...z.toJSONSchema(projectSchema(leaves)) }
}
