import { junctionsOf } from '../../project/blocks'
import type { Link } from '../../project/types'
import { arrowHead, boundsOf, boxPath, wireFigure } from '../geometry'
import { layOutInLayers, type Extent, type LayerEdge, type LayerNode } from '../layers'
import { clipLettering, letteringWidth } from '../lettering'
import type { Figure, Point } from '../types'
import { addWire, keyOfPlace, type Piece } from './piece'

/** The wires of a network can grow with the square of its links, so a larger one is drawn as one box. */
export const MOST_LINKS_DRAWN = 1000
const GAPS = { along: 14, across: 16 }
const JUNCTION_HEIGHT = 20
/** The wire on each side of a link's block, which holds the arrow of a one-way link. */
const LEAD = 14

function junctionWidth(name: string): number {
  return Math.min(72, Math.max(JUNCTION_HEIGHT, Math.ceil(letteringWidth(name, 10)) + 10))
}

function junctionFigure(path: string, junction: string, { x, y }: Point): Figure {
  const [width, height] = [junctionWidth(junction), JUNCTION_HEIGHT]
  return {
    key: keyOfPlace({ path, junction }),
    kind: 'node',
    x: x - width / 2,
    y: y - height / 2,
    width,
    height,
    shapes: [{ path: boxPath({ x: 0, y: 0, width, height }, height / 2), fill: 'tint' }],
    labels: [{ text: clipLettering(junction, width - 6, 10), x: width / 2, y: 13.5, size: 10 }],
    description: `Junction ${junction}`,
    port: { x: width + 1, y: height / 2 },
  }
}

/** How many links lie between `in` and each junction, whichever way they point. `out` counts as the farthest. */
function stepsFromIn(links: Link[]): Map<string, number> {
  const steps = new Map([['in', 0]])
  for (const [junction, count] of steps) {
    if (junction === 'out') continue
    for (const { from, to } of links) {
      const other = from === junction ? to : to === junction ? from : undefined
      if (other !== undefined && !steps.has(other)) steps.set(other, count + 1)
    }
  }
  return steps.set('out', Infinity)
}

/** The links that stand upright between two junctions equally far from `in`, as the middle of a bridge does. */
function findRungs(links: Link[], steps: Map<string, number>): Set<number> {
  const [rungs, taken] = [new Set<number>(), new Set<string>()]
  const pairs = links.map(({ from, to }) => JSON.stringify([from, to].sort()))
  links.forEach(({ from, to, block }, index) => {
    const isOnlyLink = pairs.indexOf(pairs[index]) === pairs.lastIndexOf(pairs[index])
    const isLevel = from !== to && steps.has(from) && steps.get(from) === steps.get(to)
    if (!isLevel || !isOnlyLink || typeof block !== 'string' || taken.has(from) || taken.has(to)) return
    rungs.add(index)
    taken.add(from).add(to)
  })
  return rungs
}

interface NetworkPlan {
  junctions: Map<string, Point>
  /** For each link: the corner of its block, and the wires into and out of it, in the link's direction. */
  links: { corner: Point; before: Point[]; after: Point[] }[]
}

