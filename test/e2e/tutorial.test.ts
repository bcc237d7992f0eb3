import { existsSync, readFileSync } from 'node:fs'
import { formatNumber } from '@engine'
import { expect, it } from 'vitest'
import { until, withFrel } from './support'
import { answerOn, choose, enter } from './support/page'

const TUTORIAL = readFileSync('docs/tutorial.md', 'utf8')
const OUTLINE = /```\n(.*?)```/s.exec(TUTORIAL)![1]
/** The first table, as it is copied from the manual, which puts an empty line before it. */
const TABLE = /\n\| Id .*?\n\n/s
  .exec(TUTORIAL)![0]
  .replace(/^\| ---.*\n|^\| | +\|$/gm, '')
  .replace(/ *\| */g, '\t')

/** After a year, each repairable part has settled at λτ/(1 + λτ). */
const down = (perYear, hours) => 1 / (1 + 8760 / (perYear * hours))
const either = (p, q) => p + q - p * q
const noPressure = (mainRepair) => either(down(0.5, 3), down(2, mainRepair) * either(down(1, 24), 0.03))

it('gives what the tutorial says, from an empty project to a report', () =>
  withFrel(async (frel) => {
    const { page } = frel
    async function expectQuoted(place, text) {
      expect(TUTORIAL.replace(/\s+>?\s*/g, ' ')).toContain(text)
      await expect.poll(async () => (await place.innerText()).replace(/\s/g, ' ')).toContain(text)
    }

    await page.getByRole('button', { name: 'New project' }).click()
    await page.getByRole('grid').waitFor()
    await frel.setClipboardText(TABLE)
    await page.keyboard.press('ControlOrMeta+V')
    await choose(page, 'Import')

    await page.getByRole('button', { name: 'New fault tree' }).click()
    await enter(page.getByRole('dialog').getByLabel('Name'), 'No oil pressure')
    await page.getByRole('radio', { name: 'Outline' }).check()
    for (const line of OUTLINE.trim().split('\n')) await enter(page.getByLabel('Add under'), line.trim())
    await page.getByRole('radio', { name: 'Diagram' }).check()
    await expectQuoted(answerOn(page), formatNumber(noPressure(24), 6))
    await expectQuoted(answerOn(page), 'most plausibly 2.9e-4 to 4.1e-4; not below 5.1e-5 or above 0.003.')
    await page.getByRole('tab', { name: 'Importance' }).click()
    await expectQuoted(page.getByRole('region', { name: 'Results' }), 'Improve Main pump (P1) first')

    await frel.menu('scenario.new')
    await enter(page.getByRole('dialog').getByLabel('Name'), 'Spare on site')
    await page.getByLabel('Input to change').selectOption({ label: 'Main pump (P1)' })
    await page.getByRole('button', { name: 'Add change' }).click()
    await page.getByRole('group', { name: 'Main pump (P1)' }).locator('input:focus').waitFor()
    await enter(page.getByRole('tabpanel').getByLabel('Repair time'), '(4, 8, 12)')
    await frel.menu('whatIf.compare')
    await enter(page.getByRole('tabpanel').getByLabel('At most'), '0.002')
    const comparison = page.getByRole('region', { name: 'Comparison' })
    await expectQuoted(comparison, 'Undecided: met from α = 0.27 up')
    expect(await comparison.innerText()).toMatch(new RegExp(`up\\s+Met.*${formatNumber(noPressure(8), 4)}`, 's'))

    await page.getByRole('banner').getByRole('button', { name: 'Report' }).click()
    await enter(page.getByLabel('Plant'), 'Turbine 1')
    const path = await frel.answerSave('oil.pdf')
    await page.getByRole('button', { name: 'Export PDF' }).click()
    await until('the report', () => existsSync(path))
  }))
