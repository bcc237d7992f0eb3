import { compileLogic } from '../../../logic/compile/compileLogic'
import { chancesAt } from '../../../logic/ranges/eventChances'
import { isError, warning, type Problem } from '../../../project/problems'
import { Study } from '../../../project/study'
import type { CommonCause, Component, Named, Project } from '../../../project/types'
import { convertDuration } from '../../../project/units'
import { hasWidth, nominalOf } from '../../../values/layers'
import { resolveValue } from '../../../values/resolve'
import { GROUP_MODELS } from '../events'
import { MARKS } from '../marks'
import { DEFAULT_MISSION_HOURS } from '../read'
import { lawMarkup } from './lawMarkup'
import { description, descriptionOf, float, tag, type Marks, type nameMaker } from './markup'

function dependsOnTime({ kind }: Component): boolean {
  return kind !== 'probability' && kind !== 'reliability' && kind !== 'switch'
}

/** The ids of the groups that have a fault of their own. */
function faultyGroups(project: Project): Set<string> {
  const study = new Study(project)
  const series = (project.commonCauses ?? []).flatMap(({ members }) => members)
  compileLogic(study, { id: '', kind: 'blockDiagram', structure: { series } })
  return new Set(study.problems.filter(isError).flatMap(({ item }) => (item?.kind === 'commonCause' ? item.id : [])))
}

/**
 * The events, parameters and groups of an export, each written when first referred to. A component that depends on
 * time is written once for each mission time that it is used at.
 */
export class ModelData {
  readonly definitions: string[] = []
  readonly groups: string[] = []
  readonly written = new Set<string>()
  private readonly references = new Map<string, string>()
  private readonly clocks = new Map<number, string>()
  private readonly study: Study
  private readonly groupOf = new Map<string, CommonCause>()
  private readonly faultyGroups: Set<string>

  constructor(
    private readonly project: Project,
    private readonly names: ReturnType<typeof nameMaker>,
    private readonly problems: Problem[],
  ) {
    this.study = new Study(project)
    for (const group of project.commonCauses ?? []) for (const id of group.members) this.groupOf.set(id, group)
    this.faultyGroups = faultyGroups(project)
  }

  undeveloped(item: Named): string {
    return this.define('basic-event', item, '')
  }

  /** A reference to a component's event at a mission time in hours. */
  event(id: string, hours: number): string {
    const component = this.study.component(id)
    const key = this.keyOf(id, hours)
    const group = this.groupOf.get(id)
    if (group && component && !this.references.has(key)) this.defineGroup(group, component, hours)
    const reference =
      this.references.get(key) ?? (component ? this.defineEvent(component, hours) : this.undeveloped({ id }))
    this.references.set(key, reference)
    return reference
  }

  private keyOf(id: string, hours: number): string {
    const component = this.study.component(id)
    return `${component && dependsOnTime(component) ? hours : ''} ${id}`
  }

  /**
   * Other tools assume a year, since the file cannot state its mission time. Any other time is therefore fixed in a
   * parameter, so that they get the same answer without being told.
   */
  private clock(component: Component, hours: number): string {
    if (!dependsOnTime(component)) return ''
    let clock = this.clocks.get(hours)
    if (clock) return clock
    const isFirst = this.clocks.size === 0
    if (isFirst && hours === DEFAULT_MISSION_HOURS) clock = tag('system-mission-time', {})
    else {
      const name = isFirst ? 'mission-time' : `mission-time-${this.clocks.size + 1}`
      const marks: Marks = isFirst ? [[MARKS.missionTime, 'true']] : []
      this.definitions.push(
        tag('define-parameter', { name, unit: 'hours' }, description('Mission time', marks), float(hours)),
      )
      clock = tag('parameter', { name })
    }
    this.clocks.set(hours, clock)
    return clock
  }

  private define(kind: 'basic-event' | 'house-event', item: Named, value: string): string {
    const name = this.names.own(item.id)
    this.definitions.push(tag(`define-${kind}`, { name }, descriptionOf(item, name), value))
    this.written.add(item.id)
    return tag(kind, { name })
  }

  private defineEvent(component: Component, hours: number): string {
    const { kind, failed } = component
    if (kind === 'switch' && typeof failed === 'boolean')
      return this.define('house-event', component, tag('constant', { value: failed }))
    const value =
      kind === 'model'
        ? this.chainValue(component, hours)
        : lawMarkup(component, this.project, this.clock(component, hours))
    return this.define('basic-event', component, value ?? '')
  }

  private chainValue({ id, model }: Component, hours: number): string | undefined {
    if (this.study.model(model ?? '')?.kind !== 'markov') return undefined
    const study = new Study(this.project)
    const logic = compileLogic(study, { id: '', kind: 'blockDiagram', structure: id })
    if (study.problems.some(isError)) return undefined
    const message = `${id} stands for the Markov model ${model}, and is written as its unavailability at ${hours} h.`
    this.problems.push(warning('fixed-at-mission-time', message, { kind: 'component', id }))
    const time = convertDuration(hours, 'h', this.project.timeUnit)
    return float(chancesAt(logic, Float64Array.from(study.inputs, nominalOf), time).failure[0])
  }

  private defineGroup(group: CommonCause, member: Component, hours: number): void {
    const distribution = !this.faultyGroups.has(group.id) && lawMarkup(member, this.project, this.clock(member, hours))
    if (!distribution) {
      for (const id of group.members) this.groupOf.delete(id)
      const message = `The common cause ${group.id} is unfinished and is left out, so its members are written as independent.`
      this.problems.push(warning('left-out', message, { kind: 'commonCause', id: group.id }))
      return
    }
    const members = group.members.map((id) => ({ id, name: this.names.own(id) }))
    const marks = members.flatMap(({ id, name }): Marks => [
      [`${MARKS.id}-${name}`, id === name ? undefined : id],
      [`${MARKS.label}-${name}`, this.study.component(id)?.name],
    ])
    const references = members.map(({ id, name }) => {
      this.written.add(id)
      this.references.set(this.keyOf(id, hours), tag('basic-event', { name }))
      return tag('basic-event', { name })
    })
    const name = this.names.own(group.id)
    const parts = [tag('members', {}, references.join('')), tag('distribution', {}, distribution), this.factors(group)]
    this.groups.push(
      tag(
        'define-CCF-group',
        { name, model: GROUP_MODELS[group.model ?? 'beta'] },
        descriptionOf(group, name, marks),
        ...parts,
      ),
    )
  }

  private factors({ model = 'beta', beta, factors = [], members }: CommonCause): string {
    const layers = (model === 'beta' ? [beta] : factors).flatMap(
      (value) => resolveValue(value, 'probability', this.project).layers ?? [],
    )
    const nominals = layers.map(nominalOf)
    // Imprecise phi factors are taken in proportion, so their nominal values need not sum to 1.
    const total = model === 'phi' && layers.some(hasWidth) ? nominals.reduce((sum, factor) => sum + factor) : 1
    const firstLevel = model === 'beta' ? members.length : model === 'mgl' ? 2 : 1
    return tag(
      'factors',
      {},
      nominals.map((factor, at) => tag('factor', { level: firstLevel + at }, float(factor / total))).join(''),
    )
  }
}