function planNetwork(links: Link[], pieces: Piece[]): NetworkPlan {
  const steps = stepsFromIn(links)
  const rungs = findRungs(links, steps)
  const rungReach = (index: number): number => pieces[index].height / 2 + LEAD + JUNCTION_HEIGHT / 2

  // Link i is node i of the layout. A rung's node holds its two junctions too; the other junctions follow.
  const nodes = pieces.map(({ width, height, axis }, index): LayerNode => {
    if (rungs.has(index)) return { along: width + LEAD, across: 2 * rungReach(index) + JUNCTION_HEIGHT }
    return { along: width + 2 * LEAD, across: 2 * Math.max(axis, height - axis) }
  })
  const nodeOf = new Map(junctionsOf(links).map((name) => [name, -1]))
  for (const index of rungs) nodeOf.set(links[index].from, index).set(links[index].to, index)
  for (const [name, rung] of nodeOf) {
    const pinned = name === 'in' ? 'first' : name === 'out' ? 'last' : undefined
    if (rung < 0) nodeOf.set(name, nodes.push({ along: junctionWidth(name), across: JUNCTION_HEIGHT, pinned }) - 1)
  }
  const node = (junction: string): number => nodeOf.get(junction) ?? 0

  // Each link is laid from the end nearer `in`, and ties go by node, so that the layout has no cycle to break.
  const rank = (junction: string): number => steps.get(junction) ?? links.length + 1
  const runsBack = ({ from, to }: Link): boolean =>
    rank(from) === rank(to) ? node(from) > node(to) : rank(from) > rank(to)
  const endsOf = (link: Link): string[] => (runsBack(link) ? [link.to, link.from] : [link.from, link.to])
  const edges: LayerEdge[] = []
  const firstEdges = links.map((link, index) => {
    const [left, right] = endsOf(link)
    return rungs.has(index) ? -1 : edges.push([node(left), index], [index, node(right)]) - 2
  })
  const { centres, routes } = layOutInLayers(nodes, edges, GAPS)

  const pointOf = ({ along, across }: Extent): Point => ({ x: along, y: across })
  const junctions = new Map(Array.from(nodeOf, ([name, index]) => [name, pointOf(centres[index])]))
  const at = (junction: string): Point => junctions.get(junction) ?? { x: 0, y: 0 }
  const meanLevel = (junction: string): number => {
    const levels = links.flatMap(({ from, to }, index) =>
      !rungs.has(index) && (from === junction || to === junction) ? centres[index].across : [],
    )
    return levels.reduce((sum, y) => sum + y, 0) / (levels.length || 1)
  }
  for (const index of rungs) {
    const { from, to } = links[index]
    const rise = meanLevel(from) <= meanLevel(to) ? rungReach(index) : -rungReach(index)
    at(from).y -= rise
    at(to).y += rise
  }

  return {
    junctions,
    links: links.map((link, index) => {
      const { width, height, axis } = pieces[index]
      const { x, y } = pointOf(centres[index])
      const corner = { x: x - width / 2, y: y - axis }
      if (rungs.has(index)) {
        const face = (junction: string): Point => ({ x, y: y + (Math.sign(at(junction).y - y) * height) / 2 })
        return { corner, before: [at(link.from), face(link.from)], after: [face(link.to), at(link.to)] }
      }
      const [left, right] = endsOf(link).map(at)
      const [into, outOf] = [0, 1].map((edge) => routes[firstEdges[index] + edge].map(pointOf))
      into[0].y = left.y
      outOf[outOf.length - 1].y = right.y
      const [before, after] = [
        [left, ...into, { x: corner.x, y }],
        [{ x: corner.x + width, y }, ...outOf, right],
      ]
      return runsBack(link) ? { corner, before: after.reverse(), after: before.reverse() } : { corner, before, after }
    }),
  }
}

/** Junctions in columns from `in` to `out`, with each link's block on its wire. */
export function asNetwork(links: Link[], pieces: Piece[], path: string): Piece {
  const plan = planNetwork(links, pieces)
  const junctions = Array.from(plan.junctions, ([name, point]) => junctionFigure(path, name, point))
  const blocks = plan.links.map(({ corner }, index) => ({
    ...corner,
    width: pieces[index].width,
    height: pieces[index].height,
  }))
  const bounds = boundsOf([
    ...junctions,
    ...blocks,
    ...plan.links.flatMap(({ before, after }) => [...before, ...after]),
  ])
  const [entry, exit] = junctions
  const level = ({ y, height }: Figure): number => y + height / 2
  const right = bounds.x + bounds.width + LEAD / 2
  const leads = [
    [
      { x: bounds.x, y: level(entry) },
      { x: entry.x, y: level(entry) },
    ],
    [
      { x: exit.x, y: level(exit) },
      { x: right, y: level(exit) },
      { x: right, y: level(entry) },
    ],
  ]
  return {
    width: bounds.width + LEAD / 2,
    height: bounds.height,
    axis: level(entry) - bounds.y,
    paint(corner, figures) {
      const moved = <Part extends Point>(part: Part): Part => ({
        ...part,
        x: part.x - bounds.x + corner.x,
        y: part.y - bounds.y + corner.y,
      })
      if (path !== '') for (const lead of leads) addWire(figures, ...lead.map(moved))
      plan.links.forEach(({ corner: block, before, after }, index) => {
        const arrow = (points: Point[]): Figure['shapes'] =>
          links[index].oneWay ? [arrowHead(points[points.length - 2], points[points.length - 1])] : []
        figures.push(wireFigure(`wire:${figures.length}`, before.map(moved), arrow))
        addWire(figures, ...after.map(moved))
        pieces[index].paint(moved(block), figures)
      })
      figures.push(...junctions.map(moved))
    },
  }
}
