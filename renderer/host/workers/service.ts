import type { Progress, RunContext } from '@engine'
import { releaseProxy, type Remote } from 'comlink'
import { freeze } from 'immer'
import { applyDelta, type Delta } from './delta'
import { outcomeOf, type Outcome } from './outcome'
import { SharedDiagrams } from './sharedDiagrams'
import type { ShelfDesk } from './shelf'

const PROGRESS_INTERVAL_MS = 80

export type ProgressListener = (progress: Progress) => void
export type JobTable = Record<string, (input: never, context: RunContext) => unknown>

/** What a worker offers over its port. */
export interface JobService {
  /** `change` leads from the last project that this worker was given to the input's, which is then left out. */
  run(job: string, input: unknown, onProgress?: ProgressListener, change?: Delta): Promise<Outcome>
}

export function createJobService(jobs: JobTable, desk: Remote<ShelfDesk>): JobService {
  const diagrams = new SharedDiagrams(desk)
  let project: unknown
  return {
    async run(job, sent, listener, change) {
      if (change) project = freeze(applyDelta(project, change), true)
      const input = change ? { ...(sent as object), project } : sent
      const context: RunContext = { cache: diagrams.cache, onProgress: listener && throttled(listener) }
      const outcome = await outcomeOf(() => diagrams.run(() => jobs[job](input as never, context), context.onProgress))
      ;(listener as Remote<ProgressListener> | undefined)?.[releaseProxy]()
      // A fault may have left a diagram half built.
      if (outcome.kind === 'fault') diagrams.clear()
      return outcome
    },
  }
}

function throttled(listener: ProgressListener): ProgressListener {
  let stage: string | undefined
  let sentAt = 0
  return (progress) => {
    const now = performance.now()
    if (progress.stage === stage && now - sentAt < PROGRESS_INTERVAL_MS) return
    stage = progress.stage
    sentAt = now
    listener(progress)
  }
}
