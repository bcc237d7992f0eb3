import type { ItemRef } from '../../project/problems'
import type { Component, FaultTree, Gate } from '../../project/types'

/** A gate is a `gate` where it first occurs. Elsewhere it is `shared`, or a `loop` if it stands under itself. */
export type TreeRole = 'gate' | 'shared' | 'loop' | 'event' | 'switch' | 'model' | 'unknown'

/** One occurrence of a gate or an event. */
export interface TreeNode {
  key: string
  id: string
  role: TreeRole
  gate?: Gate
  component?: Component
  parent?: TreeNode
  /** Its place among its parent's inputs. */
  index: number
  depth: number
  inputs: TreeNode[]
  /** How many nodes lie under it. */
  beneath: number
  /** How often its id occurs in the tree. */
  occurrences: number
  /** It does not lead to the top. */
  detached: boolean
}

export interface UnrolledTree {
  model: string
  /** The top, then the heads of the detached branches. */
  roots: TreeNode[]
  /** Each node before its inputs, from left to right. */
  nodes: TreeNode[]
  /** Where each id first occurs. */
  homes: Map<string, TreeNode>
}

/** Every gate's inputs are drawn once, so the gate and a position name one occurrence. */
export function inputKey(gate: string, index: number): string {
  return `${index}:${gate}`
}

function firstById<Item extends { id: string }>(items: readonly Item[]): Map<string, Item> {
  const found = new Map<string, Item>()
  for (let index = items.length - 1; index >= 0; index--) found.set(items[index].id, items[index])
  return found
}

function roleOfComponent(component: Component | undefined): TreeRole {
  if (!component) return 'unknown'
  return component.kind === 'switch' || component.kind === 'model' ? component.kind : 'event'
}

/** Turns any set of gates, finished or not, into a forest that can be drawn or listed. */
export function unrollTree(components: readonly Component[], tree: FaultTree): UnrolledTree {
  const [gates, events] = [firstById(tree.gates), firstById(components)]
  const unrolled: UnrolledTree = { model: tree.id, roots: [], nodes: [], homes: new Map() }
  const { roots, nodes, homes } = unrolled
  const open = new Set<string>()

  function add(id: string, parent: TreeNode | undefined, detached: boolean): TreeNode {
    const [gate, home] = [gates.get(id), homes.get(id)]
    const component = gate ? undefined : events.get(id)
    const role = !gate ? roleOfComponent(component) : !home ? 'gate' : open.has(id) ? 'loop' : 'shared'
    const index = parent?.inputs.length ?? 0
    const key = parent ? inputKey(parent.id, index) : `root:${id}`
    const depth = parent ? parent.depth + 1 : 0
    const node: TreeNode = {
      key,
      id,
      role,
      gate,
      component,
      parent,
      index,
      depth,
      inputs: [],
      beneath: 0,
      occurrences: 1,
      detached,
    }
    if (home) home.occurrences++
    else homes.set(id, node)
    if (role === 'gate') open.add(id)
    ;(parent?.inputs ?? roots).push(node)
    nodes.push(node)
    return node
  }

  function addBranch(id: string, detached: boolean): void {
    let node: TreeNode | undefined = add(id, undefined, detached)
    while (node) {
      const next: string | undefined = node.role === 'gate' ? node.gate?.inputs[node.inputs.length] : undefined
      if (next !== undefined) {
        node = add(next, node, detached)
        continue
      }
      if (node.role === 'gate') open.delete(node.id)
      if (node.parent) node.parent.beneath += node.beneath + 1
      node = node.parent
    }
  }

  if (tree.top) addBranch(tree.top, false)
  const stray = tree.gates.filter(({ id }) => !homes.has(id))
  const fed = new Set(stray.flatMap(({ inputs }) => inputs))
  // Heads first; what is then left hangs from a loop, which has no head.
  for (const { id } of [...stray.filter(({ id }) => !fed.has(id)), ...stray]) if (!homes.has(id)) addBranch(id, true)
  for (const node of nodes) node.occurrences = homes.get(node.id)?.occurrences ?? 1
  return unrolled
}

/** The gate or component that a node stands for; nothing for an unknown input. */
export function itemOfNode(node: TreeNode, model: string): ItemRef | undefined {
  if (node.gate) return { kind: 'gate', id: node.id, model }
  return node.component && { kind: 'component', id: node.id }
}

/** The nodes that are not under a folded gate, each before its inputs. */
export function shownNodes({ nodes }: UnrolledTree, folded: ReadonlySet<string>): TreeNode[] {
  const shown: TreeNode[] = []
  for (let at = 0; at < nodes.length; at += folded.has(nodes[at].id) ? nodes[at].beneath + 1 : 1) shown.push(nodes[at])
  return shown
}

/** The gates to fold so that about `mostNodes` show, level by level from the top. The top itself stays open. */
export function foldsToShow({ roots }: UnrolledTree, mostNodes: number): Set<string> {
  const folded = new Set<string>()
  const queue = [...roots]
  let shown = roots.length
  let isFull = false
  for (const node of queue) {
    if (node.inputs.length === 0) continue
    isFull ||= node !== roots[0] && shown + node.inputs.length > mostNodes
    if (isFull) folded.add(node.id)
    shown += node.inputs.length
    for (const input of node.inputs) queue.push(input)
  }
  return folded
}
