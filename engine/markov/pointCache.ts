/** Remembers what was computed at points of parameter space. It forgets all when full. */
export class PointCache<Value> {
  private readonly entries = new Map<number, { coordinates: number[]; value: Value }>()

  constructor(
    private readonly parameters: readonly number[],
    private readonly capacity: number,
  ) {}

  get(point: Float64Array, compute: () => Value): Value {
    const coordinates = this.parameters.map((index) => point[index])
    const key = coordinates.reduce((sum, x, at) => sum + Math.log(x + Number.MIN_VALUE) * Math.sqrt(4 * at + 2), 0)
    const known = this.entries.get(key)
    if (known?.coordinates.every((x, at) => x === coordinates[at])) return known.value
    if (this.entries.size >= this.capacity) this.entries.clear()
    const value = compute()
    this.entries.set(key, { coordinates, value })
    return value
  }
}
