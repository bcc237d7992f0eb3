import {
  error,
  FIELDS,
  formatValue,
  InputError,
  nameOrId,
  nominalOf,
  opinionContext,
  opinionOf,
  panelIn,
  parseValue,
  seatKey,
  seatOf,
  setCombination,
  setOpinion,
  unitLabel,
  type Combination,
  type Project,
  type Question,
  type Seat,
  type Value,
} from '@engine'
import { inspectValue, valueFromText, type CellEdit, type GridColumn } from '@/controls'
import { showNumber } from '@/store'
import { layersText } from '../shapeText'

const COMBINATIONS: { value: Combination; label: string }[] = [
  { value: 'mean', label: 'Mean' },
  { value: 'similarity', label: 'Similarity' },
  { value: 'envelope', label: 'Envelope' },
]

export interface PanelSeat {
  seat: Seat
  title: string
}

/** The project's experts, then anyone whom only a panel in the file names. */
export function seatsOf(project: Project, questions: readonly Question[]): PanelSeat[] {
  const seats = new Map<string, PanelSeat>()
  for (const expert of project.experts ?? []) {
    const seat = { expert: expert.id }
    seats.set(seatKey(seat), { seat, title: nameOrId(expert) })
  }
  for (const { component, field } of questions) {
    for (const seat of panelIn(component[field])?.experts.map(seatOf) ?? []) {
      if (!seats.has(seatKey(seat)))
        seats.set(seatKey(seat), { seat, title: 'expert' in seat ? seat.expert : seat.name })
    }
  }
  return [...seats.values()]
}

function opinionColumn(project: Project, { seat, title }: PanelSeat): GridColumn<Question> {
  const valueOf = ({ component, field }: Question): Value | undefined =>
    opinionOf(panelIn(component[field]), seat)?.value
  return {
    key: seatKey(seat),
    title,
    width: 96,
    text: (question) => {
      const context = opinionContext(project, question.field)
      const text = formatValue(valueOf(question), context)
      // A word in this grid is converted unless it is marked literal, so it needs no mark of its own.
      const word = text.replace(/ \(possibility\)$/, '')
      return formatValue(parseValue(word, context).value, context) === text ? word : text
    },
    problem: (question) =>
      inspectValue(valueOf(question), opinionContext(project, question.field), 'This opinion').problem,
  }
}

export function panelColumns(project: Project, seats: PanelSeat[]): GridColumn<Question>[] {
  const resolved = ({ component, field }: Question): ReturnType<typeof inspectValue> =>
    inspectValue(component[field], opinionContext(project, field), 'This value')
  const readonly = (): boolean => true
  return [
    {
      key: 'id',
      title: 'Component',
      width: 88,
      widest: 150,
      readonly,
      text: ({ component: { id, name } }) => (name ? `${id} · ${name}` : id),
    },
    {
      key: 'question',
      title: 'Question',
      width: 104,
      readonly,
      text: ({ field }) =>
        [FIELDS[field].label, unitLabel(FIELDS[field].quantity, project.timeUnit)].filter(Boolean).join(', '),
    },
    ...seats.map((seat) => opinionColumn(project, seat)),
    {
      key: 'combine',
      title: 'Combine by',
      width: 104,
      options: COMBINATIONS.map(({ label }) => label),
      readonly: ({ component, field }) => !panelIn(component[field]),
      text: ({ component, field }) => {
        const panel = panelIn(component[field])
        return COMBINATIONS.find(({ value }) => panel && value === (panel.combine ?? 'mean'))?.label ?? ''
      },
    },
    {
      key: 'used',
      title: 'Value used',
      width: 122,
      readonly,
      text: (question) => {
        const { layers } = resolved(question)
        return layers ? layersText(layers) : ''
      },
      layers: (question) => resolved(question).layers,
      problem: (question) => panelIn(question.component[question.field]) && resolved(question).problem,
      display: (question) => {
        const { layers } = resolved(question)
        return layers ? showNumber(nominalOf(layers)) : ''
      },
    },
  ]
}

/** Text that is no value is kept as it was typed, and shows as a problem. */
export function applyPanelEdits(
  draft: Project,
  questions: readonly Question[],
  seats: PanelSeat[],
  edits: CellEdit[],
): void {
  for (const { row, column, text } of edits.filter((edit) => edit.row < questions.length)) {
    const {
      component: { id },
      field,
    } = questions[row]
    const component = draft.components.find((candidate) => candidate.id === id)
    const seat = seats.find((candidate) => seatKey(candidate.seat) === column)?.seat
    if (!component) continue
    if (seat) {
      setOpinion(component, field, seat, valueFromText(text, opinionContext(draft, field)))
    } else if (column === 'combine') {
      const typed = text.trim().toLowerCase() || 'mean'
      const chosen = COMBINATIONS.find(({ value, label }) => value === typed || label.toLowerCase() === typed)
      if (!chosen)
        throw new InputError([
          error('bad-value', `${id}: “${text}” is no way to combine opinions; choose Mean, Similarity or Envelope.`),
        ])
      setCombination(component, field, chosen.value)
    }
  }
}
