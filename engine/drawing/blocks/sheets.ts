import type { BlockGroup } from '../../project/blocks'
import type { BlockDiagram, Project } from '../../project/types'
import { nameOrId } from '../../text/wording'
import type { Sheet, Size } from '../types'
import { BlockLayout, groupTitle, paintPiece, withEnds } from './drawBlocks'
import { boxPiece, type Piece } from './piece'

/** What the ends of the diagram and the margins take. */
const BORDER = { width: 104, height: 16 }

/**
 * A whole diagram at full size. A group too large for the page gives up its largest members, and then its last ones,
 * to parts of their own. A network is never cut, so it alone can be larger than the page.
 */
export function drawBlockSheets(project: Project, diagram: BlockDiagram, page: Size): Sheet[] {
  const { structure } = diagram
  if (structure === undefined) return []
  const layout = new BlockLayout(project.components, diagram)
  const parts: { title: string; piece: () => Piece }[] = []
  const titles = new Map<Piece, string>()
  const fits = ({ width, height }: Piece): boolean =>
    width + BORDER.width <= page.width && height + BORDER.height <= page.height

  /** A part gets its number when its stand-in is painted, so the numbers follow the reading order. */
  function standIn(title: string, piece: () => Piece): Piece {
    const box = (number: number): Piece =>
      boxPiece({ name: title, id: `see part ${number}` }, { key: `part:${number}`, dashed: true })
    return { ...box(0), paint: (corner, figures) => box(parts.push({ title, piece })).paint(corner, figures) }
  }

  function continued(group: BlockGroup, path: string, members: Piece[]): Piece {
    const upTo = (count: number): Piece => {
      if (count >= members.length) return layout.group(group, path, members)
      const rest = standIn(`${groupTitle(group)}, continued`, () => continued(group, path, members.slice(count)))
      return layout.group(group, path, [...members.slice(0, count), rest])
    }
    let count = 1
    while (count < members.length && fits(upTo(count + 1))) count++
    return upTo(count)
  }

  function join(group: BlockGroup, path: string, members: Piece[]): Piece {
    const groups = members
      .filter((member) => titles.has(member))
      .sort((a, b) => b.width * b.height - a.width * a.height)
    let piece = layout.group(group, path, members)
    for (const largest of groups) {
      if (fits(piece)) break
      members[members.indexOf(largest)] = standIn(titles.get(largest) ?? '', () => largest)
      piece = layout.group(group, path, members)
    }
    if (!fits(piece) && !('network' in group)) piece = continued(group, path, members)
    titles.set(piece, groupTitle(group))
    return piece
  }

  const whole = withEnds(layout.piece(structure, '', join), structure)
  parts.push({ title: nameOrId(diagram), piece: () => whole })
  const sheets: Sheet[] = []
  for (const { title, piece } of parts) sheets.push({ number: sheets.length + 1, title, drawing: paintPiece(piece()) })
  return sheets
}
