import { FIELDS, fieldsOf, isValueField, type ValueField } from '../../project/componentFields'
import { error, InputError, quote, throwIfErrors, type Problem } from '../../project/problems'
import type { Component, Project } from '../../project/types'
import { nameOrId } from '../../text/wording'
import { parseValue, type ValueTextContext } from '../../values/text/parse'
import { parseUnit, unitLabel } from '../../values/text/unit'
import { scalesOf } from '../../values/words'
import { addExpert, setOpinion } from './panels'

export interface Question {
  component: Component
  field: ValueField
}

const HEADER = ['Component', 'Name', 'Question', 'Unit']

/** Whether a panel can be asked for this field: one that the component has, or still needs. */
function isAsked(component: Component, field: ValueField): boolean {
  if (component[field] !== undefined) return true
  if (field === 'repairTime') return component.kind === 'repairable' && component.repairRate === undefined
  return !['repairRate', 'failsAtStart', 'testCoverage'].includes(field)
}

export function questionsOf(project: Project): Question[] {
  return project.components.flatMap((component) =>
    fieldsOf(component.kind)
      .filter(isValueField)
      .filter((field) => isAsked(component, field))
      .map((field) => ({ component, field })),
  )
}

/** How an opinion on a field is read: a word about a failure probability is a possibility, to be converted. */
export function opinionContext(project: Project, field: ValueField): ValueTextContext {
  return {
    quantity: FIELDS[field].quantity,
    timeUnit: project.timeUnit,
    judgement: project,
    wordsAsPossibility: field === 'probability',
  }
}

/** The empty grid of questions by experts, under a line of instructions. */
export function questionnaire(project: Project): string[][] {
  const experts = (project.experts ?? []).map(nameOrId)
  const words = Object.keys(scalesOf(project)[0].terms).join(', ')
  return [
    [
      `Answer in your column with a number, a range such as 0.01..0.03, low, likely and high values such as (1; 2; 5), or for a probability one of: ${words}.`,
    ],
    [...HEADER, ...experts],
    ...questionsOf(project).map(({ component, field }) => [
      component.id,
      component.name ?? '',
      FIELDS[field].label,
      unitLabel(FIELDS[field].quantity, project.timeUnit),
      ...experts.map(() => ''),
    ]),
  ]
}

/** Enters the answers of a filled questionnaire, and gives their number. Empty cells change nothing; any fault refuses it all. */
export function takeAnswers(project: Project, rows: readonly (readonly string[])[], fileName: string): number {
  const plain = (text = ''): string => text.trim().toLowerCase()
  const headerAt = rows.findIndex(
    (row) => plain(row[0]) === 'component' && row.some((cell) => plain(cell) === 'question'),
  )
  if (headerAt < 0)
    throw new InputError([
      error(
        'bad-table',
        `${fileName}: no row holds the headers ${HEADER.join(', ')}; start from an exported questionnaire.`,
      ),
    ])
  const header = rows[headerAt]
  const [questionAt, unitAt] = ['question', 'unit'].map((title) => header.findIndex((cell) => plain(cell) === title))
  const components = new Map(project.components.map((component) => [component.id, component]))
  const expertNamed = (title: string): string =>
    project.experts?.find(({ id, name }) => [id, name].some((known) => plain(known) === plain(title)))?.id ??
    addExpert(project, title)
  const problems: Problem[] = []
  let count = 0

  for (const [index, row] of rows.entries()) {
    const refuse = (message: string): number =>
      problems.push(error('bad-table', `${fileName}, row ${index + 1}: ${message}`))
    const answers = [...row.entries()].filter(
      ([column, cell]) => plain(cell) !== '' && !HEADER.some((title) => plain(title) === plain(header[column])),
    )
    if (index <= headerAt || answers.length === 0) continue
    const component = components.get(row[0]) ?? components.get(row[0].trim())
    const field =
      component &&
      fieldsOf(component.kind)
        .filter(isValueField)
        .find((known) => plain(FIELDS[known].label) === plain(row[questionAt]))
    const unit = plain(row[unitAt]) ? parseUnit(row[unitAt], project.timeUnit) : undefined
    if (!component) refuse(`there is no component ${quote(row[0])}; add it, or correct the id.`)
    else if (!field) refuse(`${component.id} has no ${quote(row[questionAt])}; ask for one of its fields.`)
    else if (plain(row[unitAt]) && unit?.quantity !== FIELDS[field].quantity)
      refuse(`${quote(row[unitAt])} is no unit of a ${FIELDS[field].label}; correct it.`)
    else {
      for (const [column, cell] of answers) {
        const { value, error: unread } = parseValue(cell, { ...opinionContext(project, field), unit })
        if (!plain(header[column]))
          refuse(`the answer ${quote(cell)} stands in a column without a name; put the expert's name above it.`)
        else if (unread) refuse(`${component.id}, answer of ${header[column]}: ${unread}`)
        else setOpinion(component, field, { expert: expertNamed(header[column]) }, value)
        count++
      }
    }
  }
  throwIfErrors(problems)
  return count
}
