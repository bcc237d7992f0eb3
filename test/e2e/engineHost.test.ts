import type { Worker } from 'playwright-core'
import { describe, expect, it } from 'vitest'
import { junctionGrid } from '../../bench/largeModels'
import { until, withFrel, type Frel } from './support'
import { answerOn, enter, inspectorOn } from './support/page'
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

  it('builds no diagram again for a new value, even when every worker has been replaced', () =>
    withFrel(async (frel) => {
      const { page } = frel
      const nominal = () => answerOn(page).locator('.nominal').first().innerText()
      const untilIdle = () => expect.poll(() => page.locator('[aria-busy=true]').count()).toBe(0)
      await frel.open(frel.write('grid.frel', junctionGrid(9)))
      const before = await nominal()
      await untilIdle()

      const host = await frel.windowAt('frel://engine/')
      await host.evaluate(`{
        window.builds = 0
        const listen = MessagePort.prototype.addEventListener
        MessagePort.prototype.addEventListener = function (type, listener) {
          listen.call(this, type, ({ data }) => (builds += data.path?.[0] === 'begin'))
          listen.call(this, type, listener)
        }
      }`)
      const replaced = host.workers()
      for (const worker of replaced) await worker.evaluate('void setTimeout(() => self.close())')
      await until('the workers to end', () => !host.workers().some((worker) => replaced.includes(worker)))

      await page.getByRole('tab', { name: 'Components' }).click()
      await page.getByRole('gridcell', { name: 'E0', exact: true }).click()
      await enter(inspectorOn(page).getByLabel('Probability', { exact: true }), '0.5')
      await expect.poll(nominal).not.toBe(before)
      await untilIdle()
      expect(await host.evaluate('builds')).toBe(0)

      await frel.menu('file.save')
      await expect.poll(() => page.title()).not.toContain('•')
      await frel.open(frel.write('pump.frel', pumpStudy(100)))
      await expect.poll(() => host.evaluate('builds')).toBeGreaterThan(0)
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
