import { LimitError } from '../../project/problems'
import type { Diagram, Formula, FormulaNode } from '../kernel'

const CACHE_KEY = 'decision diagrams'
const GREATEST_COUNT = 2000
/** In nodes and characters of keys. The newest entry stays, whatever its size. */
const GREATEST_SIZE = 8_000_000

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

type Entry = Diagram | LimitError

function sizeOf(key: string, entry: Entry): number {
  return key.length + (entry instanceof LimitError ? 0 : entry.nodeCount)
}

/** The diagrams last used. A refusal is kept too, so that it is not earned again at every edit. */
class DiagramCache {
  private readonly entries = new Map<string, Entry>()
  private size = 0

  use(key: string, build: () => Diagram): Diagram {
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

function attempt(build: () => Diagram): Entry {
  try {
    return build()
  } catch (failure) {
    if (failure instanceof LimitError) return failure
    throw failure
  }
}

/** Keyed by the whole structure, not by a hash of it, and by no value. */
export function cached(
  store: Map<string, unknown>,
  formula: Formula,
  nodeBudget: number,
  build: () => Diagram,
): Diagram {
  const kept = store.get(CACHE_KEY)
  const cache = kept instanceof DiagramCache ? kept : new DiagramCache()
  store.set(CACHE_KEY, cache)
  return cache.use(`${nodeBudget} ${formula.eventCount} ${formula.top} ${formula.nodes.map(describe).join(' ')}`, build)
}
