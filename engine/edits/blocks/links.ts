import { refuse } from '../../project/problems'
import type { BlockDiagram, Link, Project } from '../../project/types'
import { blockOf, checkBlock, diagramOf, groupOf, putBlock } from './editing'
import { linksOnceWired } from './grouping'
import { childPath, formOfBlock, holderOf } from '../../project/blocks'

function linksOf(diagram: BlockDiagram, path: string): Link[] {
  const group = groupOf(diagram, path)
  return 'network' in group
    ? group.network
    : refuse('not-a-network', 'Only a network has links and junctions; select one of those.')
}

function checkEnds({ from, to }: Pick<Link, 'from' | 'to'>): void {
  if (from.trim() === '' || to.trim() === '')
    refuse('bad-link', 'A link needs a junction at each end; type a name such as in, out or j1.')
  if (from === to) refuse('bad-link', `A link from ${from} to ${to} leads nowhere; choose two different junctions.`)
}

/** Adds a link to what is at `path`, which becomes a network if it is none. A junction exists by being named. */
export function addLink(project: Project, model: string, path: string, { from, to, block, oneWay }: Link): string {
  const diagram = diagramOf(project, model)
  checkEnds({ from, to })
  checkBlock(project, model, block)
  const old = diagram.structure === undefined ? undefined : blockOf(diagram, path)
  if (old === undefined || formOfBlock(old) !== 'network') {
    const name = typeof old === 'object' && !('of' in old) ? old.name : undefined
    putBlock(diagram, path, { network: linksOnceWired(old), ...(name && { name }) })
  }
  const placed = childPath(path, linksOf(diagram, path).push({ from, to, block, ...(oneWay && { oneWay }) }) - 1)
  putBlock(diagram, placed, block)
  return placed
}

/** `path` is that of the link's block. */
export function changeLink(project: Project, model: string, path: string, change: Partial<Omit<Link, 'block'>>): void {
  const holder = holderOf(path) ?? refuse('not-a-link', 'The whole diagram is not a link; select a block in a network.')
  const link = linksOf(diagramOf(project, model), holder.path)[holder.index]
  checkEnds({ ...link, ...change })
  Object.assign(link, change)
  if (!link.oneWay) delete link.oneWay
}

/** Giving a junction the name of another joins the two. */
export function renameJunction(project: Project, model: string, path: string, from: string, to: string): void {
  if (from === to) return
  if (from === 'in' || from === 'out')
    refuse('bad-junction', `A network runs from in to out, so ${from} keeps its name.`)
  const links = linksOf(diagramOf(project, model), path)
  const renamed = (junction: string): string => (junction === from ? to : junction)
  const touching = links.filter((link) => link.from === from || link.to === from)
  for (const link of touching) if (link.from !== link.to) checkEnds({ from: renamed(link.from), to: renamed(link.to) })
  for (const link of touching) Object.assign(link, { from: renamed(link.from), to: renamed(link.to) })
}
