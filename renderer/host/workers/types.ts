import type { jobs, Progress } from '@engine'

type Jobs = typeof jobs

export type JobName = keyof Jobs
export type JobInput<Name extends JobName> = Parameters<Jobs[Name]>[0]
export type JobOutput<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>

export interface RunOptions {
  /** Aborting rejects the run at once, with the signal's reason. */
  signal?: AbortSignal
  onProgress?: (progress: Progress) => void
  /** Runs with the same affinity, such as a model's id, go to the worker that holds its diagram when that one is free. */
  affinity?: string
}

export interface Engine {
  /**
   * Runs a job in a worker. The input must be plain data: a Vue proxy cannot be sent.
   * Rejects with an InputError or a LimitError as the job threw it, or with an Error when the worker died.
   */
  run<Name extends JobName>(job: Name, input: JobInput<Name>, options?: RunOptions): Promise<JobOutput<Name>>
}

/** A started worker, wherever it lives. */
export interface WorkerLink {
  /** Leads straight to the worker, so that a project is copied once on its way. */
  port: MessagePort
  terminate(): void
}

/** Starts a worker. `onDeath` is called if it ends without having been told to. */
export type StartWorker = (onDeath: () => void) => WorkerLink
