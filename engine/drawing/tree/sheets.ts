import type { FaultTree, Project } from '../../project/types'
import { nameAndId } from '../../text/wording'
import { boundsOf, drawingOf } from '../geometry'
import type { CaptionLine } from '../lettering'
import type { Sheet, Size } from '../types'
import { arrangeTree, NODE_PITCH, TREE_MARGIN, treeFigures, type PlacedNode } from './arrange'
import { captionOfNode, namedOf, UNDER_BOX, type Transfers } from './nodeFigure'
import { unrollTree, type TreeNode } from './unroll'

const DETACHED_FLAG_HEIGHT = 12
const FEWEST_IN_ROW = 3

/** Cuts a tree into pieces that each fit a page. A gate with more inputs than a row holds is continued in another. */
class Splitter {
  /** The stand-ins for the inputs of a gate that did not fit its row. */
  readonly continuations = new Set<TreeNode>()
  private readonly rows = new Map<TreeNode, TreeNode[]>()
  private readonly captions = new Map<TreeNode, CaptionLine[]>()
  private readonly mostInRow: number

  constructor(private readonly page: Size) {
    this.mostInRow = Math.max(FEWEST_IN_ROW, Math.floor((page.width - 2 * TREE_MARGIN) / NODE_PITCH))
  }

  /** Opens gates level by level for as long as the piece fits. A branch that fits a page is never cut. */
  pieceFrom(root: TreeNode): PlacedNode[] {
    const open = new Set([root])
    const queue = [...this.rowOf(root)]
    for (const node of queue) {
      if (node.inputs.length === 0 || this.continuations.has(node)) continue
      const whole = this.gatesIfWhole(node)
      const opened = whole ?? [node]
      for (const gate of opened) open.add(gate)
      if (!this.fits(this.arrange(root, open))) for (const gate of opened) open.delete(gate)
      else if (!whole) queue.push(...this.rowOf(node))
    }
    return this.arrange(root, open)
  }

  private arrange(root: TreeNode, open: ReadonlySet<TreeNode>): PlacedNode[] {
    return arrangeTree(
      [root],
      (node) => (open.has(node) ? this.rowOf(node) : []),
      (node) => this.captionOf(node, root),
    )
  }

  /** The gates of a branch, if all of it fits one page. */
  private gatesIfWhole(head: TreeNode): TreeNode[] | undefined {
    if (head.beneath > (this.mostInRow * this.page.height) / UNDER_BOX) return undefined
    const gates = [head]
    for (const { inputs } of gates) {
      if (inputs.length > this.mostInRow) return undefined
      gates.push(...inputs.filter((input) => input.inputs.length > 0))
    }
    return this.fits(this.arrange(head, new Set(gates))) ? gates : undefined
  }

  private fits(placed: PlacedNode[]): boolean {
    const { width, height } = boundsOf(placed.map(({ box }) => box))
    const margins = 2 * TREE_MARGIN
    return width + margins <= this.page.width && height + UNDER_BOX + DETACHED_FLAG_HEIGHT + margins <= this.page.height
  }

  private rowOf(node: TreeNode): TreeNode[] {
    if (node.inputs.length <= this.mostInRow) return node.inputs
    const known = this.rows.get(node)
    if (known) return known
    const inputs = node.inputs.slice(this.mostInRow - 1)
    const rest = { ...node, key: `rest:${inputs[0].key}`, parent: node, inputs }
    this.continuations.add(rest)
    const row = [...node.inputs.slice(0, this.mostInRow - 1), rest]
    this.rows.set(node, row)
    return row
  }

  private captionOf(node: TreeNode, root: TreeNode): CaptionLine[] {
    const caption = this.captions.get(node) ?? captionOfNode(node)
    this.captions.set(node, caption)
    if (!this.continuations.has(node)) return caption
    if (node === root) return [...caption, { text: '(continued)', size: 10, style: 'muted' }]
    return [{ text: `${node.inputs.length} more inputs`, size: 11, style: 'muted' }]
  }
}

/** A whole tree at full size, in as many pieces as it takes for each to fit the page. */
export function drawTreeSheets(project: Project, tree: FaultTree, page: Size): Sheet[] {
  const { roots, homes } = unrollTree(project.components, tree)
  const splitter = new Splitter(page)
  const pieces: PlacedNode[][] = []
  /** For each gate, the piece that shows its inputs. */
  const numbers = new Map<TreeNode | undefined, number>()
  const heads = [...roots]
  for (const head of heads) {
    const piece = splitter.pieceFrom(head)
    pieces.push(piece)
    for (const { node, inputsAt } of piece) {
      if (inputsAt.length === 0 && node.inputs.length > 0) heads.push(node)
      else numbers.set(node, pieces.length)
    }
  }

  return pieces.map((piece, index) => {
    const [number, head] = [index + 1, heads[index]]
    const numberOf = (node: TreeNode | undefined): string => (pieces.length > 1 ? String(numbers.get(node)) : '')
    const transfersOf = (node: TreeNode): Transfers => {
      if (node.role === 'shared') return { into: numberOf(homes.get(node.id)) }
      if (node.role !== 'gate') return {}
      if (numbers.get(node) !== number) return { into: numberOf(node) }
      return node.occurrences > 1 || (node === head && node.parent) ? { outOf: numberOf(node) } : {}
    }
    // A stand-in for some of a gate's inputs has no probability of its own.
    const standIns = new Set(
      piece.flatMap(({ node }) => (node !== head && splitter.continuations.has(node) ? node.key : [])),
    )
    const figures = treeFigures(piece, tree.id, transfersOf).map((figure) =>
      standIns.has(figure.key) ? { ...figure, item: undefined } : figure,
    )
    const title = nameAndId(namedOf(head)) + (splitter.continuations.has(head) ? ', continued' : '')
    return { number, title, drawing: drawingOf(figures, TREE_MARGIN) }
  })
}
