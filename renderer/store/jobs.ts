import { InputError, LimitError, type Problem, type Progress } from '@engine'
import { onScopeDispose, shallowReactive, watch } from 'vue'
import { host, type JobInput, type JobName, type JobOutput } from '@/host'
import { afterPaint } from './afterPaint'
import { messageOf } from './notices'

/** The answer of a job that follows its input. Pass it to a `ResultFrame`, which shows all of this. */
export interface Live<Output> {
  /** The latest output. It is kept while the next is computed, and dropped when the input is refused. */
  result: Output | undefined
  /** `result` belongs to an earlier input. */
  stale: boolean
  status: 'idle' | 'running' | 'done' | 'failed' | 'cancelled'
  progress: Progress | undefined
  /** Why it failed. */
  errors: Problem[]
  cancel: () => void
  retry: () => void
}

export interface JobOptions {
  /** What the job is about, such as a model's id. When it changes, the old result is dropped rather than shown as stale. */
  subject?: () => string | undefined
  /** Jobs of one subject share a worker, unless their lanes differ. */
  lane?: () => string
  delayMs?: number
}

export const liveJobs = shallowReactive(new Set<Live<unknown>>())

function errorsOf(thrown: unknown): Problem[] {
  if (thrown instanceof InputError) return thrown.problems
  return [{ severity: 'error', code: thrown instanceof LimitError ? 'limit' : 'engine', message: messageOf(thrown) }]
}

/** Runs an engine job whenever what `input` reads changes; the latest input wins. Undefined asks for nothing. */
export function useJob<Name extends JobName>(
  name: Name,
  input: () => JobInput<Name> | undefined,
  { subject, lane, delayMs }: JobOptions = {},
): Live<JobOutput<Name>> {
  let stop = (): void => {}
  const live = shallowReactive<Live<JobOutput<Name>>>({
    result: undefined,
    stale: false,
    status: 'idle',
    progress: undefined,
    errors: [],
    cancel: () => {
      if (live.status !== 'running') return
      stop()
      update({ status: 'cancelled', progress: undefined })
    },
    retry: () => start(input()),
  })
  const update = (change: Partial<typeof live>): void => void Object.assign(live, change)

  async function run(current: JobInput<Name>, signal: AbortSignal): Promise<void> {
    const onProgress = (progress: Progress): void => void (signal.aborted || update({ progress }))
    const affinity = lane ? `${subject?.()} ${lane()}` : subject?.()
    const outcome = await host.engine.run(name, current, { signal, onProgress, affinity }).then(
      (result): Partial<typeof live> => ({ status: 'done', result, errors: [] }),
      (thrown): Partial<typeof live> => ({ status: 'failed', result: undefined, errors: errorsOf(thrown) }),
    )
    if (!signal.aborted) update({ ...outcome, stale: false, progress: undefined })
  }

  function start(current: JobInput<Name> | undefined): void {
    stop()
    if (current === undefined) return update({ status: 'idle', result: undefined, stale: false, errors: [] })
    update({ status: 'running', stale: live.result !== undefined, progress: undefined })
    const controller = new AbortController()
    const cancelStart = afterPaint(() => run(current, controller.signal), delayMs)
    stop = () => {
      cancelStart()
      controller.abort()
    }
  }

  if (subject) watch(subject, () => update({ result: undefined, stale: false, errors: [] }))
  watch(input, start, { immediate: true })
  liveJobs.add(live)
  onScopeDispose(() => {
    stop()
    liveJobs.delete(live)
  })
  return live
}
