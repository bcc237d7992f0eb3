import { differenceInData } from '../../project/failureData'
import { LIMITS } from '../../project/limits'
import { error, LimitError, quote } from '../../project/problems'
import { NO_PARAMETER, type Study } from '../../project/study'
import type { CommonCause, CommonCauseModel, Component } from '../../project/types'
import { hasWidth, nominalOf, supportOf } from '../../values/layers'
import { binomial, splitOf, type Split } from '../failureModels/split'
import type { LogicBuilder } from './logicBuilder'

const MODELS: readonly CommonCauseModel[] = ['beta', 'mgl', 'alpha', 'phi']
const PHI_SUM_SLACK = 1e-4

type Complain = (field: string, message: string) => void

interface Group {
  source: number
  split: Split
  /** The nodes of the events that fail several members, by their places in the group. */
  shared: Map<string, number>
}

function readMembers(study: Study, group: CommonCause, complain: Complain): Component[] {
  const members: Component[] = []
  for (const id of group.members) {
    const member = study.component(id)
    if (!member) complain('members', `its member ${id} is not a component; add it or remove it from the group.`)
    else if (members.includes(member)) complain('members', `it lists ${id} twice; remove one.`)
    else if (member.kind === 'switch' || member.kind === 'model') {
      complain('members', `its member ${id} is a ${member.kind}, which has no failure data; remove it from the group.`)
    } else members.push(member)
  }
  if (group.members.length < 2) complain('members', 'it has fewer than two members; add members or delete the group.')
  const [first, ...others] = members
  for (const member of others) {
    const difference = differenceInData(member, first, study.project)
    if (difference === undefined) study.shareParameters(member, first)
    else
      complain(
        'members',
        `${member.id} and ${first.id} have different failure data (${difference}); give all members the same.`,
      )
  }
  return members
}

function checkFactorSum(study: Study, model: CommonCauseModel, factors: number[], complain: Complain): void {
  const layers = factors.map((index) => study.parameters[index].layers)
  const sum = (part: (one: (typeof layers)[number]) => number): number =>
    layers.reduce((total, one) => total + part(one), 0)
  if (sum((one) => supportOf(one).low) === 0) complain('factors', 'its factors can all be 0; make one positive.')
  else if (model === 'phi') {
    const least = sum(({ inner, outer }) => Math.min(inner.corners[1], outer.corners[1]))
    const most = sum(({ inner, outer }) => Math.max(inner.corners[2], outer.corners[2]))
    if (least > 1 + PHI_SUM_SLACK || most < 1 - PHI_SUM_SLACK) {
      complain('factors', `its phi factors sum to ${Number(sum(nominalOf).toPrecision(6))}; make them sum to 1.`)
    }
  }
}

function readSplit(study: Study, group: CommonCause, complain: Complain): Split | undefined {
  const { id, model = 'beta', members } = group
  if (!MODELS.includes(model)) {
    complain('model', `its model is ${quote(model)}; choose one of ${MODELS.join(', ')}.`)
    return undefined
  }
  const field = model === 'beta' ? 'beta' : 'factors'
  const firstLevel = model === 'mgl' ? 2 : 1
  const values = model === 'beta' ? [group.beta] : Array.isArray(group.factors) ? group.factors : []
  const most = members.length - firstLevel + 1
  if (values.length === 0 || values.length > Math.max(1, most)) {
    complain(field, `it has ${values.length} factors; enter 1 to ${most}, for the levels from ${firstLevel} up.`)
    return undefined
  }
  const factors = values.map((value, place) => {
    const name = model === 'beta' ? 'beta' : `the factor of level ${firstLevel + place}`
    return study.addParameter(value, 'probability', `Common cause ${id}: ${name}`, { kind: 'commonCause', id, field })
  })
  if (factors.includes(NO_PARAMETER)) return undefined
  if (model === 'alpha' || model === 'phi') checkFactorSum(study, model, factors, complain)
  const imprecise = factors.some((index) => hasWidth(study.parameters[index].layers))
  return splitOf(model, members.length, factors, imprecise)
}

