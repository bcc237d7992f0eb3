import type { Gate } from '../../project/types'
import { arrowHead, boxPath, circlePath, drawingOf, towards, wireFigure } from '../geometry'
import { layOutInLayers, type Extent, type LayerEdge, type LayerNode } from '../layers'
import { captionHeight, captionOf, letteringWidth, placeCaption } from '../lettering'
import type { Drawing, Figure, Label, Point, DrawnShape } from '../types'
import { describeNode, namedOf } from './nodeFigure'
import { gateLabel } from './symbols'
import { foldsToShow, itemOfNode, shownNodes, type TreeNode, type UnrolledTree } from './unroll'

/** The arcs of a net can grow with the square of its places, so it is folded down to this size. */
const MOST_PLACES = 600
const GAPS = { along: 20, across: 12 }
const RADIUS = 12
const CAPTION_WIDTH = 100
const VALUE_WIDTH = 48
/** The upright end of an arc, which holds its arrow. */
const APPROACH = 9
const BAR = { width: 34, height: 5 }
const GUARD_WIDTH = 48
const INHIBITOR_RADIUS = 3.5

export interface PetriTransition {
  inputs: string[]
  output: string
  /** It fires when its inputs hold no token. */
  inhibited: boolean
  /** For a vote or an XOR: how many of the inputs must hold a token. */
  guard?: string
}

/** One transition joins an AND's inputs, and an OR has one for each. NOR and NAND are the same with inhibitor arcs. */
export function transitionsOf(gate: Gate): PetriTransition[] {
  const { id: output, type } = gate
  const inputs = [...new Set(gate.inputs)]
  if (inputs.length === 0) return []
  const inhibited = type === 'not' || type === 'nand' || type === 'nor'
  if (type === 'or' || type === 'nand') return inputs.map((input) => ({ inputs: [input], output, inhibited }))
  if (type === 'and' || inhibited) return [{ inputs, output, inhibited }]
  return [{ inputs: gate.inputs, output, inhibited, guard: type === 'xor' ? 'odd' : gateLabel(gate) }]
}

/** The circle is at the top, on the axis. The caption is beneath it, or beside it where arcs come in from below. */
function placeFigure(node: TreeNode, model: string, isFed: boolean): Figure {
  const caption = captionOf(namedOf(node), CAPTION_WIDTH)
  const textWidth = Math.max(VALUE_WIDTH, ...caption.map(({ text, size }) => letteringWidth(text, size)))
  const width = isFed ? 2 * (RADIUS + 4 + textWidth) : textWidth
  const centre = { x: width / 2, y: RADIUS }
  const text = isFed ? { x: centre.x + RADIUS + 4, y: -2 } : { x: centre.x, y: 2 * RADIUS + 2 }
  const [textHeight, anchor] = [captionHeight(caption), isFed ? 'start' : 'middle'] as const
  const shapes: DrawnShape[] = [
    { path: circlePath(centre, RADIUS), fill: 'paper', stroke: node.role === 'unknown' ? 'dashed' : undefined },
  ]
  if (node.role === 'switch' && node.component?.failed) shapes.push({ path: circlePath(centre, 4), fill: 'ink' })
  const labels = placeCaption(caption, { x: text.x, y: text.y + textHeight / 2 }).map((label): Label => ({
    ...label,
    anchor,
  }))
  const isFolded = !isFed && !!node.gate?.inputs.length
  if (isFolded) labels.push({ text: '+', x: centre.x, y: centre.y + 5, size: 15 })
  return {
    key: node.key,
    kind: 'node',
    x: 0,
    y: 0,
    width,
    height: Math.max(text.y + textHeight + 14, 2 * RADIUS + APPROACH),
    shapes,
    labels,
    description: describeNode(node) + (isFolded ? ', with its inputs folded' : ''),
    item: itemOfNode(node, model),
    valueAt: { x: text.x, y: text.y + textHeight + 10, size: 11, anchor, style: 'bold' },
  }
}

function barFigure(key: string, { x, y }: Point, guard: string | undefined): Figure {
  return {
    key,
    kind: 'wire',
    x: x - BAR.width / 2,
    y: y - BAR.height / 2,
    width: BAR.width + (guard ? GUARD_WIDTH : 0),
    height: BAR.height,
    shapes: [{ path: boxPath({ x: 0, y: 0, ...BAR }), fill: 'ink' }],
    labels: guard ? [{ text: guard, x: BAR.width + 4, y: 6, size: 10, anchor: 'start' }] : [],
  }
}

