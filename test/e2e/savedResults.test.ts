import { readFileSync } from 'node:fs'
import { readFrel, reviveResult } from '@engine'
import { describe, expect, it } from 'vitest'
import { until, withFrel } from './support'
import { choose } from './support/page'
import { expectAnswerAt, pumpStudy, setTime } from './support/pump'

describe('saved results', () => {
  it('travel in the file with their inputs, and can be reopened, restored and deleted', () =>
    withFrel(async (frel) => {
      const path = frel.write('pump.frel', pumpStudy(100))
      await frel.open(path)
      await frel.menu('Save result')
      await frel.page.getByRole('dialog').getByLabel('Name').click()
      await frel.page.getByRole('dialog').getByLabel('Name').fill('As built')
      await frel.page.getByText('Cut sets and importance are included').waitFor()
      await choose(frel.page, 'Save result')
      await setTime(frel.page, 250)
      await frel.menu('Save')
      const [saved] = await until('the save', () => readFrel(readFileSync(path)).project.savedResults)
      expect(saved).toMatchObject({ name: 'As built', inputs: pumpStudy(100) })
      expect(reviveResult(saved.result).measures?.failureProbability?.nominal).toBeCloseTo(-Math.expm1(-0.1), 14)
      expect(reviveResult(saved.result).cutSets?.top).toMatchObject([{ events: ['P'] }])

      await frel.quit()
      await frel.start({ files: [frel.write('mailed.frel', readFileSync(path))] })
      const { page } = frel
      const entry = page.getByRole('navigation').getByRole('button', { name: 'As built' })
      await entry.click()
      expect(await page.getByRole('region', { name: 'Saved answer' }).innerText()).toContain('at 100 h: 9.516 %')
      await page.getByRole('radio', { name: 'Changed since' }).check()
      await expect.poll(() => page.getByRole('tabpanel').first().innerText()).toMatch(/100 h\s+250 h/)

      await page.getByRole('button', { name: 'Restore inputs' }).click()
      await expectAnswerAt(page, 100)
      await frel.menu('edit.undo')
      await expectAnswerAt(page, 250)

      await entry.press('Delete')
      await entry.waitFor({ state: 'detached' })
      await frel.menu('edit.undo')
      await entry.waitFor()
    }))

  it('still restores the inputs of a result whose numbers are damaged', () =>
    withFrel(async (frel) => {
      const result = { model: 'no-flow', measures: { failureProbability: { nominal: 'high' } } }
      const savedResults = [{ id: 'Old', savedAt: 'long ago', frelVersion: '0.1.0', inputs: pumpStudy(50), result }]
      await frel.open(frel.write('pump.frel', { ...pumpStudy(100), savedResults }))
      await frel.page.getByRole('navigation').getByRole('button', { name: 'Old' }).click()
      await frel.page.getByText('This result cannot be shown').waitFor()
      await frel.page.getByRole('button', { name: 'Restore inputs' }).click()
      await expectAnswerAt(frel.page, 50)
    }))
})
