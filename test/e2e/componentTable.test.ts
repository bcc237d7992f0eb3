import { readFileSync } from 'node:fs'
import { readFrel, type Project } from '@engine'
import type { Locator, Page } from 'playwright-core'
import { describe, expect, it } from 'vitest'
import { withFrel, type Frel } from './support'
import { answerOn, choose } from './support/page'
import { expectAnswerAt, pumpStudy } from './support/pump'

const column = (page: Page, key: string): Locator => page.locator(`[role=gridcell][data-column=${key}]`)
/** Without the empty line at the end. */
const textsOf = async (page: Page, key: string): Promise<string[]> =>
  (await column(page, key).allInnerTexts()).slice(0, -1)

async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key)
}

/** Types each cell and Tabs on; Enter ends the row. */
async function typeRow(page: Page, ...cells: string[]): Promise<void> {
  for (const [index, text] of cells.entries()) {
    await page.keyboard.type(text)
    await press(page, index < cells.length - 1 ? 'Tab' : 'Enter')
  }
}

async function openTable(frel: Frel, project: Project): Promise<(expected: object) => Promise<void>> {
  const path = frel.write('study.frel', project)
  await frel.open(path)
  await frel.page.getByRole('tab', { name: 'Components' }).click()
  return async function expectSaved(expected) {
    await frel.menu('file.save')
    await expect.poll(() => readFrel(readFileSync(path)).project).toMatchObject(expected)
  }
}

