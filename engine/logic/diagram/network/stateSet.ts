import { enlarged } from '../intList'

/** Numbers distinct bit strings of one length as they arrive, in an open-addressed table. */
export class StateSet {
  size = 0
  private states: Int32Array
  /** A state's number plus 1, or 0 for a free slot. At most half are taken. */
  private slots = new Int32Array(4)

  constructor(private readonly words: number) {
    this.states = new Int32Array(2 * words)
  }

  read(index: number, into: Int32Array): void {
    const { states, words } = this
    for (let word = 0; word < words; word++) into[word] = states[index * words + word]
  }

  numberOf(state: Int32Array): number {
    if (2 * this.size === this.slots.length) this.grow()
    const slot = this.slotOf(state, 0)
    if (this.slots[slot] === 0) {
      this.states.set(state, this.size * this.words)
      this.slots[slot] = ++this.size
    }
    return this.slots[slot] - 1
  }

  private slotOf(source: Int32Array, start: number): number {
    const { states, slots, words } = this
    let hash = 0
    for (let word = 0; word < words; word++) {
      hash = Math.imul(hash ^ source[start + word], 0x9e3779b1)
      hash ^= hash >>> 15
    }
    for (let slot = hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      if (slots[slot] === 0) return slot
      const stored = (slots[slot] - 1) * words
      let word = 0
      while (word < words && states[stored + word] === source[start + word]) word++
      if (word === words) return slot
    }
  }

  private grow(): void {
    this.states = enlarged(this.states, 2 * this.states.length)
    this.slots = new Int32Array(2 * this.slots.length)
    for (let index = 0; index < this.size; index++) this.slots[this.slotOf(this.states, index * this.words)] = index + 1
  }
}
