import { LAMBDA_TAU_INDICES } from '../../analysis/labels'
import type { LambdaTauIndex, MinimalSets } from '../../logic/findings'
import type { Project } from '../../project/types'
import { nameAndId } from '../../text/wording'
import { fuzzyChart } from '../charts/fuzzyChart'
import type { Content } from '../markup'
import { refusal, type Writer } from '../writer'
import { alphaTables, measureTable } from './measures'
import type { Solved } from './studied'

const PATH_SETS_LISTED = 10
const ORDERS_LISTED = 8
const EVENTS_LISTED = 60
/** A set of more events than this is listed by ids alone. */
const EVENTS_NAMED = 4
const LONG_SETS_LISTED = 2
const COUNT_DIGITS = 12
const SET_KINDS = {
  cut: {
    noun: 'minimal cut set',
    ranking: 'likeliest',
    meaning: 'A cut set is a smallest group of failures that together bring the system down.',
  },
  path: {
    noun: 'minimal path set',
    ranking: 'shortest',
    meaning: 'A path set is a smallest group of components that keep the system up while they all work.',
  },
}

/** An event's name with its id, for components and common causes alike. */
export function eventNamer({ components, commonCauses = [] }: Project): (id: string) => string {
  const names = new Map([...components, ...commonCauses].map((item) => [item.id, nameAndId(item)]))
  return (id) => names.get(id) ?? id
}

/** In full as far as a reader can take it in. A count may pass the largest double. */
function countText(count: string): string {
  return count.length <= COUNT_DIGITS
    ? BigInt(count).toLocaleString('en-US')
    : `about ${count[0]}.${count.slice(1, 3)}e${count.length - 1}`
}

function countInWords({ count, byOrder }: MinimalSets, noun: string): string {
  const orders = Object.entries(byOrder).map(([order, sets]) => `${countText(sets)} of order ${order}`)
  const all = count === '1' ? `is 1 ${noun}` : `are ${countText(count)} ${noun}s`
  if (orders.length === 1) return `There ${all}, of order ${Object.keys(byOrder)[0]}.`
  const listed =
    orders.slice(0, ORDERS_LISTED).join(', ') + (orders.length > ORDERS_LISTED ? ', and the rest of higher orders' : '')
  return `There ${all}${listed && `: ${listed}`}.`
}

function setsTable(writer: Writer, sets: MinimalSets, kind: keyof typeof SET_KINDS): Content {
  const { noun, ranking, meaning } = SET_KINDS[kind]
  const nameOf = eventNamer(writer.project)
  const isLong = sets.top[0]?.events.length > EVENTS_LISTED
  const rows = sets.top.slice(0, isLong ? LONG_SETS_LISTED : kind === 'path' ? PATH_SETS_LISTED : Infinity)
  const isWhole = String(rows.length) === sets.count
  const eventsOf = (events: string[]): string => {
    if (events.length <= EVENTS_NAMED) return events.map(nameOf).join(' · ') || 'No event is needed'
    const rest = events.length - EVENTS_LISTED
    return events.slice(0, EVENTS_LISTED).join(' · ') + (rest > 0 ? ` and ${rest} more` : '')
  }
  return writer.table({
    lead: `${meaning} ${countInWords(sets, noun)}`,
    caption: isWhole
      ? `The ${noun}s, ${ranking} first.`
      : `Only the ${rows.length} ${ranking} of ${countText(sets.count)} ${noun}s.`,
    rows,
    columns: [
      { title: 'No.', cell: (_, index) => index + 1 },
      { title: 'Events', cell: ({ events }) => eventsOf(events) },
      { title: 'Order', numeric: true, cell: ({ events }) => events.length },
      { title: 'Probability', numeric: true, cell: ({ probability }) => writer.number(probability) },
      { title: 'Share', numeric: true, cell: ({ share }) => writer.percent(share) },
    ],
    note:
      kind === 'cut'
        ? 'Probabilities are nominal. Share: a set’s probability over the system’s; sets overlap, so shares can add up to more than 100 %.'
        : undefined,
  })
}

export function setsSection(writer: Writer, { result: { cutSets, pathSets }, omitted }: Solved): Content {
  if (!cutSets && !omitted.cutSets) return undefined
  return [
    writer.heading(pathSets ? 'Minimal cut and path sets' : 'Minimal cut sets'),
    cutSets && setsTable(writer, cutSets, 'cut'),
    omitted.cutSets && refusal('The cut sets could not be found.', omitted.cutSets),
    pathSets && setsTable(writer, pathSets, 'path'),
    omitted.pathSets && refusal('The path sets could not be found.', omitted.pathSets),
  ]
}

export function lambdaTauSection(writer: Writer, { result, omitted }: Solved): Content {
  const { lambdaTau, twoShapes } = result
  if (!lambdaTau)
    return (
      omitted.lambdaTau && [
        writer.heading('Lambda-tau'),
        refusal('The indices could not be computed.', omitted.lambdaTau),
      ]
    )
  const rows = (Object.keys(LAMBDA_TAU_INDICES) as LambdaTauIndex[]).map((index) => {
    const { label, quantity } = LAMBDA_TAU_INDICES[index]
    return { label: writer.withUnit(label, quantity), measure: lambdaTau[index] }
  })
  // The system's failure rate and repair time; the other indices follow from these two.
  const basic = rows.slice(0, 2).filter(({ measure }) => measure.curves.length > 0)
  return [
    writer.heading('Lambda-tau'),
    measureTable(writer, 'Index', { caption: 'The system as one repairable item, from its minimal cut sets.', rows }),
    basic.map((row) =>
      writer.figure(
        fuzzyChart({ title: row.label, xLabel: row.label, series: [row], twoShapes, height: 160 }),
        `${row.label} of the system: how plausible each value is.`,
      ),
    ),
    alphaTables(writer, rows, result),
  ]
}