function arcFigure(key: string, points: Point[], inhibits: boolean): Figure {
  return wireFigure(key, points, (own) => {
    const [before, tip] = own.slice(-2)
    if (!inhibits) return [arrowHead(before, tip)]
    return [{ path: circlePath(towards(tip, before, INHIBITOR_RADIUS), INHIBITOR_RADIUS), fill: 'paper' }]
  })
}

/** The nodes to draw, by id, and the gates among them whose inputs are drawn too. */
function chooseNodes(tree: UnrolledTree, folded: ReadonlySet<string>): { places: Map<string, TreeNode>; open: Gate[] } {
  const folds = new Set(folded)
  if (shownNodes(tree, folds).length > MOST_PLACES) for (const id of foldsToShow(tree, MOST_PLACES)) folds.add(id)
  const shown = shownNodes(tree, folds)
  const places = new Map<string, TreeNode>()
  for (const node of shown) if (!places.has(node.id) || node.role === 'gate') places.set(node.id, node)
  return {
    places,
    open: shown.flatMap(({ role, gate, id }) => (gate && role === 'gate' && !folds.has(id) ? gate : [])),
  }
}

/** The static Petri net of a tree: one place for each event however often it occurs, with tokens flowing upwards. */
export function drawPetriNet(tree: UnrolledTree, folded: ReadonlySet<string> = new Set()): Drawing {
  const { places, open } = chooseNodes(tree, folded)
  const openIds = new Set(open.map(({ id }) => id))
  const figures = Array.from(places, ([id, node]) =>
    placeFigure(node, tree.model, node.inputs.length > 0 && openIds.has(id)),
  )
  const indices = new Map([...places.keys()].map((id, index) => [id, index]))
  const placeOf = (id: string): number => indices.get(id) ?? 0

  // The layout runs down from the top, against the arcs. Its nodes are the places, and then the transitions.
  const nodes = figures.map(({ width, height }): LayerNode => ({ along: height, across: width }))
  const edges: LayerEdge[] = []
  const transitions = open.flatMap(transitionsOf).map((transition) => {
    const bar = nodes.push({ along: BAR.height, across: BAR.width + (transition.guard ? 2 * GUARD_WIDTH : 0) }) - 1
    const edge = edges.push([placeOf(transition.output), bar]) - 1
    for (const input of transition.inputs) edges.push([bar, placeOf(input)])
    return { ...transition, bar, edge }
  })
  const { centres, reaches, routes } = layOutInLayers(nodes, edges, GAPS)

  const pointOf = ({ along, across }: Extent): Point => ({ x: across, y: along })
  const upwards = (edge: number): Point[] => routes[edge].map(pointOf).reverse()
  const topOf = (place: number): Point => ({ x: centres[place].across, y: centres[place].along - reaches[place] })
  const placed = figures.map((figure, place) => ({
    ...figure,
    x: topOf(place).x - figure.width / 2,
    y: topOf(place).y,
  }))
  const arcs = transitions.flatMap(({ inputs, output, inhibited, guard, bar, edge }) => {
    const centre = pointOf(centres[bar])
    const ways = inputs.map((_input, at) => upwards(edge + 1 + at).slice(0, -1))
    ways.sort((a, b) => a[a.length - 1].x - b[b.length - 1].x)
    const feeds = ways.map((way, at) => {
      const tip = { x: centre.x + ((at + 0.5) / ways.length - 0.5) * BAR.width, y: centre.y + BAR.height / 2 }
      const under = { x: tip.x, y: centre.y + reaches[bar] + APPROACH }
      return arcFigure(`arc:${edge + 1 + at}`, [...way, under, tip], inhibited)
    })
    const { x, y } = topOf(placeOf(output))
    const fired = arcFigure(`arc:${edge}`, [centre, ...upwards(edge), { x, y: y + 2 * RADIUS }], false)
    return [...feeds, fired, barFigure(`bar:${bar}`, centre, guard)]
  })
  return drawingOf([...arcs, ...placed])
}
