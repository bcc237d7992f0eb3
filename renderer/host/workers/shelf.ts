import { DiagramCache, type BuildOutcome } from '@engine'

/** How long a dismissed worker may go on with a diagram that nobody waits for: time for the next run to start and ask. */
const LINGER_MS = 2000

export interface ShelfNews {
  /** To be passed to the next call of `news`. */
  serial: number
  built: [key: string, outcome: BuildOutcome][]
  /** The keys of the diagrams that other workers are building. */
  building: string[]
}

/** One worker's access to the shelf. */
export interface ShelfDesk {
  news(since: number): ShelfNews
  begin(key: string): void
  /** Without an outcome when the build was too cheap to be worth sharing, or broke off. */
  finish(outcome?: BuildOutcome): void
  /** Resolves once the diagram is on the shelf, or nobody builds it any more. */
  waitFor(key: string): Promise<void>
}

export interface Membership {
  desk: ShelfDesk
  /** Ends the worker, though not in the middle of a diagram that another one needs. */
  dismiss(): void
  /** Ends the worker at once. */
  end(): void
}

interface Member {
  terminate(): void
  building?: string
  waiting?: { key: string; resume(): void }
  dismissed?: boolean
  lingering?: ReturnType<typeof setTimeout>
}

/** The costly decision diagrams of all workers. They outlive the worker that built them, and spare its successor the build. */
export class DiagramShelf {
  private readonly diagrams = new DiagramCache()
  private readonly origins = new WeakMap<BuildOutcome, { serial: number; builder: Member }>()
  private readonly members = new Set<Member>()
  private serial = 0

  join(terminate: () => void): Membership {
    const member: Member = { terminate }
    this.members.add(member)
    const change = (fields: Partial<Member>): void => {
      Object.assign(member, fields)
      this.review()
    }
    return {
      desk: {
        news: (since) => this.newsFor(member, since),
        begin: (key) => change({ building: key }),
        finish: (outcome) => {
          if (outcome && member.building !== undefined) {
            this.origins.set(outcome, { serial: ++this.serial, builder: member })
            this.diagrams.keep(member.building, outcome)
          }
          change({ building: undefined })
        },
        waitFor: (key) => new Promise((resume) => change({ waiting: { key, resume } })),
      },
      dismiss: () => change({ dismissed: true }),
      end: () => this.end(member),
    }
  }

  private newsFor(member: Member, since: number): ShelfNews {
    const built = [...this.diagrams.entries()].filter(([, outcome]) => {
      const origin = this.origins.get(outcome)
      return origin !== undefined && origin.serial > since && origin.builder !== member
    })
    const building = [...this.members].flatMap((other) => other.building ?? []).filter((key) => this.builderOf(key))
    return { serial: this.serial, built, building }
  }

  /** The worker that is counted on for a diagram which is not on the shelf yet. */
  private builderOf(key: string): Member | undefined {
    return this.diagrams.has(key) ? undefined : [...this.members].find(({ building }) => building === key)
  }

  private review(): void {
    for (const member of this.members) {
      if (member.dismissed) this.reviewDismissed(member)
      else if (member.waiting && !this.builderOf(member.waiting.key)) {
        member.waiting.resume()
        member.waiting = undefined
      }
    }
  }

  private reviewDismissed(member: Member): void {
    const key = member.building
    if (key === undefined || this.builderOf(key) !== member) return this.end(member)
    if ([...this.members].some(({ waiting }) => waiting?.key === key)) {
      clearTimeout(member.lingering)
      member.lingering = undefined
    } else member.lingering ??= setTimeout(() => this.end(member), LINGER_MS)
  }

  private end(member: Member): void {
    if (!this.members.delete(member)) return
    clearTimeout(member.lingering)
    member.terminate()
    this.review()
  }
}
