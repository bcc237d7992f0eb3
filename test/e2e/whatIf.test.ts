import { existsSync, readFileSync } from 'node:fs'
import { readFrel } from '@engine'
import type { Page } from 'playwright-core'
import { describe, expect, it } from 'vitest'
import { plant } from '../engine/whatIf/plants'
import { until, withFrel } from './support'
import { choose, enter } from './support/page'

async function expectRow(page: Page, ...cells: string[]): Promise<void> {
  const comparison = page.getByRole('region', { name: 'Comparison' })
  await expect.poll(async () => (await comparison.innerText()).replace(/\s+/g, ' ')).toContain(cells.join(' '))
}

describe('what-if', () => {
  // Each pump is down λτ/(1 + λτ) of the time: 1/101 with τ = 10 h, and 1/201 with τ = 5 h.
  // So the pair is down 1/10201 = 9.803e-5 in the base, and 1/20301 = 4.926e-5 with one quick repair.
  it('makes a scenario, reads its difference, verdict and cost, and saves it', () =>
    withFrel(async (frel) => {
      const { page } = frel
      const path = frel.write('plant.frel', plant())
      await frel.open(path)
      await frel.menu('scenario.new')
      await page.getByRole('dialog').getByLabel('Name').fill('Spare on site')
      await choose(page, 'Create')
      await page.getByLabel('Input to change').selectOption({ label: 'A' })
      await page.getByRole('button', { name: 'Add change' }).click()
      await enter(page.getByRole('group', { name: 'A', exact: true }).getByLabel('Repair time'), '300 min')
      await expectRow(page, 'Unavailability', '9.803e-5', '4.926e-5', '−4.877e-5 (−49.8 %)')
      await expectRow(page, 'A: repair time', '10 h', '5 h')

      await page.getByRole('button', { name: 'Export the inputs that differ' }).click()
      await page.getByRole('menuitem', { name: 'Copy table' }).click()
      await expect.poll(() => frel.clipboardText()).toBe('Input\tBase\tSpare on site\nA: repair time\t10 h\t5 h')

      await frel.menu('whatIf.compare')
      await enter(page.getByRole('tabpanel').getByLabel('At least'), '0.99994')
      await enter(page.getByRole('tabpanel').getByLabel('Outage cost'), '10000')
      await expectRow(page, 'Availability at least 0.99994', 'Missed', 'Met')
      await expectRow(page, 'Outage cost a year', '8,590', '4,320', '−4,270')

      await frel.menu('Save')
      const scenarios = await until('the save', () => readFrel(readFileSync(path)).project.scenarios?.at(0))
      expect(scenarios).toEqual({
        id: 'spare-on-site',
        name: 'Spare on site',
        changes: [{ component: 'A', set: { repairTime: 5 } }],
      })
    }))

  it('sweeps a parameter, and saves or copies the chart', () =>
    withFrel(async (frel) => {
      const { page } = frel
      await frel.open(frel.write('plant.frel', plant()))
      await frel.menu('whatIf.sweep')
      await page.getByLabel('Parameter').selectOption({ label: 'A: repair time' })
      const table = page.getByRole('table', { name: 'Sweep' })
      await expect.poll(() => table.innerText()).toMatch(/\b5\s+0\.999951\b/)

      const pick = async (action: string): Promise<void> => {
        await page.getByRole('tabpanel').getByRole('button', { name: 'Copy or save the chart' }).click()
        await page.getByRole('menuitem', { name: action }).click()
      }
      const saved = async (format: string): Promise<string> => {
        const path = await frel.answerSave(`chart.${format.toLowerCase()}`)
        await pick(`Save as ${format}`)
        await until(path, () => existsSync(path))
        return readFileSync(path, 'latin1')
      }
      expect(await saved('SVG')).toMatch(/^<svg .*A: repair time \(h\)/)
      expect((await saved('PNG')).slice(1, 4)).toBe('PNG')
      await pick('Copy picture')
      await expect
        .poll(() => frel.app.evaluate(({ clipboard }) => clipboard.readImage().getSize().width))
        .toBeGreaterThan(1000)
    }))
})
