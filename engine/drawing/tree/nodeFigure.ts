import type { Named } from '../../project/types'
import { boxPath } from '../geometry'
import { captionOf, nameAndId, placeCaption, type CaptionLine } from '../lettering'
import type { Box, Figure, Label, DrawnShape } from '../types'
import { gateLabel, SYMBOL_HEIGHT, SYMBOL_WIDTH, treeSymbols, type TreeSymbol } from './symbols'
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

export function captionOfNode(node: TreeNode): CaptionLine[] {
  return captionOf(namedOf(node), NODE_WIDTH - 6)
}

function kindInWords({ role, gate, component }: TreeNode): string {
  if (gate)
    return role === 'loop' ? 'a loop: it feeds itself' : `${role === 'shared' ? 'shared ' : ''}${gateLabel(gate)} gate`
  if (role === 'switch') return `switch, ${component?.failed ? 'on' : 'off'}`
  if (role === 'model') return `stands for the model ${component?.model ?? '?'}`
  return role === 'event' ? 'basic event' : 'no gate or component has this id'
}

export function describeNode(node: TreeNode): string {
  const notes = [node.occurrences > 1 && `occurs ${node.occurrences} times`, node.detached && 'detached from the top']
  return [nameAndId(namedOf(node)), kindInWords(node), ...notes].filter(Boolean).join(', ')
}

function symbolOf(node: TreeNode, top: number, transfers: Transfers): TreeSymbol {
  const symbols = treeSymbols(AXIS, top)
  if (node.role === 'loop') return symbols.transfer('loop', 'dashed')
  if (node.role === 'shared' || transfers.into !== undefined) return symbols.transfer(transfers.into ?? '')
  if (node.gate) return symbols.gate(node.gate)
  if (node.role === 'model') return symbols.transfer('M')
  if (node.role === 'switch') return symbols.house(node.component?.failed)
  return node.role === 'event' ? symbols.event(node.occurrences) : symbols.unknown()
}

/** `box` is the box that holds the caption; the symbol hangs beneath it. */
export function nodeFigure(
  node: TreeNode,
  model: string,
  box: Box,
  caption: CaptionLine[],
  transfers: Transfers,
): Figure {
  const symbolTop = box.height + STEM
  const symbol = symbolOf(node, symbolTop, transfers)
  const isLoose = node.detached || node.role === 'unknown'
  const shapes: DrawnShape[] = [
    { path: boxPath({ ...box, x: 0, y: 0 }, 2), fill: 'paper', stroke: isLoose ? 'dashed' : undefined },
    { path: `M${AXIS} ${box.height}v${STEM}` },
    ...symbol.shapes,
  ]
  const labels: Label[] = placeCaption(caption, { x: AXIS, y: box.height / 2 })
  if (symbol.text) labels.push({ ...symbol.text, x: AXIS })
  if (transfers.outOf !== undefined) {
    const apex = AXIS - SYMBOL_WIDTH - 1
    const { shapes: triangle, text } = treeSymbols(apex, symbolTop).transfer(transfers.outOf)
    shapes.push({ path: `M${AXIS} ${box.height + STEM / 2}H${apex}V${symbolTop}` }, ...triangle)
    if (text) labels.push({ ...text, x: apex })
  }
  return {
    key: node.key,
    kind: 'node',
    ...box,
    height: box.height + UNDER_BOX,
    shapes,
    labels,
    description: describeNode(node),
    item: itemOfNode(node, model),
    valueAt: { x: AXIS + SYMBOL_WIDTH / 2 + 2, y: symbolTop + 16, size: 11, anchor: 'start', style: 'bold' },
  }
}
