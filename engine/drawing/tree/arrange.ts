import { hierarchy, tree as tidyTree, type HierarchyNode } from 'd3-hierarchy'
import { captionHeight, type CaptionLine } from '../lettering'
import type { Box, Figure } from '../types'
import { captionOfNode, NODE_WIDTH, nodeFigures, UNDER_BOX, type Transfers } from './nodeFigure'
import type { TreeNode } from './unroll'

export const NODE_PITCH = NODE_WIDTH + 8
/** Leaves room for the number beside the last symbol of a row. */
export const TREE_MARGIN = 18
const LEVEL_GAP = 14
const BOX_PADDING = 3

export interface PlacedNode {
  node: TreeNode
  caption: CaptionLine[]
  /** The box of its caption. */
  box: Box
  /** The x of each input's axis. */
  inputsAt: number[]
}

/** Linked here, because `hierarchy` takes quadratic time over a deep tree to find heights that the layout never reads. */
function forestOf(roots: TreeNode[], inputsOf: (node: TreeNode) => TreeNode[]): HierarchyNode<TreeNode | undefined> {
  const single = (node?: TreeNode): HierarchyNode<TreeNode | undefined> => hierarchy(node, () => undefined)
  const queue = [single()]
  for (const parent of queue) {
    const inputs = parent.data ? inputsOf(parent.data) : roots
    if (inputs.length === 0) continue
    parent.children = inputs.map((input) => Object.assign(single(input), { parent, depth: parent.depth + 1 }))
    for (const child of parent.children) queue.push(child)
  }
  return queue[0]
}

/** A tidy tree (Reingold and Tilford), top down, each level as high as its longest caption needs. */
export function arrangeTree(
  roots: TreeNode[],
  inputsOf: (node: TreeNode) => TreeNode[],
  captionFor: (node: TreeNode) => CaptionLine[] = captionOfNode,
): PlacedNode[] {
  const laid = tidyTree<TreeNode | undefined>()
    .nodeSize([NODE_PITCH, 1])
    .separation((a, b) => (a.parent === b.parent ? 1 : 1.1))(forestOf(roots, inputsOf))
  const placed: PlacedNode[] = []
  let [level, top]: [PlacedNode[], number] = [[], 0]
  const closeLevel = (): void => {
    const tallest = level.reduce((most, { caption }) => Math.max(most, captionHeight(caption)), 0)
    const height = Math.ceil(tallest) + 2 * BOX_PADDING
    for (const { box } of level) Object.assign(box, { y: top, height })
    top += height + UNDER_BOX + LEVEL_GAP
    level = []
  }
  let depth = 1
  for (const { data: node, x, children = [], depth: own } of laid) {
    if (!node) continue
    if (own > depth) closeLevel()
    depth = own
    const box = { x: Math.round(x) - NODE_WIDTH / 2, y: 0, width: NODE_WIDTH, height: 0 }
    const entry = { node, caption: captionFor(node), box, inputsAt: children.map((input) => Math.round(input.x)) }
    level.push(entry)
    placed.push(entry)
  }
  closeLevel()
  return placed
}

/** The stem under a gate, the bar across, and a drop to each input. */
function wireToInputs({ node, box, inputsAt }: PlacedNode): Figure {
  const [left, right, half] = [inputsAt[0], inputsAt[inputsAt.length - 1], LEVEL_GAP / 2]
  const drops = inputsAt.map((x) => `M${x - left} ${half}v${half}`).join('')
  return {
    key: `wire:${node.key}`,
    kind: 'wire',
    x: left,
    y: box.y + box.height + UNDER_BOX,
    width: right - left,
    height: LEVEL_GAP,
    shapes: [{ path: `M${box.x + NODE_WIDTH / 2 - left} 0v${half}M0 ${half}H${right - left}${drops}` }],
    labels: [],
  }
}

function detachedFlag({ node, box }: PlacedNode): Figure {
  const label = { text: 'Detached', x: NODE_WIDTH / 2, y: 9, size: 10, style: 'muted' } as const
  return { key: `flag:${node.key}`, kind: 'wire', ...box, y: box.y - 12, height: 12, shapes: [], labels: [label] }
}

export function treeFigures(placed: PlacedNode[], model: string, transfersOf: (node: TreeNode) => Transfers): Figure[] {
  const figureOf = nodeFigures(model)
  return [
    ...placed.filter(({ inputsAt }) => inputsAt.length > 0).map(wireToInputs),
    ...placed.filter(({ node }) => node.detached && !node.parent).map(detachedFlag),
    ...placed.map(({ node, box, caption }) => figureOf(node, box, caption, transfersOf(node))),
  ]
}
