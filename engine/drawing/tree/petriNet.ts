import { Graph, layout } from '@dagrejs/dagre'
import type { Gate } from '../../project/types'
import { arrowHead, boxPath, circlePath, drawingOf, towards, wireFigure } from '../geometry'
import { captionHeight, captionOf, letteringWidth, placeCaption } from '../lettering'
import type { Drawing, Figure, Label, Point, DrawnShape } from '../types'
import { describeNode, namedOf } from './nodeFigure'
import { gateLabel } from './symbols'
import { foldsToShow, itemOfNode, shownNodes, type TreeNode, type UnrolledTree } from './unroll'

/** The layered layout is slow, and recursive, so a net is folded down to this size. */
const MOST_PLACES = 160
const RADIUS = 12
const CAPTION_WIDTH = 84
const VALUE_WIDTH = 48
/** The upright end of an arc, which holds its arrow. */
const APPROACH = 9
const BAR = { width: 34, height: 5 }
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
  const caption = captionOf(namedOf(node), CAPTION_WIDTH, 3)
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
    height: text.y + textHeight + 14,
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
    width: BAR.width + (guard ? 48 : 0),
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
  const graph = new Graph({ multigraph: true })
  graph.setGraph({ rankdir: 'TB', nodesep: 12, edgesep: 12, ranksep: 22, ranker: 'tight-tree' })
  const placeName = (id: string): string => `place:${id}`
  const figures = new Map<string, Figure>()
  for (const [id, node] of places) {
    const figure = placeFigure(node, tree.model, node.inputs.length > 0 && openIds.has(id))
    figures.set(id, figure)
    graph.setNode(placeName(id), { width: figure.width, height: figure.height })
  }
  const transitions = open.flatMap(transitionsOf)
  transitions.forEach(({ inputs, output }, index) => {
    graph.setNode(`bar:${index}`, { ...BAR })
    graph.setEdge(placeName(output), `bar:${index}`, {})
    inputs.forEach((input, at) => graph.setEdge(`bar:${index}`, placeName(input), {}, String(at)))
  })
  if (figures.size > 0) layout(graph)

  // An arc runs upright through each row that it passes, and slants only between rows, so it crosses no caption.
  const centreOf = (name: string): Point => ({ x: graph.node(name).x ?? 0, y: graph.node(name).y ?? 0 })
  const reaches = new Map<number, number>()
  for (const name of graph.nodes()) {
    const { y } = centreOf(name)
    reaches.set(y, Math.max(reaches.get(y) ?? 0, graph.node(name).height / 2))
  }
  const edgeOfRow = ({ x, y }: Point, direction: number): Point => ({ x, y: y + direction * (reaches.get(y) ?? 0) })
  const topOf = (id: string): Point => edgeOfRow(centreOf(placeName(id)), -1)
  const passes = (from: string, to: string, name?: string): Point[] => {
    const points: Point[] = graph.edge(from, to, name).points ?? []
    const inRows = points.slice(1, -1).filter(({ y }) => reaches.has(y))
    return inRows.reverse().flatMap((point) => [edgeOfRow(point, 1), edgeOfRow(point, -1)])
  }
  const placed = Array.from(figures, ([id, figure]) => ({
    ...figure,
    x: topOf(id).x - figure.width / 2,
    y: topOf(id).y,
  }))
  const arcs = transitions.flatMap(({ inputs, output, inhibited, guard }, index) => {
    const name = `bar:${index}`
    const bar = centreOf(name)
    const routes = inputs.map((input, at) => [topOf(input), ...passes(name, placeName(input), String(at))])
    routes.sort((a, b) => a[a.length - 1].x - b[b.length - 1].x)
    const feeds = routes.map((route, at) => {
      const tip = { x: bar.x + ((at + 0.5) / routes.length - 0.5) * BAR.width, y: bar.y + BAR.height / 2 }
      return arcFigure(`arc:${index}:${at}`, [...route, { ...tip, y: tip.y + APPROACH }, tip], inhibited)
    })
    const tip = { x: topOf(output).x, y: topOf(output).y + 2 * RADIUS }
    const under = { x: tip.x, y: Math.max(tip.y + APPROACH, edgeOfRow(centreOf(placeName(output)), 1).y) }
    const route = [bar, ...passes(placeName(output), name), under, tip]
    return [...feeds, arcFigure(`arc:${index}`, route, false), barFigure(name, bar, guard)]
  })
  return drawingOf([...arcs, ...placed])
}
