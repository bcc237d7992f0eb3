import type { ValueField } from '../../project/componentFields'
import type { Component, Project } from '../../project/types'
import { isRecord } from '../../project/unknownData'
import type { Combination, Opinion, PanelValue, PossibilityValue, Value } from '../../values/types'
import { checkNewId, freeId } from '../ids'
import { allRecords } from '../values'

/** Who gave an opinion: one of the project's experts, or someone whom only that panel names. */
export type Seat = { expert: string } | { name: string }

function isPanel(value: unknown): value is PanelValue {
  return isRecord(value) && Array.isArray(value.experts) && value.experts.every(isRecord)
}

function isPossibility(value: unknown): value is PossibilityValue {
  return isRecord(value) && 'possibility' in value
}

/** The panel in a value, with each opinion as its expert meant it: a conversion of the whole panel is shown on each. */
export function panelIn(value: Value | undefined): PanelValue | undefined {
  if (isPanel(value)) return value
  if (!isPossibility(value) || !isPanel(value.possibility)) return undefined
  return {
    ...value.possibility,
    experts: value.possibility.experts.map((opinion) => ({ ...opinion, value: { possibility: opinion.value } })),
  }
}

/** Opinions that are all possibilities are combined on that scale and converted once; mixed ones are converted first. */
function valueOf(panel: PanelValue): Value | undefined {
  if (panel.experts.length === 0) return undefined
  const scores = panel.experts.flatMap((opinion) =>
    isPossibility(opinion.value) ? { ...opinion, value: opinion.value.possibility } : [],
  )
  return scores.length === panel.experts.length ? { possibility: { ...panel, experts: scores } } : panel
}

export function seatOf(opinion: Opinion, index: number): Seat {
  return opinion.expert === undefined ? { name: opinion.name ?? `Opinion ${index + 1}` } : { expert: opinion.expert }
}

export function seatKey(seat: Seat): string {
  return 'expert' in seat ? `expert:${seat.expert}` : `name:${seat.name}`
}

export function opinionOf(panel: PanelValue | undefined, seat: Seat): Opinion | undefined {
  return panel?.experts.find((opinion, index) => seatKey(seatOf(opinion, index)) === seatKey(seat))
}

function store(component: Component, field: ValueField, panel: PanelValue): void {
  const value = valueOf(panel)
  if (value === undefined) delete component[field]
  else component[field] = value
}

/** Enters or withdraws one opinion. The first opinion makes the field a panel, in place of the value that it had. */
export function setOpinion(component: Component, field: ValueField, seat: Seat, value: Value | undefined): void {
  const panel = panelIn(component[field]) ?? { experts: [] }
  const before = opinionOf(panel, seat)
  if (!before && value === undefined) return
  const after = value === undefined ? [] : [{ ...(before ?? seat), value }]
  const experts = before
    ? panel.experts.flatMap((opinion) => (opinion === before ? after : opinion))
    : [...panel.experts, ...after]
  store(component, field, { ...panel, experts })
}

export function setCombination(
  component: Component,
  field: ValueField,
  combine: Combination,
  relaxation?: number,
): void {
  const held = component[field]
  const panel = isPossibility(held) ? held.possibility : held
  if (!isPanel(panel)) return
  panel.combine = combine
  if (relaxation !== undefined) panel.relaxation = relaxation
}

/** Gives the new expert's id. */
export function addExpert(project: Project, name: string): string {
  const experts = (project.experts ??= [])
  const id = name.trim()
  checkNewId(id, experts, 'an expert')
  experts.push({ id, weight: 1 })
  return id
}

export function nextExpertName({ experts = [] }: Project): string {
  return freeId(`Expert ${experts.length + 1}`, experts)
}

/** Removes an expert and every opinion that they gave. */
export function deleteExpert(project: Project, id: string): void {
  project.experts = project.experts?.filter((expert) => expert.id !== id)
  for (const record of [...allRecords(project)]) {
    if (isPanel(record)) record.experts = record.experts.filter(({ expert }) => expert !== id)
  }
}

export function opinionCount(project: Project, expert: string): number {
  return [...allRecords(project)].filter((record) => record.expert === expert).length
}
