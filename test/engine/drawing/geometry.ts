import type { Box, Drawing, Figure, Point } from '@engine'

const SLACK = 0.2

export const nodesOf = ({ figures }: Drawing): Figure[] => figures.filter(({ kind }) => kind === 'node')

function overlap(a: Box, b: Box): boolean {
  const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)
  return across > SLACK && Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > SLACK
}

/** What no drawing may have: a key used twice, a figure outside it, or nodes on top of each other. */
export function faultsOf(drawing: Drawing): string[] {
  const { figures, width, height } = drawing
  const nodes = nodesOf(drawing)
  const isInside = (box: Box) => box.x >= 0 && box.y >= 0 && box.x + box.width <= width && box.y + box.height <= height
  return [
    ...(new Set(figures.map(({ key }) => key)).size < figures.length ? ['a key is repeated'] : []),
    ...figures.filter((figure) => !isInside(figure)).map(({ key }) => `${key} is outside`),
    ...nodes.flatMap((a, at) => nodes.slice(0, at).flatMap((b) => (overlap(a, b) ? `${a.key} is on ${b.key}` : []))),
  ]
}

/** The straight stretches of the wires that are plain lines. */
export function stretchesOf({ figures }: Drawing): [Point, Point][] {
  return figures.flatMap(({ key, x, y, shapes }) => {
    const pairs = /^(wire|arc):/.test(key) ? [...shapes[0].path.matchAll(/[ML](\S+) ([^L]+)/g)] : []
    const points = pairs.map(([, dx, dy]) => ({ x: x + Number(dx), y: y + Number(dy) }))
    return points.slice(1).map((point, at): [Point, Point] => [points[at], point])
  })
}

export function passesThrough([from, to]: [Point, Point], box: Box): boolean {
  return Array.from({ length: 41 }, (_, step) => step / 40).some((part) => {
    const [x, y] = [from.x + (to.x - from.x) * part - box.x, from.y + (to.y - from.y) * part - box.y]
    return x > 1 && x < box.width - 1 && y > 1 && y < box.height - 1
  })
}

export function countCrossings(stretches: [Point, Point][]): number {
  const side = ([a, b]: [Point, Point], { x, y }: Point): number => {
    const offset = ((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x)) / (Math.hypot(b.x - a.x, b.y - a.y) || 1)
    return Math.abs(offset) < 2 * SLACK ? 0 : offset
  }
  const splits = (line: [Point, Point], [a, b]: [Point, Point]) => side(line, a) * side(line, b) < 0
  return stretches.flatMap((one, at) =>
    stretches.slice(0, at).filter((other) => splits(one, other) && splits(other, one)),
  ).length
}
