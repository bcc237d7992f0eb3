import type { Progress, RunContext } from '@engine'
import { releaseProxy, type Remote } from 'comlink'
import { outcomeOf, type Outcome } from './outcome'

const PROGRESS_INTERVAL_MS = 80

export type ProgressListener = (progress: Progress) => void
export type JobTable = Record<string, (input: never, context: RunContext) => unknown>

/** What a worker offers over its port. */
export interface JobService {
  run(job: string, input: unknown, onProgress?: ProgressListener): Promise<Outcome>
}

export function createJobService(jobs: JobTable): JobService {
  const cache = new Map<string, unknown>()
  return {
    async run(job, input, listener) {
      const context: RunContext = { cache, onProgress: listener && throttled(listener) }
      const outcome = await outcomeOf(() => jobs[job](input as never, context))
      ;(listener as Remote<ProgressListener> | undefined)?.[releaseProxy]()
      // A fault may have left a diagram half built.
      if (outcome.kind === 'fault') cache.clear()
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
