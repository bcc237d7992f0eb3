/** A growing list of 32-bit integers. */
export class IntList {
  /** Valid up to `length`, and replaced when the list grows. */
  items: Int32Array = new Int32Array(16)
  length = 0

  push(item: number): void {
    if (this.length === this.items.length) this.items = enlarged(this.items, 2 * this.length)
    this.items[this.length++] = item
  }

  /** Adds `count` zeros, to be filled in through `items`. */
  extend(count: number): void {
    this.length += count
    if (this.length > this.items.length) this.items = enlarged(this.items, 2 * this.length)
  }

  view(): Int32Array {
    return this.items.subarray(0, this.length)
  }
}

export function enlarged(items: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length)
  larger.set(items)
  return larger
}
