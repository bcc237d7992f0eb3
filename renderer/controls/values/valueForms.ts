import {
  formatValue,
  hasTwoLayers,
  parseValue,
  tidy,
  type Layer,
  type Layers,
  type Quantity,
  type Value,
  type ValueTextContext,
} from '@engine'

export type FormName = 'single' | 'vague' | 'twoShapes' | 'type2'

/** What is typed in the form. The parts carry over when another form is chosen. */
export interface FormTexts {
  inner: string
  outer: string
  innerHeight: string
  outerHeight: string
}

interface Form {
  label: string
  about: string
  parts: { part: keyof FormTexts; key: string; label: string; hint?: string; optional?: true }[]
}

const PLAIN_SHAPES = 'Such as (1, 2, 4), 1..4, 2 ±15% or 2 EF 3'
/** For a part with no hint of its own. */
export const SHAPE_HINTS: Record<Quantity, string> = {
  probability: 'Such as (0.1, 0.2, 0.4), 1..3% or 0.01 EF 3',
  rate: 'Such as (1, 2, 4) /yr, 2e-4 ±15% or 1e-3 EF 3',
  duration: 'Such as (4, 8, 24) h, 1..3 d or 8 h ±25%',
  positive: PLAIN_SHAPES,
  number: PLAIN_SHAPES,
}
const HEIGHT_HINT = 'Above 0 and up to 1, or a range such as 0.7..0.9'

export const FORMS: Record<FormName, Form> = {
  single: {
    label: 'One shape',
    about: 'A number, a range, or a range with its most likely values.',
    parts: [{ part: 'inner', key: '', label: 'Shape' }],
  },
  vague: {
    label: 'Vague',
    about: 'One shape with two heights: how far the evidence supports it, and how far nothing speaks against it.',
    parts: [
      { part: 'inner', key: 'vague', label: 'Shape' },
      { part: 'innerHeight', key: 'truth', label: 'Truth', hint: HEIGHT_HINT },
      { part: 'outerHeight', key: 'notFalse', label: 'Not false', hint: 'At least the truth, and up to 1' },
    ],
  },
  twoShapes: {
    label: 'Two shapes',
    about: 'The values that the evidence supports, inside the wider ones that it does not rule out.',
    parts: [
      { part: 'inner', key: 'membership', label: 'Membership' },
      { part: 'outer', key: 'nonMembership', label: 'Non-membership', hint: 'The wider shape' },
      { part: 'innerHeight', key: 'truth', label: 'Truth', hint: HEIGHT_HINT, optional: true },
      { part: 'outerHeight', key: 'notFalse', label: 'Not false', hint: '1 when left empty', optional: true },
    ],
  },
  type2: {
    label: 'Type-2',
    about: 'The shape is itself uncertain: it lies between a lower and an upper one.',
    parts: [
      { part: 'outer', key: 'upper', label: 'Upper shape' },
      { part: 'inner', key: 'lower', label: 'Lower shape', hint: 'The narrower shape' },
      { part: 'innerHeight', key: 'lowerHeight', label: 'Lower height', hint: HEIGHT_HINT, optional: true },
    ],
  },
}

function shapeOf({ corners }: Layer): Value {
  const [a, b, c, d] = corners.map((corner) => tidy(Number(corner.toPrecision(6))))
  return a === d ? a : b === c ? [a, b, d] : [a, b, c, d]
}

const heightOf = ({ height }: Layer): Value => (height[0] === height[1] ? height[0] : height)

/** The form that shows a value. A derived value has none of its own, so it starts from its layers. */
export function formOf(
  value: Value | undefined,
  layers: Layers | undefined,
  context: ValueTextContext,
): { form: FormName; texts: FormTexts; derived: boolean } {
  const texts: FormTexts = { inner: '', outer: '', innerHeight: '', outerHeight: '' }
  const write = (part: Value | undefined): string => formatValue(part, context)
  if (typeof value !== 'object' || Array.isArray(value) || 'value' in value) {
    return { form: 'single', texts: { ...texts, inner: write(value) }, derived: false }
  }
  const fields = new Map<string, Value>(Object.entries(value))
  const form = (['vague', 'twoShapes', 'type2'] as const).find((name) => fields.has(FORMS[name].parts[0].key))
  if (form) {
    for (const { part, key } of FORMS[form].parts) texts[part] = write(fields.get(key))
    return { form, texts, derived: false }
  }
  if (layers) texts.inner = write(shapeOf(layers.inner))
  if (!layers || !hasTwoLayers(layers)) return { form: 'single', texts, derived: true }
  texts.outer = write(shapeOf(layers.outer))
  texts.innerHeight = write(heightOf(layers.inner))
  texts.outerHeight = write(heightOf(layers.outer))
  return { form: 'twoShapes', texts, derived: true }
}

/** The value that the form holds, once every part of it reads. */
export function readForm(
  form: FormName,
  texts: FormTexts,
  context: ValueTextContext,
): { value?: Value; errors: Partial<FormTexts> } {
  const errors: Partial<FormTexts> = {}
  const fields: Record<string, Value> = {}
  let complete = true
  for (const { part, key, optional } of FORMS[form].parts) {
    const { value, error } = parseValue(
      texts[part],
      part.endsWith('Height') ? { ...context, quantity: 'number' } : context,
    )
    if (error) errors[part] = error
    if (value !== undefined) fields[key] = value
    else if (error || !optional) complete = false
  }
  return { errors, value: complete ? (form === 'single' ? fields[''] : (fields as unknown as Value)) : undefined }
}
