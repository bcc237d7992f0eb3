import { refuse } from '../../project/problems'
import type { Block, Link, Project } from '../../project/types'
import { blockOf, diagramOf, groupOf, holdingGroup, putBlock } from './editing'
import { childPath, formOfBlock, holderOf, membersOf, type BlockForm, type BlockGroup } from '../../project/blocks'

export type GroupForm = Exclude<BlockForm, 'component'>

function asLinks(members: Block[], inParallel: boolean): Link[] {
  const junction = (index: number): string => (index === 0 ? 'in' : index === members.length ? 'out' : `j${index}`)
  return members.map((block, index) =>
    inParallel ? { from: 'in', to: 'out', block } : { from: junction(index), to: junction(index + 1), block },
  )
}

/** A new vote can lose one branch. A new network keeps the members as they stood, in series or side by side. */
function groupFrom(members: Block[], form: GroupForm, was: BlockForm): BlockGroup {
  if (form === 'network') return { network: asLinks(members, was === 'parallel' || was === 'atLeast') }
  if (form === 'atLeast') return { atLeast: Math.max(1, members.length - 1), of: members }
  return form === 'series' ? { series: members } : { parallel: members }
}

/** The links that a block has as a network. A vote stays whole, on one link, so that no answer changes. */
export function linksOnceWired(block: Block | undefined): Link[] {
  if (block === undefined) return []
  if (typeof block === 'string' || 'of' in block) return asLinks([block], false)
  return 'network' in block ? block.network : asLinks(membersOf(block), 'parallel' in block)
}

export function setGroupForm(project: Project, model: string, path: string, form: GroupForm): void {
  const diagram = diagramOf(project, model)
  const group = groupOf(diagram, path)
  if (formOfBlock(group) === form) return
  putBlock(diagram, path, {
    ...groupFrom([...membersOf(group)], form, formOfBlock(group)),
    ...(group.name && { name: group.name }),
  })
}

/** Gathers blocks of one group into a new group, in the place of the first, and gives its path. */
export function groupBlocks(project: Project, model: string, paths: readonly string[], form: GroupForm): string {
  const diagram = diagramOf(project, model)
  const [first] = paths
  const holder = holdingGroup(diagram, first)
  if (paths.length === 1) {
    putBlock(diagram, first, groupFrom([blockOf(diagram, first)], form, 'series'))
    return first
  }
  if (!holder || 'network' in holder.group || paths.some((path) => holderOf(path)?.path !== holder.path)) {
    refuse('bad-group', 'Only blocks of one series, parallel or k-of-n group can be grouped; drag them together first.')
  }
  const members = membersOf(holder.group)
  const isChosen = (_member: Block, index: number): boolean => paths.includes(childPath(holder.path, index))
  const [chosen, start] = [members.filter(isChosen), members.findIndex(isChosen)]
  const others = members.filter((member, index) => !isChosen(member, index))
  if (others.length === 0) {
    setGroupForm(project, model, holder.path, form)
    return holder.path
  }
  members.splice(0, members.length, ...others.slice(0, start), '', ...others.slice(start))
  putBlock(diagram, childPath(holder.path, start), groupFrom(chosen, form, formOfBlock(holder.group)))
  return childPath(holder.path, start)
}

/** Hands a group's members to the group around it. */
export function ungroupBlocks(project: Project, model: string, path: string): void {
  const diagram = diagramOf(project, model)
  const [members, holder] = [membersOf(groupOf(diagram, path)), holdingGroup(diagram, path)]
  if (members.length === 1) return putBlock(diagram, path, members[0])
  if (!holder || 'network' in holder.group) {
    refuse(
      'bad-group',
      'No series, parallel or k-of-n group lies around this one to take its blocks; change its form instead.',
    )
  }
  membersOf(holder.group).splice(holder.index, 1, ...members)
}

/** Makes a group one that works when `k` of its members do. */
export function setGroupVote(project: Project, model: string, path: string, k: number): void {
  const diagram = diagramOf(project, model)
  const count = membersOf(groupOf(diagram, path)).length
  if (!Number.isInteger(k) || k < 1 || k > count)
    refuse('bad-vote', `k is ${k}, and the group has ${count} blocks; enter a whole number from 1 to ${count}.`)
  setGroupForm(project, model, path, 'atLeast')
  Object.assign(groupOf(diagram, path), { atLeast: k })
}

export function nameGroup(project: Project, model: string, path: string, name: string): void {
  const group = groupOf(diagramOf(project, model), path)
  if (name.trim() === '') delete group.name
  else group.name = name
}
