import { recordsIn, valueSlots } from '../../edits/values'
import type { Project } from '../../project/types'
import { own } from '../../project/unknownData'
import { counted, nameAndId, nameOrId } from '../../text/wording'
import { hasTwoLayers, nominalOf, supportOf } from '../../values/layers'
import type { Derivation } from '../../values/reading'
import { resolveValue } from '../../values/resolve'
import { formatNumber } from '../../values/text/format'
import type { Layer, Layers, Quantity, RuleBase } from '../../values/types'
import { scalesOf } from '../../values/words'
import { valueInWords } from '../../whatIf/inputText'
import { markup, type Content } from '../markup'
import { note, written, type Writer } from '../writer'

const MOST_DERIVATIONS = 200
/** Definitions that refer to each other can fan out far past anything a page could hold. */
const MOST_STEPS = 120
const DEEPEST_INDENT = 6

interface Step {
  depth: number
  label?: string
  weight?: number
  derivation: Derivation
}

function* stepsOf(step: Step): Generator<Step> {
  yield step
  const { sources } = step.derivation
  for (const source of sources)
    yield* stepsOf({ ...source, label: source.weight === undefined ? undefined : source.label, depth: step.depth + 1 })
}

function shapeInWords(layers: Layers, digits: number): string {
  const corners = ({ corners: [a, b, c, d] }: Layer): string => {
    const shown = (a === d ? [a] : b === c ? [a, b, d] : [a, b, c, d]).map((corner) => formatNumber(corner, digits))
    return a === d ? shown[0] : `(${shown.join(', ')})`
  }
  const layer = (one: Layer): string =>
    `${corners(one)} height ${[...new Set(one.height)].map((x) => formatNumber(x)).join('..')}`
  return hasTwoLayers(layers) ? `inner ${layer(layers.inner)}; outer ${layer(layers.outer)}` : corners(layers.outer)
}

function derivationTable(writer: Writer, label: string, quantity: Quantity, derivation: Derivation): Content {
  const steps: Step[] = []
  for (const step of stepsOf({ depth: 0, derivation })) if (steps.push(step) > MOST_STEPS) break
  const { low, high } = supportOf(derivation.layers)
  const [nominal, from, to] = [nominalOf(derivation.layers), low, high].map((x) => formatNumber(x, writer.digits))
  return writer.table({
    caption: `${writer.withUnit(label, quantity)}: nominal ${nominal}${low < high ? `, from ${from} to ${to}` : ''}.`,
    rows: steps.slice(0, MOST_STEPS),
    columns: [
      {
        title: 'Step, and what it draws on',
        cell: ({ depth, label, derivation: { description, form } }) => [
          Array.from({ length: Math.min(depth, DEEPEST_INDENT) }, () => markup`<span class="step"></span>`),
          label === undefined ? description : form === 'given' ? label : `${label}: ${description}`,
        ],
      },
      { title: 'Weight', numeric: true, cell: ({ weight }) => writer.percent(weight) },
      { title: 'Value', numeric: true, cell: (step) => shapeInWords(step.derivation.layers, writer.digits) },
    ],
    shape: 'steps',
    note: steps.length > MOST_STEPS ? `Only the first ${MOST_STEPS} steps are listed.` : undefined,
  })
}

function ruleBaseTables(writer: Writer, base: RuleBase): Content {
  const { project } = writer
  const { inputs, rules, output = 'number' } = base
  return [
    writer.heading(`Rule base: ${nameOrId(base)}`),
    written(base.notes),
    writer.table({
      caption: 'The words for each reading.',
      rows: inputs.flatMap((input) =>
        Object.entries(input.sets).map(([word, set], index) => ({ input, word, set, index })),
      ),
      columns: [
        {
          title: 'Reading',
          cell: ({ input, index }) => (index > 0 ? '' : nameAndId(input) + (input.unit ? `, ${input.unit}` : '')),
        },
        { title: 'Word', cell: ({ word }) => word },
        { title: 'Meaning', cell: ({ set }) => valueInWords(set, 'number', project) },
      ],
    }),
    writer.table({
      caption: 'The rules.',
      rows: rules,
      columns: [
        { title: 'Rule', cell: (_, index) => index + 1 },
        {
          title: 'If',
          cell: ({ when }) =>
            inputs
              .flatMap((input) => (own(when, input.id) === undefined ? [] : `${nameOrId(input)} is ${when[input.id]}`))
              .join(' and ') || 'always',
        },
        {
          title: 'Then',
          cell: ({ then, plus = {} }) =>
            [
              valueInWords(then, output, project),
              ...Object.entries(plus).map(([id, factor]) => `${factor} × ${id}`),
            ].join(' + '),
        },
      ],
    }),
  ]
}

/** The opinions, words and rules behind the values of `used`, which is the part of the project that is reported. */
export function judgementSections(writer: Writer, used: Project): Content {
  const { project } = writer
  const derived = [...valueSlots(used)].flatMap((slot) => {
    const { derivation } = resolveValue(slot.value, slot.quantity, project)
    return derivation && derivation.form !== 'given' ? [{ ...slot, derivation }] : []
  })
  const records = [...valueSlots(used)].flatMap(({ value }) => [...recordsIn(value)])
  const experts = (project.experts ?? []).filter(({ id }) => records.some(({ expert }) => expert === id))
  const scales = scalesOf(project).filter(({ id }) =>
    records.some(({ term, scale = 'default' }) => term !== undefined && scale === id),
  )
  const ruleBases = records.some((record) => 'ruleBase' in record) ? (project.ruleBases ?? []) : []
  return [
    derived.length > 0 && writer.heading('Opinions and derived values'),
    writer.table({
      caption: 'The experts. An opinion may carry a weight of its own.',
      rows: experts,
      shape: 'narrow',
      columns: [
        { title: 'Expert', cell: nameOrId },
        { title: 'Weight', numeric: true, cell: ({ weight = 1 }) => String(weight) },
      ],
    }),
    derived
      .slice(0, MOST_DERIVATIONS)
      .map(({ label, quantity, derivation }) => derivationTable(writer, label, quantity, derivation)),
    derived.length > MOST_DERIVATIONS &&
      note(`Only the first ${MOST_DERIVATIONS} of ${counted(derived.length, 'derived value')} are traced.`),
    scales.map((scale) =>
      writer.table({
        caption: `The words of the scale “${nameOrId(scale)}”.`,
        rows: Object.entries(scale.terms),
        shape: 'narrow',
        columns: [
          { title: 'Word', cell: ([word]) => word },
          { title: 'Meaning', cell: ([, value]) => valueInWords(value, 'number', project) },
        ],
      }),
    ),
    ruleBases.map((base) => ruleBaseTables(writer, base)),
  ]
}
