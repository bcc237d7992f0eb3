import type { Named } from '../../project/types'
import { nameAndId } from '../../text/wording'
import { boxPath } from '../geometry'
import { captionOf, placeCaption, type CaptionLine } from '../lettering'
import type { Box, DrawnShape, Figure } from '../types'
import { drawSymbol, gateLabel, SYMBOL_HEIGHT, SYMBOL_WIDTH, type SymbolName } from './symbols'
import { itemOfNode, type TreeNode } from './unroll'

export const NODE_WIDTH = 106
const STEM = 4
/** What a node holds beneath its box. */
export const UNDER_BOX = STEM + SYMBOL_HEIGHT
const AXIS = NODE_WIDTH / 2

/** The texts of the triangles that join a node to another part of the drawing. */
export interface Transfers {
  /** The node is drawn as a transfer-in: its inputs are elsewhere. */
  into?: string
  /** The node carries a transfer-out: it is also used elsewhere. */
  outOf?: string
}

export function namedOf(node: TreeNode): Named {
  return node.gate ?? node.component ?? node
}

/** An edit leaves most gates and components as they were, and a frozen one cannot change. */
const knownCaptions = new WeakMap<Named, CaptionLine[]>()

export function captionOfNode(node: TreeNode): CaptionLine[] {
  const named = namedOf(node)
  const caption = knownCaptions.get(named) ?? captionOf(named, NODE_WIDTH - 6)
  if (Object.isFrozen(named)) knownCaptions.set(named, caption)
  return caption
}

function kindInWords({ role, gate, component }: TreeNode): string {
  if (gate)
    return role === 'loop' ? 'a loop: it feeds itself' : `${role === 'shared' ? 'shared ' : ''}${gateLabel(gate)} gate`
  if (role === 'switch') return `switch, ${component?.failed ? 'on' : 'off'}`
  if (role === 'model') return `stands for the model ${component?.model ?? '?'}`
  return role === 'event' ? 'basic event' : 'no gate or component has this id'
}

export function describeNode(node: TreeNode): string {
  const repeats = node.occurrences > 1 ? `, occurs ${node.occurrences} times` : ''
  return `${nameAndId(namedOf(node))}, ${kindInWords(node)}${repeats}${node.detached ? ', detached from the top' : ''}`
}

function symbolOf({ role, gate, component, occurrences }: TreeNode, { into }: Transfers): SymbolName {
  if (role === 'loop') return { kind: 'loop' }
  if (role === 'shared' || into !== undefined) return { kind: 'transfer', text: into }
  if (gate) return { kind: gate.type, text: gate.type === 'atLeast' ? `${gate.k ?? '?'}/${gate.inputs.length}` : '' }
  if (role === 'model') return { kind: 'transfer', text: 'M' }
  if (role === 'switch')
    return { kind: 'house', text: component?.failed === undefined ? '?' : component.failed ? 'on' : 'off' }
  if (role === 'unknown') return { kind: 'unknown' }
  return { kind: 'event', text: occurrences > 1 ? `×${occurrences}` : '' }
}

/** All of a node but its caption. */
type Look = Pick<Figure, 'shapes' | 'labels' | 'valueAt'>

function lookOf(name: SymbolName, boxHeight: number, isLoose: boolean, outOf: string | undefined): Look {
  const top = boxHeight + STEM
  const symbols = [drawSymbol(name, AXIS, top)]
  const shapes: DrawnShape[] = [
    {
      path: boxPath({ x: 0, y: 0, width: NODE_WIDTH, height: boxHeight }, 2),
      fill: 'paper',
      stroke: isLoose ? 'dashed' : undefined,
    },
    { path: `M${AXIS} ${boxHeight}v${STEM}` },
  ]
  if (outOf !== undefined) {
    const apex = AXIS - SYMBOL_WIDTH - 4
    shapes.push({ path: `M${AXIS} ${boxHeight + STEM / 2}H${apex}V${top}` })
    symbols.push(drawSymbol({ kind: 'transfer', text: outOf }, apex, top))
  }
  return {
    shapes: [...shapes, ...symbols.flatMap((symbol) => symbol.shapes)],
    labels: symbols.flatMap(({ label }) => label ?? []),
    valueAt: { x: AXIS + SYMBOL_WIDTH / 2 + 2, y: top + 16, size: 11, anchor: 'start', style: 'bold' },
  }
}

/**
 * Makes the figures of one drawing. Thousands of nodes have a handful of looks, which they share. `box` is the box that
 * holds the caption; the symbol hangs beneath it.
 */
export function nodeFigures(
  model: string,
): (node: TreeNode, box: Box, caption: CaptionLine[], transfers: Transfers) => Figure {
  const looks = new Map<string, Look>()
  return (node, { x, y, width, height }, caption, transfers) => {
    const [name, isLoose] = [symbolOf(node, transfers), node.detached || node.role === 'unknown']
    const key = `${name.kind} ${name.text} ${height} ${isLoose} ${transfers.outOf}`
    const look = looks.get(key) ?? lookOf(name, height, isLoose, transfers.outOf)
    looks.set(key, look)
    return {
      key: node.key,
      kind: 'node',
      x,
      y,
      width,
      height: height + UNDER_BOX,
      shapes: look.shapes,
      labels: placeCaption(caption, { x: AXIS, y: height / 2 }).concat(look.labels),
      description: describeNode(node),
      item: itemOfNode(node, model),
      valueAt: look.valueAt,
    }
  }
}
