import { InputError, isError, type Problem } from '../../project/problems'
import type { CommonCause, Component, FailureData, Project } from '../../project/types'
import { checkCount } from '../counts'
import { listNames } from '../../text/wording'
import { collectDefinitions, type Definitions } from './definitions'
import { EventReader } from './events'
import { Evaluator } from './expressions'
import { Faults } from './faults'
import { FormulaReader } from './formulas'
import { loadDocuments, type OpenPsaFile } from './includes'
import { fixedMissionTime, restoreMarked } from './marks'
import { described, idMaker, type Definition } from './names'
import { plantTrees } from './trees'
import { attribute, type XmlElement } from './xml'

/** Open-PSA files do not hold their mission time. */
export const DEFAULT_MISSION_HOURS = 8760

export interface OpenPsaOptions {
  /** In hours. */
  missionTime?: number
  /** Turn the spread of each deviate into a fuzzy value; otherwise it gives its mean. */
  fuzzyDeviates?: boolean
  /** Make one model only: of the first top gate, or of the gate or fault tree that `top` names. */
  only?: { top?: string }
}

export interface OpenPsaImport {
  /** One fault tree for each top gate, under that gate's id. */
  project: Project
  /** Warnings. */
  problems: Problem[]
  deviateCount: number
}

type IdMaker = (wanted: string) => string

function stopAtErrors({ problems }: Faults): void {
  if (problems.some(isError)) throw new InputError(problems.filter(isError))
}

function readEvents(definitions: Definitions, reader: EventReader, newId: IdMaker): [Component[], CommonCause[]] {
  const sharedData = new Map<Definition, FailureData>()
  const commonCauses = definitions.groups.all.map((group) => {
    const members = definitions.members.get(group) ?? []
    const memberIds = members.map(({ id }) => id)
    // A group's shared event takes its id, which Open-PSA lets an event have too.
    const { commonCause, data } = reader.group(group, newId(group.id), memberIds)
    for (const member of members) sharedData.set(member, structuredClone(data))
    return commonCause
  })
  const components = definitions.events.all
    .filter(({ kind }) => kind !== 'gate')
    .map((event) => Object.assign(reader.component(event), sharedData.get(event)))
  return [components, commonCauses]
}

/** The components that formulas use and no definition gives: the constants, and events whose values are to be filled in. */
function impliedComponents({ constants, undefinedEvents }: FormulaReader, faults: Faults): Component[] {
  const references = [...undefinedEvents.values()]
  if (references.length > 0) {
    const names = listNames(references.map(({ name, line }) => `${name} (line ${line})`))
    faults.warn(references[0], 'undefined-event', `no definition is given for ${names}; enter the missing values.`)
  }
  const isHouse = (reference: XmlElement): boolean => (attribute(reference, 'type') ?? reference.tag) === 'house-event'
  return [
    ...references.map((reference): Component => ({
      id: reference.name,
      kind: isHouse(reference) ? 'switch' : 'probability',
    })),
    ...Array.from(constants, ([failed, id]): Component => ({ id, name: `Always ${failed}`, kind: 'switch', failed })),
  ]
}

/**
 * Reads the fault-tree layer of a model that may be spread over several files. What is merely unfinished (a missing
 * value, a loop) opens with a warning; any other fault throws an `InputError` that lists them all.
 */
export function readOpenPsa(files: OpenPsaFile[], options: OpenPsaOptions = {}): OpenPsaImport {
  const faults = new Faults()
  const roots = loadDocuments(files, faults)
  stopAtErrors(faults)
  const definitions = collectDefinitions(roots, faults)
  const { events, parameters } = definitions

  const usedNames = namesUsedIn(events.all)
  const newId = idMaker((id) => events.withId(id) !== undefined || usedNames().has(id))
  const fixedTime = parameters.all.map(fixedMissionTime).find((hours) => hours !== undefined)
  const { missionTime = fixedTime ?? DEFAULT_MISSION_HOURS, fuzzyDeviates = false } = options
  const evaluator = new Evaluator(parameters, { missionTime, fuzzyDeviates }, faults)
  const eventReader = new EventReader(evaluator, faults)
  const [defined, commonCauses] = readEvents(definitions, eventReader, newId)
  const formulas = new FormulaReader(events, newId, faults)
  for (const event of events.all) if (event.kind === 'gate') formulas.read(event)
  stopAtErrors(faults)

  const components = defined.concat(impliedComponents(formulas, faults))
  checkCount(components.length, 'components')
  const { frozen } = eventReader
  if (frozen.length > 0) {
    const names = listNames([...new Set(frozen.map(({ id }) => id))])
    const message = `no kind of component has the formula in time of ${names}, so each keeps its value at ${missionTime} h; import again for another mission time.`
    faults.warn(frozen[0].element, 'fixed-at-mission-time', message)
  }
  const models = plantTrees(formulas.gates, definitions, { time: missionTime, only: options.only }, faults)
  const { name, notes } = described('', roots[0])
  const title = name ?? (roots[0].name || files[0].name.replace(/^.*[/\\]|\.xml$/gi, ''))
  const project: Project = {
    format: 'frel',
    version: 1,
    title,
    ...(notes && { notes }),
    timeUnit: 'h',
    ...(commonCauses.length > 0 && { commonCauses }),
    components,
    models,
  }
  restoreMarked(project, definitions)
  return { project, problems: faults.problems, deviateCount: evaluator.deviateCount }
}

/** Every name that a formula uses, defined or not. Most models never need a new id, so it is gathered on demand. */
function namesUsedIn(events: Definition[]): () => Set<string> {
  let names: Set<string> | undefined
  return () => {
    if (names) return names
    names = new Set()
    const pending = events.map(({ element }) => element)
    for (let element = pending.pop(); element; element = pending.pop()) {
      if (element.tag.endsWith('event')) names.add(element.name)
      for (const child of element.children) pending.push(child)
    }
    return names
  }
}
