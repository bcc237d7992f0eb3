/**
 * Adds amounts to ranges of places, each in constant time, then gives every place's total. Running sums of differences
 * would do that too, but lose small totals to cancellation. Here a range is split at the highest bit in which its ends
 * differ, into a part that runs up to the end of an aligned block and a part that runs from the start of the next.
 */
export class RangeSums {
  private readonly marks: Float64Array
  private places = 0

  constructor(greatestLength: number) {
    this.marks = new Float64Array((33 - Math.clz32(greatestLength)) * greatestLength)
  }

  reset(places: number): void {
    this.places = places
    this.marks.fill(0, 0, (33 - Math.clz32(places)) * places)
  }

  /** Both ends are included. */
  add(first: number, last: number, amount: number): void {
    if (first > last) return
    const row = (32 - Math.clz32(first ^ last)) * this.places
    this.marks[row + first] += amount
    if (first !== last) this.marks[row + last] += amount
  }

  /** Valid for the first `places` entries, until the next reset. */
  totals(): Float64Array {
    const { marks, places } = this
    for (let row = 1, block = 1; block < places; row++, block *= 2) {
      for (let middle = block; middle < places; middle += 2 * block) {
        let sum = 0
        for (let place = middle - block; place < middle; place++) {
          sum += marks[row * places + place]
          marks[place] += sum
        }
        sum = 0
        for (let place = Math.min(middle + block, places) - 1; place >= middle; place--) {
          sum += marks[row * places + place]
          marks[place] += sum
        }
      }
    }
    return marks
  }
}
