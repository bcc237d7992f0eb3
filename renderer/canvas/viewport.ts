import { boundsOf, boxesOverlap, type Box, type Drawing, type Size } from '@engine'

/** A point p of the drawing is on screen at p · zoom + (x, y). */
export interface Viewport {
  x: number
  y: number
  zoom: number
}

/** Where a drawing that is too large to read at once opens: at the top of a tree, or the left of a diagram. */
export type Anchor = 'top' | 'left'

/** Below this, the lettering of a drawing is too small to read. */
export const READABLE_ZOOM = 0.7
const CLOSE_UP_ZOOM = 0.8
/** Down to this, the shape of a lit set can still be made out. */
const OVERVIEW_ZOOM = 0.5
const LARGEST_FIT = 1.15
const EDGE = 24
/** It lies in the top right corner while part of the drawing is out of view. */
export const MINIMAP = { width: 132, height: 76 }

export function zoomToFit(drawing: Size, pane: Size): number {
  return Math.min(LARGEST_FIT, pane.width / drawing.width, pane.height / drawing.height)
}

export function fitted(drawing: Size, pane: Size): Viewport {
  const zoom = zoomToFit(drawing, pane)
  return { x: (pane.width - drawing.width * zoom) / 2, y: (pane.height - drawing.height * zoom) / 2, zoom }
}

/** The whole drawing if it can then be read, and otherwise its start. */
export function opening(drawing: Drawing, pane: Size, anchor: Anchor): Viewport {
  if (zoomToFit(drawing, pane) >= READABLE_ZOOM) return fitted(drawing, pane)
  const zoom = CLOSE_UP_ZOOM
  const axis = anchor === 'top' ? 'y' : 'x'
  const nodes: Box[] = drawing.figures.filter(({ kind }) => kind === 'node')
  const first = nodes.reduce((best, node) => (node[axis] < best[axis] ? node : best), nodes[0] ?? boundsOf([]))
  const along = (room: number, whole: number, middle: number): number =>
    whole * zoom <= room
      ? (room - whole * zoom) / 2
      : Math.min(0, Math.max(room - whole * zoom, room / 2 - middle * zoom))
  return {
    x: along(pane.width, drawing.width, anchor === 'top' ? first.x + first.width / 2 : 0),
    y: along(pane.height, drawing.height, anchor === 'left' ? first.y + first.height / 2 : 0),
    zoom,
  }
}

export function areaInView({ x, y, zoom }: Viewport, pane: Size): Box {
  return { x: -x / zoom, y: -y / zoom, width: pane.width / zoom, height: pane.height / zoom }
}

/** Apart from the drawing's margin. */
export function showsAll(viewport: Viewport, pane: Size, drawing: Size): boolean {
  const { x, y, width, height } = areaInView(viewport, pane)
  const slack = EDGE / 2
  return x < slack && y < slack && x + width > drawing.width - slack && y + height > drawing.height - slack
}

/** Pans no further than it takes to show the box, and to its middle if it lies out of sight. */
export function showing(viewport: Viewport, pane: Size, box: Box): Viewport {
  const { zoom } = viewport
  const along = (offset: number, room: number, start: number, length: number): number => {
    const [low, high] = [start * zoom + offset, (start + length) * zoom + offset]
    if (high < -room / 4 || low > room * 1.25) return offset + (room - low - high) / 2
    if (low < 0 && high > room) return offset
    return offset + (low < 0 ? EDGE - low : high > room ? Math.max(-low, room - EDGE - high) : 0)
  }
  return {
    x: along(viewport.x, pane.width, box.x, box.width),
    y: along(viewport.y, pane.height, box.y, box.height),
    zoom,
  }
}

/** Brings into view the first of the groups that fits, zooming out if need be; or else the start of the last. */
export function showingOneOf(viewport: Viewport, pane: Size, groups: Box[][]): Viewport {
  for (const boxes of groups.filter(({ length }) => length > 0)) {
    const { x, y, width, height } = boundsOf(boxes)
    const zoom = Math.min((pane.width - EDGE) / width, (pane.height - EDGE) / height)
    if (zoom >= viewport.zoom) return showing(viewport, pane, { x, y, width, height })
    if (zoom >= OVERVIEW_ZOOM)
      return { x: pane.width / 2 - (x + width / 2) * zoom, y: pane.height / 2 - (y + height / 2) * zoom, zoom }
  }
  const start = groups.at(-1)?.at(0)
  return start ? showing(viewport, pane, start) : viewport
}

/** After a new layout: follows the median move of what was in view, so that most of it stays where it was. */
export function following(viewport: Viewport, pane: Size, before: Drawing, after: Drawing): Viewport | undefined {
  const area = areaInView(viewport, pane)
  const seen = new Map(
    before.figures
      .filter((figure) => figure.kind === 'node' && boxesOverlap(figure, area))
      .map((figure) => [figure.key, figure]),
  )
  const moves = after.figures.flatMap((figure) => {
    const old = seen.get(figure.key)
    return old ? { x: figure.x - old.x, y: figure.y - old.y } : []
  })
  if (moves.length === 0) return undefined
  const median = (axis: 'x' | 'y'): number => moves.map((move) => move[axis]).sort((a, b) => a - b)[moves.length >> 1]
  return {
    x: viewport.x - median('x') * viewport.zoom,
    y: viewport.y - median('y') * viewport.zoom,
    zoom: viewport.zoom,
  }
}
