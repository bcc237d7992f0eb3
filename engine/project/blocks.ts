import type { Block } from './types'

/** A block's path is its index in each group from the root down, such as `0.2`. The root's is empty. */
export function childPath(path: string, index: number): string {
  return path === '' ? String(index) : `${path}.${index}`
}

export function stepsOf(path: string): number[] {
  return path === '' ? [] : path.split('.').map(Number)
}

/** The path of the group that holds a block, and the block's index in it. Nothing for the root. */
export function holderOf(path: string): { path: string; index: number } | undefined {
  const steps = stepsOf(path)
  const index = steps.pop()
  return index === undefined ? undefined : { path: steps.join('.'), index }
}

export type BlockGroup = Exclude<Block, string>
export type BlockForm = 'component' | 'series' | 'parallel' | 'atLeast' | 'network'

export function formOfBlock(block: Block): BlockForm {
  if (typeof block === 'string') return 'component'
  return 'series' in block ? 'series' : 'parallel' in block ? 'parallel' : 'network' in block ? 'network' : 'atLeast'
}

/** The group's own list, but for a network, whose members are its links' blocks. */
export function membersOf(block: Block): Block[] {
  if (typeof block === 'string') return []
  if ('network' in block) return block.network.map((link) => link.block)
  return 'series' in block ? block.series : 'parallel' in block ? block.parallel : block.of
}

export function blockAt(root: Block | undefined, path: string): Block | undefined {
  return stepsOf(path).reduce<Block | undefined>(
    (block, index) => (block === undefined ? block : membersOf(block)[index]),
    root,
  )
}

/** Every block with its path, each group before its members. */
export function listBlocks(block: Block | undefined, path = ''): { block: Block; path: string }[] {
  if (block === undefined) return []
  return [{ block, path }, ...membersOf(block).flatMap((member, index) => listBlocks(member, childPath(path, index)))]
}

/** `in`, `out`, and the others in the order of the links. */
export function junctionsOf(links: readonly { from: string; to: string }[]): string[] {
  return [...new Set(['in', 'out', ...links.flatMap(({ from, to }) => [from, to])])]
}

/** `j1`, `j2` …: the first that the network does not have. */
export function freeJunction(links: readonly { from: string; to: string }[]): string {
  const taken = new Set(junctionsOf(links))
  let count = 1
  while (taken.has(`j${count}`)) count++
  return `j${count}`
}
