interface Entry<T> {
  priority: number
  arrival: number
  item: T
}

function precedes<T>(a: Entry<T>, b: Entry<T>): boolean {
  return a.priority < b.priority || (a.priority === b.priority && a.arrival < b.arrival)
}

/** A binary heap: least priority first, and equals in their order of arrival. */
export class Queue<T> {
  private readonly heap: Entry<T>[] = []
  private arrivals = 0

  push(item: T, priority: number): void {
    const { heap } = this
    const entry = { priority, arrival: this.arrivals++, item }
    let place = heap.length
    while (place > 0) {
      const parent = (place - 1) >> 1
      if (!precedes(entry, heap[parent])) break
      heap[place] = heap[parent]
      place = parent
    }
    heap[place] = entry
  }

  get size(): number {
    return this.heap.length
  }

  /** Drops all but the first `count`, and returns the priority of the last one kept. A sorted array is a heap. */
  keepFirst(count: number): number {
    this.heap.sort((a, b) => (precedes(a, b) ? -1 : 1)).length = count
    return this.heap[count - 1].priority
  }

  pop(): T | undefined {
    const { heap } = this
    const last = heap.pop()
    if (last === undefined || heap.length === 0) return last?.item
    const first = heap[0]
    let place = 0
    for (let child = 1; child < heap.length; child = 2 * place + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++
      if (!precedes(heap[child], last)) break
      heap[place] = heap[child]
      place = child
    }
    heap[place] = last
    return first.item
  }
}
