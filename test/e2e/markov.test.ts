import { readFileSync } from 'node:fs'
import { readFrel, type MarkovModel } from '@engine'
import type { Locator, Page } from 'playwright-core'
import { describe, expect, it } from 'vitest'
import { example } from '../support/examples'
import { until, withFrel } from './support'
import { answerOn, choose, enter, inspectorOn, resultsOn } from './support/page'

const PUMP = { id: 'P', kind: 'repairable', failureRate: 1e-3, repairTime: 10 }

function studyOf(components: object[], time: number): object {
  const models = [{ id: 'plant', kind: 'markov', time, states: [], transitions: [] }]
  return { format: 'frel', version: 1, timeUnit: 'h', components, models }
}

const stateOn = (page: Page, id: string): Locator => page.locator(`.figure.node[data-item="${id}"]`)

async function connect(page: Page, from: string, to: string): Promise<void> {
  await stateOn(page, from).hover()
  await stateOn(page, from).locator('[data-port]').dragTo(stateOn(page, to), { steps: 4 })
}

async function expectMeasure(page: Page, row: RegExp): Promise<void> {
  await resultsOn(page).getByRole('tab', { name: 'Table' }).click()
  await expect.poll(() => resultsOn(page).innerText()).toMatch(row)
}

describe('the Markov editor', () => {
  it('draws a repairable pair, whose MTTF is (3λ+μ)/(2λ²), and saves where its states stand', () =>
    withFrel(async (frel) => {
      const { page } = frel
      const path = frel.write('pair.frel', studyOf([PUMP], 1000))
      await frel.open(path)
      await page.getByRole('button', { name: 'Add the first state' }).click()
      await stateOn(page, 'S0').waitFor()
      await page.keyboard.press('s')
      await page.keyboard.press('d')
      const rateFrom = inspectorOn(page).getByLabel('Rate from')
      await connect(page, 'S0', 'S1')
      await rateFrom.selectOption({ label: 'Failure of P' })
      await enter(inspectorOn(page).getByLabel('Times'), '2')
      await connect(page, 'S1', 'S2')
      await rateFrom.selectOption({ label: 'Failure of P' })
      await connect(page, 'S1', 'S0')
      await page.getByRole('button', { name: 'Transition from S1 to S0: repair of P' }).waitFor()
      await expectMeasure(page, /MTTF.*\s51,?500/)

      await stateOn(page, 'S2').click()
      await page.keyboard.press('Alt+ArrowDown')
      await frel.menu('Save')
      const saved = (): MarkovModel => readFrel(readFileSync(path)).project.models[0] as MarkovModel
      await until('the save', () => saved().states.length > 0)
      expect(saved().states.map(({ up, position }) => [up, position?.y])).toEqual([
        [true, 0],
        [true, 0],
        [false, 16],
      ])
    }))

  it('generates the condensate chain from six rows', () =>
    withFrel(async (frel) => {
      const { page } = frel
      const { components } = example('condensate-system')
      await frel.open(frel.write('condensate.frel', studyOf(components, 48)))
      await page.getByRole('button', { name: 'Generate from subsystems…' }).click()
      await page.getByLabel('Units installed in subsystem 6').fill('2')
      await page.keyboard.press('Tab')
      await page.getByLabel('Standby of subsystem 6').selectOption({ label: 'Cold' })
      await page.getByRole('dialog').getByText('13 states').waitFor()
      await choose(page, 'Generate')
      await expect.poll(() => page.locator('.figure.node').count()).toBe(13)
      // The published availability of 0.8297 rests on initial probabilities that sum to 0.965.
      await expect.poll(() => answerOn(page).innerText()).toContain('about 86 %')
      await page.getByRole('radio', { name: 'Equations' }).check()
      await page.getByRole('group', { name: 'Kolmogorov equations' }).getByRole('button', { name: 'Copy' }).click()
      await expect.poll(() => frel.clipboardText()).toContain('dP(S12)/dt = −μ(F)·P(S12) + λ(F)·P(S6)')
      await frel.menu('edit.undo')
      await page.getByText('No states yet').waitFor()
    }))

  it('takes a chain pasted from a spreadsheet, and lists a state out of reach', () =>
    withFrel(async (frel) => {
      const { page } = frel
      await frel.open(frel.write('pasted.frel', studyOf([PUMP], 1000)))
      await page.getByRole('button', { name: 'Paste a table' }).click()
      await page.getByRole('grid', { name: 'Transitions' }).waitFor()
      await frel.setClipboardText('From\tTo\tRate\r\nrun\tstop\t4 × failure of P\r\nstop\trun\t0,5\r\nidle\trun\t1\r\n')
      await page.keyboard.press('ControlOrMeta+v')
      await page.getByRole('radio', { name: 'Graph' }).check()
      await stateOn(page, 'stop').click()
      await page.keyboard.press('u')
      await expectMeasure(page, /MTTF.*\s250\b/)
      await resultsOn(page).getByRole('tab', { name: 'Problems' }).click()
      await resultsOn(page).getByText('State idle cannot be reached').click()
      await expect.poll(() => inspectorOn(page).getByLabel('Id').inputValue()).toBe('idle')
    }))
})
