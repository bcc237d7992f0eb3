import { boxPath, drawingOf } from '../geometry'
import type { Drawing, Figure } from '../types'
import { arrangeTree, TREE_MARGIN, treeFigures, type PlacedNode } from './arrange'
import { UNDER_BOX } from './nodeFigure'
import { SYMBOL_WIDTH } from './symbols'
import type { UnrolledTree } from './unroll'

/** The key of a folded gate's tag is this, followed by the key of the gate. */
export const FOLD_TAG = 'fold:'

function foldTag({ node, box }: PlacedNode): Figure {
  const [width, height] = [38, 12]
  return {
    key: FOLD_TAG + node.key,
    kind: 'node',
    x: box.x + (box.width + SYMBOL_WIDTH) / 2 + 2,
    y: box.y + box.height + UNDER_BOX - 9,
    width,
    height,
    shapes: [{ path: boxPath({ x: 0, y: 0, width, height }, 6), fill: 'tint' }],
    labels: [{ text: `+${node.beneath}`, x: width / 2, y: 9.5, size: 10 }],
    description: `${node.beneath} folded under ${node.id}`,
  }
}

export function drawTree(tree: UnrolledTree, folded: ReadonlySet<string> = new Set()): Drawing {
  const placed = arrangeTree(tree.roots, (node) => (folded.has(node.id) ? [] : node.inputs))
  const figures = treeFigures(placed, tree.model, ({ role, occurrences }) =>
    role === 'gate' && occurrences > 1 ? { outOf: '' } : {},
  )
  const tags = placed.filter(({ node }) => node.beneath > 0 && folded.has(node.id)).map(foldTag)
  return drawingOf([...figures, ...tags], TREE_MARGIN)
}
