import type { Box, Drawing, Figure, Point, DrawnShape } from './types'

const ARROW_LENGTH = 8
const ARROW_HALF_WIDTH = 3.5

/** A tenth of a pixel is finer than any screen or printer shows, and keeps path data short. */
export function rounded(length: number): number {
  return Math.round(length * 10) / 10
}

export function linePath(points: Point[]): string {
  return points.map(({ x, y }, index) => `${index === 0 ? 'M' : 'L'}${rounded(x)} ${rounded(y)}`).join('')
}

export function boxPath({ x, y, width, height }: Box, radius = 0): string {
  const corner = (dx: number, dy: number): string =>
    radius > 0 ? `a${radius} ${radius} 0 0 1 ${dx * radius} ${dy * radius}` : ''
  const [across, down] = [rounded(width - 2 * radius), rounded(height - 2 * radius)]
  const start = `M${rounded(x + radius)} ${rounded(y)}`
  return `${start}h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}Z`
}

export function circlePath({ x, y }: Point, radius: number): string {
  const half = (dx: number): string => `a${radius} ${radius} 0 1 0 ${dx} 0`
  return `M${rounded(x - radius)} ${rounded(y)}${half(2 * radius)}${half(-2 * radius)}Z`
}

/** The point at `distance` from `from`, on the way to `to`. */
export function towards(from: Point, to: Point, distance: number): Point {
  const fraction = distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1)
  return { x: from.x + (to.x - from.x) * fraction, y: from.y + (to.y - from.y) * fraction }
}

/** The head of an arrow that comes from `from` and ends at `tip`. */
export function arrowHead(from: Point, tip: Point): DrawnShape {
  const base = towards(tip, from, ARROW_LENGTH)
  const spread = ARROW_HALF_WIDTH / ARROW_LENGTH
  const [dx, dy] = [(base.y - tip.y) * spread, (tip.x - base.x) * spread]
  const corners = [tip, { x: base.x + dx, y: base.y + dy }, { x: base.x - dx, y: base.y - dy }]
  return { path: `${linePath(corners)}Z`, fill: 'ink' }
}

export function boundsOf(parts: Iterable<Point & Partial<Box>>): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const { x, y, width = 0, height = 0 } of parts) {
    left = Math.min(left, x)
    top = Math.min(top, y)
    right = Math.max(right, x + width)
    bottom = Math.max(bottom, y + height)
  }
  return left > right
    ? { x: 0, y: 0, width: 0, height: 0 }
    : { x: left, y: top, width: right - left, height: bottom - top }
}

export function boxesOverlap(a: Box, b: Box): boolean {
  return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height
}

/** A wire through points of the drawing. `ends` adds shapes, such as an arrow head, from the wire's own points. */
export function wireFigure(key: string, points: Point[], ends?: (points: Point[]) => DrawnShape[]): Figure {
  const box = boundsOf(points)
  const own = points.map(({ x, y }) => ({ x: x - box.x, y: y - box.y }))
  return { key, kind: 'wire', ...box, shapes: [{ path: linePath(own) }, ...(ends?.(own) ?? [])], labels: [] }
}

/** Moves figures that lie anywhere into a drawing with a margin. The drawing takes them over. */
export function drawingOf(figures: Figure[], margin = 8): Drawing {
  const { x, y, width, height } = boundsOf(figures)
  for (const figure of figures) {
    figure.x += margin - x
    figure.y += margin - y
  }
  return { width: Math.ceil(width + 2 * margin), height: Math.ceil(height + 2 * margin), figures }
}
