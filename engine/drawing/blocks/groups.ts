import { boxPath, circlePath } from '../geometry'
import { clipLettering, letteringWidth } from '../lettering'
import type { Figure } from '../types'
import { addWire, type Piece } from './piece'

const SERIES_GAP = 16
const BRANCH_GAP = 8
const BRANCH_LEAD = 12
const FRAME_PADDING = 7
const FRAME_HEADER = 19
const VALUE_WIDTH = 66
const MOST_TITLE_WIDTH = 160

const most = (pieces: Piece[], measure: (piece: Piece) => number): number =>
  pieces.reduce((greatest, piece) => Math.max(greatest, measure(piece)), 0)
const total = (pieces: Piece[], measure: (piece: Piece) => number, gap: number): number =>
  pieces.reduce((sum, piece) => sum + measure(piece) + gap, -gap)

export function inSeries(pieces: Piece[]): Piece {
  const axis = most(pieces, (piece) => piece.axis)
  return {
    width: total(pieces, (piece) => piece.width, SERIES_GAP),
    height: axis + most(pieces, (piece) => piece.height - piece.axis),
    axis,
    paint({ x, y }, figures) {
      pieces.forEach((piece, index) => {
        if (index > 0) addWire(figures, { x: x - SERIES_GAP, y: y + axis }, { x, y: y + axis })
        piece.paint({ x, y: y + axis - piece.axis }, figures)
        x += piece.width + SERIES_GAP
      })
    },
  }
}

/** Branches one above the other, between two bars. */
export function inParallel(pieces: Piece[]): Piece {
  const width = most(pieces, (piece) => piece.width) + 2 * BRANCH_LEAD
  const height = total(pieces, (piece) => piece.height, BRANCH_GAP)
  const last = pieces[pieces.length - 1]
  const [firstAxis, lastAxis] = [pieces[0].axis, height - last.height + last.axis]
  return {
    width,
    height,
    axis: Math.round((firstAxis + lastAxis) / 2),
    paint({ x, y }, figures) {
      for (const bar of [x, x + width]) addWire(figures, { x: bar, y: y + firstAxis }, { x: bar, y: y + lastAxis })
      for (const piece of pieces) {
        const [left, level] = [x + (width - piece.width) / 2, y + piece.axis]
        addWire(figures, { x, y: level }, { x: left, y: level })
        addWire(figures, { x: left + piece.width, y: level }, { x: x + width, y: level })
        piece.paint({ x: left, y }, figures)
        y += piece.height + BRANCH_GAP
      }
    },
  }
}

/** A circle with a short text, as for a vote or an end of the diagram. */
export function circlePiece(text: string): Piece {
  const radius = Math.max(12, Math.ceil(letteringWidth(text, 10) / 2) + 3)
  const size = { width: 2 * radius, height: 2 * radius }
  const shapes = [{ path: circlePath({ x: radius, y: radius }, radius), fill: 'tint' as const }]
  const labels = [{ text, x: radius, y: radius + 3.5, size: 10 }]
  return {
    ...size,
    axis: radius,
    paint: (corner, figures) =>
      figures.push({ key: `circle:${figures.length}`, kind: 'wire', ...corner, ...size, shapes, labels }),
  }
}

/** A faint frame with the group's title and number, by which the group is picked. */
export function framed(
  inner: Piece,
  title: string,
  identity: Pick<Figure, 'key' | 'description' | 'item'>,
  isWired = true,
): Piece {
  const titleRoom = Math.max(MOST_TITLE_WIDTH, inner.width - VALUE_WIDTH)
  const text = clipLettering(title, titleRoom, 10)
  const width = Math.ceil(Math.max(inner.width, letteringWidth(text, 10) + VALUE_WIDTH)) + 2 * FRAME_PADDING
  const [height, axis] = [inner.height + FRAME_HEADER + FRAME_PADDING, inner.axis + FRAME_HEADER]
  return {
    width,
    height,
    axis,
    paint({ x, y }, figures) {
      figures.push({
        ...identity,
        kind: 'outline',
        x,
        y,
        width,
        height,
        shapes: [{ path: boxPath({ x: 0, y: 0, width, height }, 5), stroke: 'faint' }],
        labels: [{ text, x: FRAME_PADDING, y: 13, size: 10, anchor: 'start', style: 'muted' }],
        valueAt: { x: width - FRAME_PADDING, y: 13, size: 11, anchor: 'end', style: 'bold' },
      })
      const left = x + (width - inner.width) / 2
      if (isWired) {
        addWire(figures, { x, y: y + axis }, { x: left, y: y + axis })
        addWire(figures, { x: left + inner.width, y: y + axis }, { x: x + width, y: y + axis })
      }
      inner.paint({ x: left, y: y + FRAME_HEADER }, figures)
    },
  }
}
