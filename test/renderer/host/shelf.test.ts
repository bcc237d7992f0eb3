import { analyze, LimitError, type Project } from '@engine'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { SharedDiagrams } from '@/host/workers/sharedDiagrams'
import { DiagramShelf, type ShelfDesk } from '@/host/workers/shelf'
import { ForestBuilder } from '../../../engine/logic/diagram/build/forestBuilder'
import { expectClose } from '../../support/closeness'
import { twoOfThreeTree } from '../../support/twoOfThree'

function plant(probability: number): Project {
  return {
    format: 'frel',
    version: 1,
    timeUnit: 'h',
    components: [...'ABC'].map((id) => ({ id, kind: 'probability', probability })),
    models: [twoOfThreeTree()],
  }
}

/** A worker whose messages are cloned as a port would, and whose `finish` can be held back as if it were still building. */
function workerOn(shelf: DiagramShelf, { slow = false } = {}) {
  const terminate = vi.fn()
  const { desk, dismiss, end } = shelf.join(terminate)
  let finish = (): void => {}
  const remote: ShelfDesk = {
    ...desk,
    news: (since) => structuredClone(desk.news(since)),
    finish: (outcome) => {
      finish = () => desk.finish(structuredClone(outcome))
      if (!slow) finish()
    },
  }
  const diagrams = new SharedDiagrams(remote as never)
  const solve = (q: number, nodeBudget?: number) =>
    diagrams.run(() => {
      const { measures } = analyze(plant(q), { parts: ['measures'], nodeBudget }, { cache: diagrams.cache })
      return measures!.failureProbability!.nominal
    }, undefined) as Promise<number>
  return { solve, dismiss, end, terminate, finish: () => finish() }
}

const expectTwoOfThree = (found: number, q: number) => expectClose(found, 3 * q ** 2 - 2 * q ** 3, 1e-14)
const settle = () => new Promise(setImmediate)

describe('the shelf of diagrams', () => {
  const { buildAll } = ForestBuilder.prototype
  let shelf: DiagramShelf
  let builds: number

  beforeEach(() => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] })
    shelf = new DiagramShelf()
    builds = 0
    vi.spyOn(ForestBuilder.prototype, 'buildAll').mockImplementation(function (this: ForestBuilder) {
      builds++
      vi.advanceTimersByTime(500)
      return buildAll.call(this)
    })
  })
  afterEach(() => {
    vi.restoreAllMocks()
    vi.useRealTimers()
  })

  it('gives a diagram to the other workers, and to those started after its builder has gone', async () => {
    const [builder, other] = [workerOn(shelf), workerOn(shelf)]
    expectTwoOfThree(await builder.solve(0.1), 0.1)
    expectTwoOfThree(await other.solve(0.2), 0.2)
    builder.dismiss()
    expect(builder.terminate).toHaveBeenCalledOnce()
    expectTwoOfThree(await workerOn(shelf).solve(1e-9), 1e-9)
    expect(builds).toBe(1)
  })

  it('passes a refusal on, too', async () => {
    await expect(workerOn(shelf).solve(0.1, 1)).rejects.toThrow('node budget')
    await expect(workerOn(shelf).solve(0.2, 1)).rejects.toBeInstanceOf(LimitError)
    expect(builds).toBe(1)
  })

  it('lets a dismissed worker finish the diagram that the next run waits for', async () => {
    const builder = workerOn(shelf, { slow: true })
    await builder.solve(0.1)
    builder.dismiss()
    const next = workerOn(shelf).solve(0.3)
    await settle()
    vi.advanceTimersByTime(60_000)
    expect(builder.terminate).not.toHaveBeenCalled()
    builder.finish()
    expect(builder.terminate).toHaveBeenCalledOnce()
    expectTwoOfThree(await next, 0.3)
    expect(builds).toBe(1)
  })

  it('ends a dismissed builder once nobody waits for it', async () => {
    const [builder, waiter] = [workerOn(shelf, { slow: true }), workerOn(shelf)]
    await builder.solve(0.1)
    builder.dismiss()
    void waiter.solve(0.3)
    await settle()
    waiter.dismiss()
    expect(waiter.terminate).toHaveBeenCalledOnce()
    vi.advanceTimersByTime(2000)
    expect(builder.terminate).toHaveBeenCalledOnce()
  })

  it('has a waiting worker build for itself when the builder dies', async () => {
    const builder = workerOn(shelf, { slow: true })
    await builder.solve(0.1)
    const next = workerOn(shelf).solve(0.3)
    await settle()
    builder.end()
    expectTwoOfThree(await next, 0.3)
    expect(builds).toBe(2)
  })
})
