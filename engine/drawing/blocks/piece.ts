import type { Named } from '../../project/types'
import { boxPath, wireFigure } from '../geometry'
import { captionHeight, captionOf, placeCaption } from '../lettering'
import type { Figure, Point, Size } from '../types'

const BLOCK_WIDTH = 104
const VALUE_HEIGHT = 14

/** A measured part of a diagram. Flow enters at its left edge and leaves at its right, both `axis` below its top. */
export interface Piece extends Size {
  axis: number
  paint(corner: Point, figures: Figure[]): void
}

/** A block of the diagram, or a junction of the network at that path. */
export interface BlockPlace {
  path: string
  junction?: string
}

export function keyOfPlace({ path, junction }: BlockPlace): string {
  return junction === undefined ? `#${path}` : `#${path}@${junction}`
}

export function placeOfKey(key: string): BlockPlace {
  const at = key.indexOf('@')
  return at < 0 ? { path: key.slice(1) } : { path: key.slice(1, at), junction: key.slice(at + 1) }
}

export function addWire(figures: Figure[], ...points: Point[]): void {
  figures.push(wireFigure(`wire:${figures.length}`, points))
}

export interface BoxLook extends Pick<Figure, 'key' | 'description' | 'item'> {
  dashed?: boolean
  /** Small text in the corner, such as how often the component occurs. */
  mark?: string
}

/** A box with a caption, and room for a number under it. */
export function boxPiece(named: Named, { dashed, mark, ...identity }: BoxLook): Piece {
  const caption = captionOf(named, BLOCK_WIDTH - 6, 3)
  const [width, height] = [BLOCK_WIDTH, 2 * Math.ceil((captionHeight(caption) + VALUE_HEIGHT) / 2) + 8]
  const outline = {
    path: boxPath({ x: 0, y: 0, width, height }, 2),
    fill: 'paper',
    stroke: dashed ? 'dashed' : undefined,
  } as const
  const labels = placeCaption(caption, { x: width / 2, y: (height - VALUE_HEIGHT) / 2 })
  if (mark) labels.push({ text: mark, x: width - 3, y: height - 4, size: 9, anchor: 'end', style: 'muted' })
  const valueAt = { x: width / 2, y: height - 6, size: 11, style: 'bold' } as const
  return {
    width,
    height,
    axis: height / 2,
    paint: (corner, figures) =>
      figures.push({ ...identity, kind: 'node', ...corner, width, height, shapes: [outline], labels, valueAt }),
  }
}
