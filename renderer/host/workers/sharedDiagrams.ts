import { DiagramCache, type BuildOutcome, type RunContext } from '@engine'
import type { Remote } from 'comlink'
import type { ShelfDesk } from './shelf'

/** A quicker build costs less than copying its diagram to every worker. */
const WORTH_SHARING_MS = 10

/** Breaks off a job, since the engine cannot wait in the middle of one. */
class BuiltElsewhere extends Error {
  constructor(readonly key: string) {
    super('Another worker is building this diagram.')
  }
}

/** A worker's cache, kept in step with the shelf. */
export class SharedDiagrams {
  readonly cache = new Map<string, unknown>()
  private serial = 0

  constructor(private readonly desk: Remote<ShelfDesk>) {}

  /** A job that needs a diagram which another worker is building starts again once that is ready. */
  async run(job: () => unknown, onProgress: RunContext['onProgress']): Promise<unknown> {
    for (;;) {
      await this.catchUp()
      try {
        return await job()
      } catch (thrown) {
        if (!(thrown instanceof BuiltElsewhere)) throw thrown
        onProgress?.({ stage: 'Waiting for the decision diagram' })
        await this.desk.waitFor(thrown.key)
      }
    }
  }

  clear(): void {
    this.cache.clear()
    this.serial = 0
  }

  private async catchUp(): Promise<void> {
    const { serial, built, building } = await this.desk.news(this.serial)
    const diagrams = DiagramCache.within(this.cache)
    for (const [key, outcome] of built) diagrams.keep(key, outcome)
    this.serial = serial
    diagrams.overseer = (key, build) => {
      if (building.includes(key)) throw new BuiltElsewhere(key)
      return this.buildForAll(key, build)
    }
  }

  private buildForAll(key: string, build: () => BuildOutcome): BuildOutcome {
    void this.desk.begin(key)
    const startedAt = performance.now()
    let outcome: BuildOutcome | undefined
    try {
      return (outcome = build())
    } finally {
      void this.desk.finish(performance.now() - startedAt < WORTH_SHARING_MS ? undefined : outcome)
    }
  }
}
