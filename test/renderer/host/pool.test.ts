import { error, InputError, LimitError, type RunContext } from '@engine'
import { expose } from 'comlink'
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { WorkerPool } from '@/host/workers/pool'
import { createJobService } from '@/host/workers/service'
import { DiagramShelf } from '@/host/workers/shelf'
import type { RunOptions } from '@/host/workers/types'

/** A pool whose workers are real job services behind real ports, and whose `slow` jobs end when the test says so. */
function setUp(size = 3) {
  const workers: { die: () => void; terminated: boolean }[] = []
  const slowJobs: (() => void)[] = []
  const shelf = new DiagramShelf()
  const pool = new WorkerPool((die) => {
    const { port1, port2 } = new MessageChannel()
    const worker = { die, terminated: false }
    const number = workers.push(worker)
    const failures = {
      input: new InputError([error('loop', 'A loop.')]),
      limit: new LimitError('Too big.'),
      bug: new TypeError('Oops.'),
    }
    const jobs = {
      which: () => number,
      echo: (input: unknown) => input,
      slow: (_input: unknown, { onProgress }: RunContext) => {
        onProgress?.({ stage: 'Building' })
        return new Promise((resolve) => slowJobs.push(() => resolve(number)))
      },
      count: (_input: unknown, { cache }: RunContext) =>
        cache!.set('runs', Number(cache!.get('runs') ?? 0) + 1).get('runs'),
      fail: (kind: keyof typeof failures) => Promise.reject(failures[kind]),
    }
    expose(createJobService(jobs, shelf.join(() => {}).desk as never), port2)
    onTestFinished(() => port1.close())
    return { port: port1, terminate: () => (worker.terminated = true) }
  }, size)
  const run = (job: string, options?: RunOptions, input?: unknown) =>
    pool.run(job as never, input as never, options) as Promise<unknown>
  /** Resolves once the job is under way in its worker. */
  async function startSlow(options?: RunOptions) {
    const index = slowJobs.length
    const result = run('slow', options)
    while (slowJobs.length === index) await new Promise(setImmediate)
    return { result, finish: slowJobs[index] }
  }
  return { run, startSlow, workers }
}

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }))
afterEach(() => void vi.useRealTimers())

describe('the worker pool', () => {
  it('keeps a worker’s cache between runs, until a job faults', async () => {
    const { run } = setUp()
    expect([await run('count'), await run('count')]).toEqual([1, 2])
    await expect(run('fail', {}, 'bug')).rejects.toThrow('Oops.')
    expect(await run('count')).toBe(1)
  })

  it('gives a job the whole of each project, though it sends only the changes', async () => {
    const { run } = setUp(1)
    const rows = Object.freeze(['P', 'V'])
    for (const project of [
      { rows },
      { rows, title: 'A' },
      { rows, title: () => 'cannot be sent' },
      { rows, title: 'B' },
    ]) {
      const input = { project: Object.freeze(project), time: 1 }
      if (typeof project.title === 'function') await expect(run('echo', {}, input)).rejects.toThrow()
      else expect(await run('echo', {}, input)).toEqual(input)
    }
  })

  it('gives back the engine’s errors with their class and problems', async () => {
    const { run } = setUp()
    const refusal = await run('fail', {}, 'input').catch((thrown) => thrown)
    expect(refusal).toBeInstanceOf(InputError)
    expect(refusal).toMatchObject({ problems: [{ code: 'loop' }] })
    await expect(run('fail', {}, 'limit')).rejects.toBeInstanceOf(LimitError)
  })

  it('passes progress on', async () => {
    const { startSlow } = setUp()
    expect(await new Promise((onProgress) => void startSlow({ onProgress }))).toEqual({ stage: 'Building' })
  })

  it('rejects an input that cannot be sent, and carries on', async () => {
    const { run } = setUp()
    await expect(run('which', {}, new Proxy({}, {}))).rejects.toThrow()
    expect(await run('which')).toBe(1)
  })

  it('lets a quick job past a slow one, and sends each model back to its own worker', async () => {
    const { run, startSlow } = setUp()
    const slow = await startSlow({ affinity: 'A' })
    expect(await run('which', { affinity: 'B' })).toBe(2)
    slow.finish()
    await slow.result
    expect([await run('which', { affinity: 'B' }), await run('which', { affinity: 'A' })]).toEqual([2, 1])
  })

  it('waits only briefly for the worker that has the diagram', async () => {
    const { run, startSlow, workers } = setUp()
    await startSlow({ affinity: 'A' })
    const quick = run('which', { affinity: 'A' })
    expect(workers).toHaveLength(1)
    vi.advanceTimersByTime(150)
    expect(await quick).toBe(2)
  })

  it('queues jobs when every worker is busy', async () => {
    const { run, startSlow } = setUp(1)
    const slow = await startSlow()
    const queued = run('which')
    slow.finish()
    expect(await queued).toBe(1)
  })

  it('rejects a cancelled run at once, and ends its worker if it goes on', async () => {
    const { run, startSlow, workers } = setUp()
    const controller = new AbortController()
    const slow = await startSlow({ signal: controller.signal })
    controller.abort()
    await expect(slow.result).rejects.toMatchObject({ name: 'AbortError' })
    vi.advanceTimersByTime(150)
    expect(workers[0].terminated).toBe(true)
    expect(await run('which')).toBe(2)
  })

  it('spares a costly diagram when an edit cancels a run that ends sooner than a rebuild would', async () => {
    const { run, startSlow, workers } = setUp()
    const build = await startSlow({ affinity: 'A' })
    vi.advanceTimersByTime(2000)
    build.finish()
    await build.result
    const controller = new AbortController()
    const superseded = await startSlow({ affinity: 'A', signal: controller.signal })
    controller.abort()
    await expect(superseded.result).rejects.toThrow()
    const next = run('which', { affinity: 'A' })
    vi.advanceTimersByTime(1000)
    superseded.finish()
    expect(await next).toBe(1)
    vi.runAllTimers()
    expect(workers).toMatchObject([{ terminated: false }])
  })

  it('starts another worker rather than borrow one that holds a costly diagram', async () => {
    const { run, startSlow } = setUp()
    const build = await startSlow({ affinity: 'A' })
    vi.advanceTimersByTime(2000)
    build.finish()
    await build.result
    expect([await run('which', { affinity: 'B' }), await run('which', { affinity: 'A' })]).toEqual([2, 1])
  })

  it('loses only the run whose worker dies', async () => {
    const { run, startSlow, workers } = setUp(2)
    const [doomed, other] = [await startSlow(), await startSlow()]
    const queued = run('which')
    workers[0].die()
    await expect(doomed.result).rejects.toThrow('stopped unexpectedly')
    other.finish()
    expect([await other.result, await queued]).toEqual([2, 3])
  })
})
