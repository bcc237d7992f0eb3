import { LimitError } from '../../project/problems'
import type { Formula, FormulaNode } from '../kernel'
import type { Forest } from './forest'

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
  forest: Forest
}

/** What a build leaves, as plain data that can pass between threads. A refusal is kept so that it is not earned again. */
export type BuildOutcome = Built | { refusal: string }

/** Stands between the cache and each build, so that a host can share builds among its threads. */
export type BuildOverseer = (key: string, build: () => BuildOutcome) => BuildOutcome

function sizeOf(key: string, outcome: BuildOutcome): number {
  return key.length + ('refusal' in outcome ? 0 : outcome.forest.test.length)
}

/** The diagrams last used. */
export class DiagramCache {
  overseer: BuildOverseer = (_key, build) => build()
  private readonly outcomes = new Map<string, BuildOutcome>()
  private size = 0

  /** The one in a run's `cache`. */
  static within(store: Map<string, unknown>): DiagramCache {
    const kept = store.get(CACHE_KEY)
    const cache = kept instanceof DiagramCache ? kept : new DiagramCache()
    store.set(CACHE_KEY, cache)
    return cache
  }

  /** Oldest first. */
  entries(): Iterable<[key: string, outcome: BuildOutcome]> {
    return this.outcomes
  }

  has(key: string): boolean {
    return this.outcomes.has(key)
  }

  /** What is held under the key already stays, since its minimal sets hang on it. */
  keep(key: string, outcome: BuildOutcome): void {
    const held = this.outcomes.get(key)
    if (held === undefined) {
      this.size += sizeOf(key, outcome)
      this.makeRoom()
    }
    this.outcomes.delete(key)
    this.outcomes.set(key, held ?? outcome)
  }

  use(key: string, build: () => Built): Built {
    const outcome = this.outcomes.get(key) ?? this.overseer(key, () => attempt(build))
    this.keep(key, outcome)
    if ('refusal' in outcome) throw new LimitError(outcome.refusal)
    return outcome
  }

  private makeRoom(): void {
    for (const [key, outcome] of this.outcomes) {
      if (this.size <= GREATEST_SIZE && this.outcomes.size < GREATEST_COUNT) return
      this.outcomes.delete(key)
      this.size -= sizeOf(key, outcome)
    }
  }
}

function attempt(build: () => Built): BuildOutcome {
  try {
    return build()
  } catch (failure) {
    if (failure instanceof LimitError) return { refusal: failure.message }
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
  return DiagramCache.within(store).use(`${kind} ${eventCount} ${top} ${nodes.map(describe).join(' ')}`, build) as Kind
}