describe('the component table', () => {
  it('types, fills, copies, sorts, filters, inserts and deletes as a spreadsheet does', () =>
    withFrel(async (frel) => {
      const { page } = frel
      const expectSaved = await openTable(frel, { ...pumpStudy(), components: [], models: [] })
      await column(page, 'id').first().click()
      await typeRow(page, 'P10', '=1+1', '', '', '8.76 /yr', '45 min')
      await typeRow(page, 'P2', '<b>Pump</b>', '', '0,002')
      await typeRow(page, '007', 'Valve', '', '0.01..0.03')
      await expectSaved({
        components: [
          { id: 'P10', name: '=1+1', kind: 'repairable', failureRate: 1e-3, repairTime: 0.75 },
          { id: 'P2', name: '<b>Pump</b>', kind: 'probability', probability: 0.002 },
          { id: '007', kind: 'probability', probability: [0.01, 0.03] },
        ],
      })
      expect(await column(page, 'probability').locator('svg').count()).toBe(1)

      await column(page, 'id').first().click()
      await press(page, 'Shift+ArrowRight', 'Shift+ArrowDown', 'ControlOrMeta+C')
      await expect.poll(() => frel.clipboardText()).toMatch(/^P10\t'=1\+1\r?\nP2\t<b>Pump<\/b>$/)

      await column(page, 'source').first().click()
      await typeRow(page, 'Vendor')
      await press(page, 'ArrowUp', 'ControlOrMeta+Shift+ArrowDown', 'ControlOrMeta+D')
      await expect.poll(() => textsOf(page, 'source')).toEqual(['Vendor', 'Vendor', 'Vendor'])
      await press(page, 'ControlOrMeta+Z')
      await expect.poll(() => textsOf(page, 'source')).toEqual(['Vendor', '', ''])
      await press(page, 'x', 'ControlOrMeta+Enter')
      await expect.poll(() => textsOf(page, 'source')).toEqual(['x', 'x', 'x'])

      await column(page, 'notes').first().click()
      await typeRow(page, 'Spare kept')
      await column(page, 'notes').first().click()
      await page.getByTitle('Drag to fill down').dragTo(column(page, 'notes').nth(1))
      await expect.poll(() => textsOf(page, 'notes')).toEqual(['Spare kept', 'Spare kept', ''])

      await page.getByRole('columnheader', { name: 'Id', exact: true }).click()
      await expect.poll(() => textsOf(page, 'id')).toEqual(['007', 'P2', 'P10'])
      await page.getByLabel('Filter components').fill('pump')
      await expect.poll(() => textsOf(page, 'id')).toEqual(['P2'])
      await column(page, 'name').first().click()
      await typeRow(page, 'Spare')
      await page.getByLabel('Filter components').fill('')
      await expect.poll(() => textsOf(page, 'name')).toEqual(['Valve', 'Spare', '=1+1'])

      await column(page, 'id').first().click()
      await press(page, 'Shift+Space', 'Delete')
      await expect.poll(() => textsOf(page, 'id')).toEqual(['P2', 'P10'])
      await press(page, 'Insert')
      await expectSaved({ components: [{ id: 'P10' }, { id: 'C1' }, { id: 'P2', name: 'Spare' }] })
    }))

  it('keeps the models true through bad input, renaming, widening, a change of unit and deleting', () =>
    withFrel(async (frel) => {
      const { page } = frel
      const expectSaved = await openTable(frel, pumpStudy(240))
      await expectAnswerAt(page, 240)
      expect(await textsOf(page, 'usedIn')).toEqual([expect.stringContaining('TOP')])

      await column(page, 'failureRate').first().click()
      await typeRow(page, 'often?')
      await page.getByRole('tab', { name: 'Problems' }).click()
      await page.getByRole('list', { name: 'Problems' }).getByRole('button', { name: 'often?' }).click()
      await typeRow(page, '1e-3')
      await column(page, 'id').first().click()
      await typeRow(page, 'P-101')
      await press(page, 'ArrowUp', 'ControlOrMeta+U')
      await page.getByLabel('Spread, %').fill('50')
      await choose(page, 'Change 1 value')
      // 1 − e^(−λt) at λt = 0.12 and 0.36
      await expect.poll(() => answerOn(page).innerText()).toContain('0.113 to 0.302')

      await press(page, 'F4')
      await page.getByRole('radio', { name: 'Vague' }).check()
      await page.getByLabel('Truth').fill('0.7')
      await choose(page, 'Apply')
      await frel.menu('project.settings')
      await page.getByLabel('Time unit').selectOption('Days')
      await choose(page, 'Done')
      await expectSaved({
        timeUnit: 'd',
        components: [{ id: 'P-101', failureRate: { vague: { value: 0.024, spread: 0.5 }, truth: 0.7, notFalse: 1 } }],
        models: [{ time: 10, gates: [{ inputs: ['P-101'] }] }],
      })
      await expectAnswerAt(page, 240)

      await column(page, 'id').first().click()
      await press(page, 'ControlOrMeta+-')
      expect(await page.getByRole('dialog').innerText()).toContain('no-flow')
      await choose(page, 'Delete')
      await expectSaved({ components: [], models: [{ gates: [{ inputs: [] }] }] })
      await frel.menu('edit.undo')
      await expectAnswerAt(page, 240)
    }))

  it('takes Weibull and proof-test data in the table and the inspector', () =>
    withFrel(async (frel) => {
      const { page } = frel
      const expectSaved = await openTable(frel, pumpStudy(500))
      await column(page, 'kind').first().click()
      await typeRow(page, 'wei')
      await column(page, 'scale').first().click()
      await typeRow(page, '1000', '2')
      // 1 − e^(−(t/η)^β)
      await expect.poll(() => answerOn(page).innerText()).toContain((-Math.expm1(-0.25)).toPrecision(6))

      await column(page, 'id').first().click()
      const inspector = page.getByRole('region', { name: 'Inspector' })
      await inspector.getByLabel('Kind').selectOption('Proof-tested')
      await inspector.getByLabel('Test interval').fill('100')
      await press(page, 'Enter')
      await expect.poll(() => textsOf(page, 'testInterval')).toEqual(['100'])
      // 1 − (1 − e^(−λT))/(λT)
      await expect.poll(() => answerOn(page).innerText()).toContain((1 + Math.expm1(-0.1) / 0.1).toPrecision(6))

      const rate = inspector.getByLabel('Failure rate', { exact: true })
      await rate.fill('2 /yr ±30%')
      await press(page, 'Tab')
      await expect.poll(() => rate.inputValue()).toBe('2.283e-4 ±30%')
      await rate.focus()
      await expect.poll(() => rate.inputValue()).toMatch(/^2\.28310502\d+e-4 ±30%$/)
      await press(page, 'Tab')
      await expectSaved({ components: [{ failureRate: { value: expect.closeTo(2 / 8760, 17) } }] })
    }))

  it('hands pasted rows that have headings to the import, which reads their units', () =>
    withFrel(async (frel) => {
      const { page } = frel
      const expectSaved = await openTable(frel, pumpStudy())
      await column(page, 'name').first().click()
      await frel.setClipboardText('Failure rate (/yr)\tTag\n87.6\tV\n')
      await press(page, 'ControlOrMeta+V')
      await page
        .getByRole('dialog')
        .getByRole('button', { name: /^Import/ })
        .click()
      await expectSaved({ components: [{ id: 'P' }, { id: 'V', failureRate: expect.closeTo(0.01, 15) }] })
    }))

  it('draws only the rows in view of 10,000, and finds one by name', () =>
    withFrel(async (frel) => {
      const { page } = frel
      const components = Array.from({ length: 10_000 }, (_, n) => ({
        id: `E${n}`,
        name: `Valve ${n}`,
        probability: 0.1,
      }))
      await openTable(frel, {
        ...pumpStudy(),
        models: [],
        components: components.map((row) => ({ ...row, kind: 'probability' })),
      })
      await press(page, 'ControlOrMeta+F')
      await page.keyboard.type('valve 7321')
      await page.getByRole('option', { name: 'E7321' }).waitFor()
      await press(page, 'Enter')
      const active = page.locator('[role=gridcell].active')
      await expect.poll(() => active.innerText()).toBe('E7321')
      expect(await column(page, 'id').count()).toBeLessThan(50)
      await press(page, 'ControlOrMeta+ArrowDown')
      await expect.poll(() => active.innerText()).toBe('E9999')

      await page.keyboard.type('Last')
      await active.hover()
      await page.mouse.wheel(0, -5000)
      await active.waitFor({ state: 'detached' })
      await press(page, 'ArrowRight', 'ArrowLeft')
      await expect.poll(() => active.innerText()).toBe('Last')

      await active.hover()
      await page.mouse.down()
      await page.mouse.move(400, 10)
      const selected = async (): Promise<number> =>
        parseInt((await page.locator('#inspector').innerText()).split('first of ')[1])
      await expect.poll(selected).toBeGreaterThan(40)
      await page.mouse.up()
    }))
})
