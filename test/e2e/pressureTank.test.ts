import { readFileSync } from 'node:fs'
import { readFrel } from '@engine'
import { describe, expect, it } from 'vitest'
import { until, withFrel } from './support'
import { answerOn, choose } from './support/page'

const SPREADSHEET_ROWS = [
  ['T', 'Tank ruptures by itself', '5e-6'],
  ['K2', 'Relay K2 sticks', '3e-5'],
  ['S', 'Pressure switch sticks', '1e-4'],
  ['S1', 'Switch S1 sticks', '3e-5'],
  ['K1', 'Relay K1 sticks', '3e-5'],
  ['R', 'Timer relay sticks', '1e-4'],
]
/** T or K2 or (S and (S1 or K1 or R)), as it is typed into the outline. */
const OUTLINE = ['T', 'K2', 'and', 'S', 'or', 'S1', 'K1', 'R']
const RUPTURE = '3.50158e-5'

describe('the pressure-tank study', () => {
  it('is built from New without touching a file, and is there with its saved result after a restart', () =>
    withFrel(async (frel) => {
      const { page } = frel
      await page.getByRole('button', { name: 'New project' }).click()
      await page.getByRole('grid').waitFor()
      await frel.setClipboardText(SPREADSHEET_ROWS.map((row) => `${row.join('\t')}\r\n`).join(''))
      await page.keyboard.press('ControlOrMeta+V')
      await page.getByRole('gridcell', { name: 'Timer relay sticks' }).waitFor()

      await page.getByRole('button', { name: 'New fault tree' }).click()
      await page.getByRole('dialog').getByLabel('Name').fill('Rupture')
      await choose(page, 'Create')
      await page.getByRole('radio', { name: 'Outline' }).check()
      for (const line of OUTLINE) {
        await page.getByLabel('Add under').fill(line)
        await page.keyboard.press('Enter')
      }
      await expect.poll(() => answerOn(page).innerText()).toContain(RUPTURE)

      await frel.menu('Save result')
      await page.getByRole('dialog').getByLabel('Name').fill('As designed')
      await choose(page, 'Save result')
      await page.getByRole('navigation').getByRole('button', { name: 'As designed' }).waitFor()
      const path = await frel.answerSave('tank.frel')
      await page.keyboard.press('ControlOrMeta+S')
      await until('the save', async () => (await page.title()).includes('tank.frel'))
      expect(readFrel(readFileSync(path)).project.components.at(-1)).toEqual({
        id: 'R',
        name: 'Timer relay sticks',
        kind: 'probability',
        probability: 1e-4,
      })

      await frel.quit()
      await frel.start()
      await frel.page.getByText('tank.frel').click()
      await frel.page.getByRole('navigation').getByRole('button', { name: 'Rupture' }).click()
      await expect.poll(() => answerOn(frel.page).innerText()).toContain(RUPTURE)
      await frel.page.getByRole('navigation').getByRole('button', { name: 'As designed' }).click()
      expect(await frel.page.getByRole('region', { name: 'Saved answer' }).innerText()).toMatch(/3\.50\d*e-5/)
    }))
})
