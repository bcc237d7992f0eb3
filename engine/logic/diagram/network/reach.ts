import { IN, OUT } from './link'

/**
 * What the links decided so far mean for the rest: which places of the frontier reach which, as a matrix of bits.
 * Places 0 and 1 are the terminals. The relation is transitive, and forgets what cannot matter, so that equal futures
 * have equal bits: a place reached from IN shows in IN's row only, and one that reaches OUT reaches nothing else.
 */
export class Reach {
  readonly bits: Int32Array
  private readonly rowWords: number

  constructor(private readonly places: number) {
    this.rowWords = Math.ceil(places / 32)
    this.bits = new Int32Array(places * this.rowWords)
  }

  reaches(from: number, to: number): boolean {
    return (this.bits[from * this.rowWords + (to >> 5)] & (1 << to)) !== 0
  }

  leadsAnywhere(from: number): boolean {
    for (let word = 0; word < this.rowWords; word++) if (this.bits[from * this.rowWords + word] !== 0) return true
    return false
  }

  isReached(to: number): boolean {
    for (let from = 0; from < this.places; from++) if (this.reaches(from, to)) return true
    return false
  }

  /** Adds a working link, and says whether IN now reaches OUT. */
  join(from: number, to: number): boolean {
    if (to === IN || from === OUT || this.reaches(IN, to) || this.reaches(from, OUT)) return false
    const arrives = to === OUT || this.reaches(to, OUT)
    if (from === IN || this.reaches(IN, from)) {
      if (!arrives) this.feed(to)
      return arrives
    }
    for (let place = OUT + 1; place < this.places; place++) {
      if (place !== from && !this.reaches(place, from)) continue
      if (arrives) {
        this.clearRow(place)
        this.set(place, OUT)
      } else {
        this.extend(place, to)
        this.clear(place, place)
      }
    }
    return false
  }

  /** Frees the place of a junction that has no more links. */
  forget(place: number): void {
    this.clearRow(place)
    for (let from = 0; from < this.places; from++) this.clear(from, place)
  }

  private feed(to: number): void {
    const { bits, rowWords } = this
    this.extend(IN, to)
    for (let place = OUT + 1; place < this.places; place++) {
      if (this.reaches(IN, place)) this.clearRow(place)
      else for (let word = 0; word < rowWords; word++) bits[place * rowWords + word] &= ~bits[word]
    }
  }

  /** `from` now reaches `to` and all that `to` reaches. */
  private extend(from: number, to: number): void {
    const { bits, rowWords } = this
    for (let word = 0; word < rowWords; word++) bits[from * rowWords + word] |= bits[to * rowWords + word]
    this.set(from, to)
  }

  private set(from: number, to: number): void {
    this.bits[from * this.rowWords + (to >> 5)] |= 1 << to
  }

  private clear(from: number, to: number): void {
    this.bits[from * this.rowWords + (to >> 5)] &= ~(1 << to)
  }

  private clearRow(place: number): void {
    for (let word = 0; word < this.rowWords; word++) this.bits[place * this.rowWords + word] = 0
  }
}
