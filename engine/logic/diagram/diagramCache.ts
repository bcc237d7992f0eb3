import { LimitError } from '../../project/problems'
import type { Formula, FormulaNode } from '../kernel'

const CACHE_KEY = 'decision diagrams'
const GREATEST_COUNT = 50_000
/** In nodes and characters of keys: room for a large tree and the diagrams of its gates. The newest entry stays, whatever its size. */
const GREATEST_SIZE = 16_000_000

function describe(node: FormulaNode): string {
  switch (node.type) {
    case 'event':
      return String(node.event)
    case 'constant':
      return String(node.failed)
    case 'network':
      return `network${node.links.map(({ from, to, fails, oneWay }) => `${from}${oneWay ? '>' : '-'}${to}:${fails}`).join()}`
    case 'atLeast':
      return `${node.k}of${node.inputs.join()}`
    default:
      return node.type + node.inputs.join()
  }
}

/** A diagram, or bounds in its place. */
interface Built {
  readonly nodeCount: number
}

type Entry = Built | LimitError

function sizeOf(key: string, entry: Entry): number {
  return key.length + (entry instanceof LimitError ? 0 : entry.nodeCount)
}

/** The diagrams last used. A refusal is kept too, so that it is not earned again at every edit. */
class DiagramCache {
  private readonly entries = new Map<string, Entry>()
  private size = 0

  use(key: string, build: () => Built): Built {
    let entry = this.entries.get(key)
    if (entry === undefined) {
      entry = attempt(build)
      this.size += sizeOf(key, entry)
      this.makeRoom()
    }
    this.entries.delete(key)
    this.entries.set(key, entry)
    if (entry instanceof LimitError) throw entry
    return entry
  }

  private makeRoom(): void {
    for (const [key, entry] of this.entries) {
      if (this.size <= GREATEST_SIZE && this.entries.size < GREATEST_COUNT) return
      this.entries.delete(key)
      this.size -= sizeOf(key, entry)
    }
  }
}

function attempt(build: () => Built): Entry {
  try {
    return build()
  } catch (failure) {
    if (failure instanceof LimitError) return failure
    throw failure
  }
}

/** Keyed by the whole structure, not by a hash of it, and by no value. `kind` tells apart what is built from one formula. */
export function cached<Kind extends Built>(
  store: Map<string, unknown> | undefined,
  kind: string,
  { eventCount, top, nodes }: Formula,
  build: () => Kind,
): Kind {
  if (!store) return build()
  const kept = store.get(CACHE_KEY)
  const cache = kept instanceof DiagramCache ? kept : new DiagramCache()
  store.set(CACHE_KEY, cache)
  return cache.use(`${kind} ${eventCount} ${top} ${nodes.map(describe).join(' ')}`, build) as Kind
}
