import { readFrel } from '../../formats/frel/read'
import { writeFrel } from '../../formats/frel/write'
import { InputError, refuse } from '../../project/problems'
import type { LogicModel, Project } from '../../project/types'
import { deepCopy, settled } from '../drafts'
import { idMaker, stemOf } from '../ids'
import { changeTimeUnit } from '../timeUnit'

/** A copied branch or block is a small .frel project: it passes between projects, and is read with the same care. */
export function writeClipping(project: Project, model: LogicModel, used: ReadonlySet<string>): string {
  const { format, version, timeUnit, components } = project
  return writeFrel({
    format,
    version,
    timeUnit,
    components: components.filter(({ id }) => used.has(id)),
    models: [model],
  })
}

/** Gives the clipping in the time unit of the project that it is pasted into. */
export function readClipping(project: Project, text: string): { clipping: Project; model: LogicModel } {
  try {
    const clipping = readFrel(text).project
    const [model] = clipping.models
    if (model?.kind === 'faultTree' || model?.kind === 'blockDiagram') {
      changeTimeUnit(clipping, project.timeUnit)
      return { clipping, model }
    }
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown
  }
  return refuse(
    'bad-clipping',
    'The clipboard holds no branch or block; copy one from a fault tree or a block diagram first.',
  )
}

/**
 * Adds the clipping's components that the project lacks, and gives the ids that changed. With `asNew` each gets a copy
 * that fails on its own, as a second train needs; switches and models stay shared.
 */
export function adoptComponents(project: Project, clipping: Project, asNew: boolean): Map<string, string> {
  const { components, models } = settled(project)
  const known = new Map(components.map((component) => [component.id, component]))
  const gateIds = new Set(
    models.flatMap((model) => (model.kind === 'faultTree' ? model.gates.map(({ id }) => id) : [])),
  )
  const newId = idMaker({ ...settled(project), components: [...components, ...clipping.components] })
  const renamed = new Map<string, string>()
  for (const copied of clipping.components) {
    const own = known.get(copied.id)
    if (own && (!asNew || own.kind === 'switch' || own.kind === 'model')) continue
    const id = own || gateIds.has(copied.id) ? newId(stemOf(copied.id)) : copied.id
    renamed.set(copied.id, id)
    project.components.push({ ...deepCopy(copied), id })
  }
  return renamed
}
