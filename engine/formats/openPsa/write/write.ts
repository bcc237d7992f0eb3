import { checkLogic } from '../../../logic/checkLogic'
import { error, InputError, isError, quote, warning, type Problem } from '../../../project/problems'
import { Study } from '../../../project/study'
import type { LogicModel, Model, Project } from '../../../project/types'
import { convertDuration } from '../../../project/units'
import { listNames } from '../../../text/wording'
import { MARKS } from '../marks'
import { idMaker } from '../names'
import { DEFAULT_MISSION_HOURS } from '../read'
import { description, legalName, nameMaker, tag, type Marks } from './markup'
import { ModelData } from './modelData'
import { TreeGates } from './treeGates'

export interface OpenPsaExport {
  xml: string
  /** Warnings: what the file lacks, or holds in another form. */
  problems: Problem[]
}

/** A model at one mission time. One that another model uses is written at the user's time. */
interface Instance {
  model: LogicModel
  hours: number
  topName: string
}

const MOST_FAULTS_QUOTED = 20

function isLogic(model: Model): model is LogicModel {
  return model.kind === 'faultTree' || model.kind === 'blockDiagram'
}

function chooseModels({ models }: Project, id: string | undefined): LogicModel[] {
  const chosen = models.filter(isLogic).filter((model) => id === undefined || model.id === id)
  if (id === undefined || chosen.length > 0) return chosen
  const ids = listNames(models.filter(isLogic).map((model) => model.id)) || 'none yet'
  throw new InputError([
    error('unknown-model', `There is no fault tree or block diagram ${quote(id)}; the project has ${ids}.`),
  ])
}

function cautionsAbout(study: Study, models: LogicModel[], isWhole: boolean): Problem[] {
  for (const model of models) checkLogic(study, model)
  const unique = new Map(
    study.problems
      .filter((problem) => isError(problem) || problem.code === 'unused')
      .map((problem) => [problem.message, problem]),
  )
  const cautions = [...unique.values()]
    .slice(0, MOST_FAULTS_QUOTED)
    .map(({ code, message, item }) =>
      warning(code, `${code === 'unused' ? 'Left out' : 'Written unfinished'}: ${message}`, item),
    )
  if (unique.size > cautions.length)
    cautions.push(warning('unfinished', `The project has ${unique.size - cautions.length} more such faults.`))
  if (study.uncertain.length > 0)
    cautions.push(
      warning('nominal-values', 'Imprecise values are written as their nominal values, without their ranges.'),
    )
  const chains = isWhole ? study.project.models.filter((model) => !isLogic(model)).map(({ id }) => id) : []
  if (chains.length > 0)
    cautions.push(warning('left-out', `Open-PSA has no Markov models, so the file lacks ${listNames(chains)}.`))
  return cautions
}

function container(name: string, attributes: Record<string, string>, lines: string[]): string {
  const indented = lines.filter(Boolean).map((line) => `\n  ${line.replaceAll('\n', '\n  ')}`)
  return tag(name, attributes, `${indented.join('')}\n`)
}

/**
 * Writes one tree or diagram, or all of them, at nominal values and in hours. Each becomes a fault tree whose top gate
 * is its failure. An unfinished model is written as far as it goes.
 */
export function writeOpenPsa(project: Project, modelId?: string): OpenPsaExport {
  const study = new Study(project)
  const chosen = chooseModels(project, modelId)
  const problems = cautionsAbout(study, chosen, modelId === undefined)
  const gates = project.models.flatMap((model) => (model.kind === 'faultTree' ? model.gates : []))
  const names = nameMaker([...project.components, ...(project.commonCauses ?? []), ...gates].map(({ id }) => id))
  const data = new ModelData(project, names, problems)
  const hoursOf = (model?: LogicModel): number => {
    const time = model?.time ?? chosen.find((other) => other.time !== undefined)?.time
    return typeof time === 'number' && time >= 0 ? convertDuration(time, project.timeUnit, 'h') : DEFAULT_MISSION_HOURS
  }

  const instances = new Map<string, Instance>()
  const instanceOf = (model: LogicModel, hours: number): Instance => {
    const key = `${hours} ${model.id}`
    const top = model.kind === 'faultTree' ? model.gates.find(({ id }) => id === model.top) : undefined
    const instance = instances.get(key) ?? { model, hours, topName: top ? names.own(top.id) : names.fresh(model.id) }
    instances.set(key, instance)
    return instance
  }
  const treeName = idMaker(() => false)
  const trees = new Map(chosen.map((model) => [instanceOf(model, hoursOf(model)), [] as string[]]))
  /** The tree in which each instance is written: its own, or that of its first user, so that it is no top. */
  const homes = new Map<Instance, string[]>(trees)
  for (const instance of instances.values()) {
    const { model, hours, topName } = instance
    const home = homes.get(instance) ?? []
    const component = (id: string): string => {
      const { kind, model: stoodFor = '' } = study.component(id) ?? {}
      const nested = kind === 'model' ? study.model(stoodFor) : undefined
      if (!nested || !isLogic(nested)) return data.event(id, hours)
      const inner = instanceOf(nested, hours)
      if (!homes.has(inner)) homes.set(inner, home)
      data.written.add(id)
      return tag('gate', { name: inner.topName })
    }
    const writer = new TreeGates({ ...names, component, undeveloped: (item) => data.undeveloped(item) }, model.id)
    const marks: Marks = trees.has(instance) ? [[MARKS.model, model.id]] : []
    if (model.kind === 'faultTree') writer.tree(model, topName, marks)
    else writer.diagram(model, topName, marks)
    for (const definition of writer.under(topName)) home.push(definition)
  }
  if (modelId === undefined) {
    for (const { id, kind } of project.components)
      if (kind !== 'model' && !data.written.has(id)) data.event(id, hoursOf(chosen[0]))
  }

  const treeXml = Array.from(trees, ([{ model }, lines]) =>
    container('define-fault-tree', { name: treeName(legalName(model.id)) }, [description(model.name)].concat(lines)),
  )
  const body = [description(project.title)].concat(treeXml, data.groups, container('model-data', {}, data.definitions))
  return { xml: `<?xml version="1.0" encoding="UTF-8"?>\n${container('opsa-mef', {}, body)}\n`, problems }
}