/** Every set of `size` places among `count` that holds `own`, each in rising order. */
function setsWith(own: number, size: number, count: number): number[][] {
  if (size === count) return [Array.from({ length: count }, (_, place) => place)]
  let sets: number[][] = [[]]
  for (let taken = 1; taken < size; taken++) {
    sets = sets.flatMap((set) => {
      const from = (set.at(-1) ?? -1) + 1
      return Array.from({ length: count - size + taken - from }, (_, step) => [...set, from + step])
    })
  }
  return sets.map((set) => [...set.map((place) => (place < own ? place : place + 1)), own].sort((x, y) => x - y))
}

/** Expands each member of a group into "it fails alone, or with any set of the others". */
export class CommonCauses {
  private readonly groupsOf = new Map<string, CommonCause[]>()
  private readonly timesNamed = new Map<string, number>()
  private readonly opened = new Map<CommonCause, Group | undefined>()

  constructor(private readonly builder: LogicBuilder) {
    for (const group of builder.study.project.commonCauses ?? []) {
      this.timesNamed.set(group.id, (this.timesNamed.get(group.id) ?? 0) + 1)
      for (const id of new Set(group.members)) this.groupsOf.set(id, [...(this.groupsOf.get(id) ?? []), group])
    }
  }

  /** The node for a member's failure from any cause; none if the component is in no group. */
  memberNode(id: string): number | undefined {
    const { builder } = this
    const groups = this.groupsOf.get(id)
    if (!groups) return undefined
    if (groups.length > 1) {
      const message = `Component ${id} is in the common-cause groups ${groups.map((one) => one.id).join(' and ')}; keep it in one.`
      return builder.refuse('bad-common-cause', message, { kind: 'commonCause', id: groups[1].id, field: 'members' })
    }
    const [{ id: groupId, members }] = groups
    const group = this.open(groups[0])
    if (!group) return builder.addFaulty()
    const inputs = group.split.levels.flatMap((level) =>
      level === 1
        ? builder.addEvent(id, group.source)
        : setsWith(members.indexOf(id), level, members.length).map((places) => {
            const key = level === members.length ? '' : `[${places.map((place) => members[place]).join(', ')}]`
            const node = group.shared.get(key) ?? builder.addEvent(groupId + key, group.source, level)
            group.shared.set(key, node)
            return node
          }),
    )
    return builder.named(id, builder.add({ type: 'or', inputs }))
  }

  private open(group: CommonCause): Group | undefined {
    if (!this.opened.has(group)) this.opened.set(group, this.read(group))
    return this.opened.get(group)
  }

  private read(group: CommonCause): Group | undefined {
    const { builder } = this
    const { study } = builder
    const { id } = group
    const before = study.problems.length
    const complain: Complain = (field, message) =>
      study.problems.push(
        error('bad-common-cause', `Common cause ${id}: ${message}`, { kind: 'commonCause', id, field }),
      )
    if (study.component(id) || this.timesNamed.get(id) !== 1) {
      complain('id', 'a component or another group has the same id, which its shared event needs; rename one.')
    }
    const [component] = readMembers(study, group, complain)
    const split = readSplit(study, group, complain)
    const fields = component && study.componentParameters(component)
    const law = fields && builder.lawOf(component, fields)
    if (!split || !law || builder.erredSince(before)) return undefined
    const events = split.levels.reduce((sum, level) => sum + binomial(group.members.length, level), 0)
    if (events > LIMITS.components) {
      throw new LimitError(
        `Common cause ${id} expands to ${events} events, past the limit of ${LIMITS.components}; use fewer levels or the beta model.`,
      )
    }
    return { source: builder.addSource({ id, law, split, data: { component, fields } }), split, shared: new Map() }
  }
}
