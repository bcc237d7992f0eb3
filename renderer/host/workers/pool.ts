import { proxy, wrap, type Remote } from 'comlink'
import { deltaBetween } from './delta'
import { outputOf, type Outcome } from './outcome'
import type { JobService, ProgressListener } from './service'
import type { Engine, JobInput, JobName, JobOutput, RunOptions, StartWorker, WorkerLink } from './types'

/**
 * Waiting for a busy worker saves finding again the minimal sets or the report’s findings that it holds. So a run waits, and a
 * cancelled run is let finish, for about as long as the first run took, within these bounds.
 */
const PATIENCE_MS = { least: 150, most: 3000 }

/** A new worker is started rather than one borrowed whose diagrams took this long. */
const COSTLY_MS = 1000

const WORKER_DIED =
  'The calculation stopped unexpectedly, perhaps for lack of memory. Nothing else is lost, and the next one starts afresh.'

interface Run extends RunOptions {
  job: string
  input: unknown
  resolve(output: unknown): void
  reject(reason: unknown): void
  /** Set while the run holds out for a busy worker that has its diagram. */
  holdOut?: ReturnType<typeof setTimeout>
  heldOut?: boolean
}

interface Member {
  link: WorkerLink
  service: Remote<JobService>
  running?: Run
  /** The project that the worker holds a copy of. */
  project?: unknown
  /** For each affinity that this worker has served, how long the first run took. */
  buildMs: Map<string, number>
}

/** A few long-lived workers, each running one job at a time. */
export class WorkerPool implements Engine {
  private members: Member[] = []
  private waiting: Run[] = []

  constructor(
    private readonly startWorker: StartWorker,
    private readonly size: number,
  ) {}

  /** Starts a worker ahead of the first run. */
  warmUp(): void {
    if (this.members.length === 0) this.recruit()
  }

  run<Name extends JobName>(job: Name, input: JobInput<Name>, options: RunOptions = {}): Promise<JobOutput<Name>> {
    const { signal } = options
    if (signal?.aborted) return Promise.reject(signal.reason)
    let cancel: () => void
    return new Promise<JobOutput<Name>>((resolve, reject) => {
      const run: Run = { ...options, job, input, resolve, reject }
      cancel = () => this.cancel(run)
      signal?.addEventListener('abort', cancel)
      this.waiting.push(run)
      this.dispatch()
    }).finally(() => signal?.removeEventListener('abort', cancel))
  }

  private dispatch(): void {
    this.waiting = this.waiting.filter((run) => {
      const member = this.memberFor(run)
      if (member) void this.execute(member, run)
      return !member
    })
  }

  private memberFor(run: Run): Member | undefined {
    const { affinity } = run
    const homes = this.members.filter(
      ({ buildMs, running }) => affinity !== undefined && (buildMs.has(affinity) || running?.affinity === affinity),
    )
    const freeHome = homes.find(({ running }) => !running)
    if (freeHome) return freeHome
    if (homes.length > 0 && !run.heldOut) {
      run.holdOut ??= setTimeout(
        () => {
          run.heldOut = true
          this.dispatch()
        },
        patienceMs(homes, affinity),
      )
      return undefined
    }
    // The worker with the cheapest diagrams is the least missed while it is busy, or if it has to be ended.
    const [free] = this.members.filter(({ running }) => !running).sort((a, b) => rebuildMs(a) - rebuildMs(b))
    const isSpare = free !== undefined && rebuildMs(free) < COSTLY_MS
    return isSpare || this.members.length >= this.size ? free : this.recruit()
  }

  private recruit(): Member {
    const link = this.startWorker(() => this.dismiss(member))
    const member: Member = { link, service: wrap<JobService>(link.port), buildMs: new Map() }
    this.members.push(member)
    return member
  }

  private async execute(member: Member, run: Run): Promise<void> {
    const { affinity, onProgress, signal } = run
    clearTimeout(run.holdOut)
    member.running = run
    const startedAt = performance.now()
    const listener =
      onProgress &&
      proxy<ProgressListener>((progress) => {
        if (member.running === run && !signal?.aborted) onProgress(progress)
      })
    try {
      run.resolve(outputOf(await send(member, run, listener)))
      if (affinity !== undefined && !member.buildMs.has(affinity)) {
        member.buildMs.set(affinity, performance.now() - startedAt)
      }
    } catch (thrown) {
      run.reject(thrown)
    }
    member.running = undefined
    this.dispatch()
  }

  private cancel(run: Run): void {
    run.reject(run.signal?.reason)
    clearTimeout(run.holdOut)
    this.waiting = this.waiting.filter((other) => other !== run)
    const member = this.members.find(({ running }) => running === run)
    if (!member) return
    setTimeout(
      () => {
        if (member.running === run) this.dismiss(member)
      },
      patienceMs([member], run.affinity),
    )
  }

  private dismiss(member: Member): void {
    this.members = this.members.filter((other) => other !== member)
    member.link.terminate()
    member.link.port.close()
    member.running?.reject(new Error(WORKER_DIED))
    this.dispatch()
  }
}

/** Of an input's project, sends only what differs from the one that the worker has. */
async function send(member: Member, { job, input }: Run, listener?: ProgressListener): Promise<Outcome> {
  if (typeof input !== 'object' || !input || !('project' in input)) return member.service.run(job, input, listener)
  const { project, ...rest } = input
  const change = deltaBetween(member.project, project)
  // Unknown until the message has arrived.
  member.project = undefined
  const outcome = await member.service.run(job, rest, listener, change)
  member.project = project
  return outcome
}

function rebuildMs({ buildMs }: Member): number {
  return [...buildMs.values()].reduce((total, ms) => total + ms, 0)
}

function patienceMs(members: Member[], affinity: string | undefined): number {
  const builds = affinity === undefined ? [] : members.map(({ buildMs }) => buildMs.get(affinity) ?? 0)
  return Math.min(Math.max(PATIENCE_MS.least, ...builds), PATIENCE_MS.most)
}

/** At least four workers even on two cores, so that a quick job gets past slow ones. */
export function startEngine(startWorker: StartWorker): Engine {
  const pool = new WorkerPool(startWorker, Math.min(Math.max(4, navigator.hardwareConcurrency), 8))
  pool.warmUp()
  return pool
}
