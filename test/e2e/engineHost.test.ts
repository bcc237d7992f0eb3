import type { Worker } from 'playwright-core'
import { describe, expect, it } from 'vitest'
import { until, withFrel, type Frel } from './support'
import { answerOn } from './support/page'
import { expectAnswerAt, pumpStudy, setTime } from './support/pump'

/** Opens the pump study, and has each of the workers that it started do `mishap` in place of giving its next answer at 250 h. */
async function sabotage(frel: Frel, mishap: string): Promise<Worker[]> {
  await frel.open(frel.write('pump.frel', pumpStudy(100)))
  await expectAnswerAt(frel.page, 100)
  const workers = (await frel.windowAt('frel://engine/')).workers()
  for (const worker of workers) {
    await worker.evaluate(`{
      const send = MessagePort.prototype.postMessage
      MessagePort.prototype.postMessage = function (message, transfer) {
        const { time, method } = message.value?.output ?? {}
        if (time === 250 && method === 'exact') { console.log('mishap'); ${mishap} } else send.call(this, message, transfer)
      }
    }`)
  }
  const happened = frel.app.context().waitForEvent('console', (message) => message.text() === 'mishap')
  await setTime(frel.page, 250)
  await happened
  return workers
}

describe('the engine’s host', () => {
  it('loses only the run when its worker dies', () =>
    withFrel(async (frel) => {
      await sabotage(frel, 'self.close()')
      await expect.poll(() => answerOn(frel.page).innerText()).toContain('The calculation stopped unexpectedly')
      await setTime(frel.page, 300)
      await expectAnswerAt(frel.page, 300)
    }))

  it('loses only the run when its whole process is killed', () =>
    withFrel(async (frel) => {
      await sabotage(frel, 'for (;;);')
      process.kill(await frel.processIdOf('frel://engine/'), 'SIGKILL')
      await answerOn(frel.page).getByRole('button', { name: 'Try again' }).click()
      await expectAnswerAt(frel.page, 250)
      await frel.menu('edit.undo')
      await expectAnswerAt(frel.page, 100)
    }))

  it('ends a worker that is cancelled in the middle of a run', () =>
    withFrel(async (frel) => {
      const closed = new Set<Worker>()
      for (const worker of await sabotage(frel, 'for (;;);')) worker.on('close', () => closed.add(worker))
      await answerOn(frel.page).getByRole('button', { name: 'Cancel' }).click()
      await until('the worker to end', () => closed.size > 0)
      await setTime(frel.page, 300)
      await expectAnswerAt(frel.page, 300)
    }))
})
