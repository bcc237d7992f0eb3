import { childPath, formOfBlock, listBlocks, membersOf, type BlockGroup } from '../../project/blocks'
import type { Block, BlockDiagram, Component } from '../../project/types'
import { nameAndId } from '../../text/wording'
import { drawingOf } from '../geometry'
import type { Drawing, Figure } from '../types'
import { circlePiece, framed, inParallel, inSeries } from './groups'
import { asNetwork, MOST_LINKS_DRAWN } from './network'
import { boxPiece, keyOfPlace, type Piece } from './piece'

/** Such as "Parallel" or "Pumps: 2 of 3". */
export function groupTitle(group: BlockGroup): string {
  const words = { series: 'Series', parallel: 'Parallel', network: 'Network', component: '', atLeast: '' }
  const kind = 'of' in group ? `${group.atLeast} of ${group.of.length}` : words[formOfBlock(group)]
  return group.name ? `${group.name}: ${kind.toLowerCase()}` : kind
}

/** Measures the blocks of one diagram. */
export class BlockLayout {
  private readonly components: Map<string, Component>
  private readonly occurrences = new Map<string, number>()

  constructor(
    components: readonly Component[],
    private readonly diagram: BlockDiagram,
  ) {
    this.components = new Map(components.map((component) => [component.id, component]))
    for (const { block } of listBlocks(diagram.structure)) {
      if (typeof block === 'string') this.occurrences.set(block, (this.occurrences.get(block) ?? 0) + 1)
    }
  }

  /** `join` makes a group's piece from those of its members. */
  piece(block: Block, path: string, join = this.group.bind(this)): Piece {
    if (typeof block === 'string') return this.component(block, path)
    const members = membersOf(block).map((member, index) => this.piece(member, childPath(path, index), join))
    return join(block, path, members)
  }

  group(group: BlockGroup, path: string, members: Piece[]): Piece {
    const title = groupTitle(group)
    const item = { kind: 'block', id: path, model: this.diagram.id } as const
    const identity = { key: keyOfPlace({ path }), description: `${title}, ${membersOf(group).length} blocks`, item }
    if ('network' in group) {
      if (members.length <= MOST_LINKS_DRAWN)
        return framed(asNetwork(group.network, members, path), title, identity, path !== '')
      return boxPiece({ name: title, id: `${members.length} links, not drawn` }, identity)
    }
    if (members.length === 0) return boxPiece({ name: title, id: 'empty' }, { ...identity, dashed: true })
    if ('series' in group) return framed(inSeries(members), title, identity)
    const branches = inParallel(members)
    const inner = 'of' in group ? inSeries([branches, circlePiece(`${group.atLeast}/${group.of.length}`)]) : branches
    return framed(inner, title, identity)
  }

  private component(id: string, path: string): Piece {
    const [component, count] = [this.components.get(id), this.occurrences.get(id) ?? 1]
    const notes = [!component && 'no component has this id', count > 1 && `occurs ${count} times`]
    return boxPiece(component ?? { id }, {
      key: keyOfPlace({ path }),
      description: [nameAndId(component ?? { id }), ...notes].filter(Boolean).join(', '),
      item: component ? { kind: 'component', id } : { kind: 'block', id: path, model: this.diagram.id },
      dashed: !component,
      mark: count > 1 ? `×${count}` : undefined,
    })
  }
}

export function paintPiece(piece: Piece): Drawing {
  const figures: Figure[] = []
  piece.paint({ x: 0, y: 0 }, figures)
  return drawingOf(figures)
}

/** A network shows its own ends. */
export function withEnds(piece: Piece, root: Block): Piece {
  return formOfBlock(root) === 'network' ? piece : inSeries([circlePiece('in'), piece, circlePiece('out')])
}

/** The whole diagram, from left to right. */
export function drawBlocks(components: readonly Component[], diagram: BlockDiagram): Drawing {
  const { structure } = diagram
  if (structure === undefined) return drawingOf([])
  return paintPiece(withEnds(new BlockLayout(components, diagram).piece(structure, ''), structure))
}
