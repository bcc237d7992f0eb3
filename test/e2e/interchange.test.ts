import { existsSync, readFileSync } from 'node:fs'
import { readComponentTable, readTableFile } from '@engine'
import type { Page } from 'playwright-core'
import { describe, expect, it } from 'vitest'
import { answerOf, event, gate, model, read, ref, T, x } from '../engine/formats/openPsa/support'
import { workbook } from '../engine/formats/tables/support'
import { until, withFrel } from './support'
import { answerOn, choose } from './support/page'
import { expectAnswerAt, pumpStudy } from './support/pump'

const expectAnswer = (page: Page, probability: number): Promise<void> =>
  expect.poll(() => answerOn(page).innerText()).toContain(String(Number(probability.toPrecision(6))))
const expectInDialog = (page: Page, text: string | RegExp): Promise<void> =>
  expect.poll(() => page.getByRole('dialog').innerText()).toMatch(text)
const saved = (path: string): Promise<Buffer> => until(path, () => (existsSync(path) ? readFileSync(path) : undefined))

/** Q(t) = λ/(λ+μ) · (1 − e^(−(λ+μ)t)) */
const unavailability = (lambda: number, mu: number, hours: number): number =>
  (lambda / (lambda + mu)) * -Math.expm1(-(lambda + mu) * hours)

describe('a component table', () => {
  it('from European Excel is previewed, merged in one undo step, and exported again', () =>
    withFrel(async (frel) => {
      const { page } = frel
      await frel.open(frel.write('pump.frel', pumpStudy(100)))
      const sheet =
        'Station 4;;;\r\n;;;\r\nTag;Bezeichnung;Ausfallrate (1/a);Stillstand\r\nP;Kühlpumpe;2,19;750\r\n007;Lüfter;siehe Notiz;4\r\n'
      await frel.drop(frel.write('Station.csv', Buffer.from(sheet, 'latin1')))
      await expectInDialog(page, /Cell C5 \(007, failure rate\): “siehe Notiz”/)
      expect(await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).isDisabled()).toBe(
        true,
      )

      await page.getByLabel('Column D: import as').selectOption({ label: 'Repair time' })
      await page.getByLabel('Column D: unit').fill('min')
      await page.keyboard.press('Enter')
      await expectInDialog(page, /Changed\s+P\s+Kühlpumpe.*0\.001 \/h → 2\.5e-4 \/h.*none → 12\.5 h/)
      await page.getByLabel('Leave out the rows that have faults').check()
      await choose(page, 'Import')
      await expectAnswer(page, unavailability(2.5e-4, 1 / 12.5, 100))

      const components = await frel.answerSave('components.xlsx')
      await frel.menu('export.components')
      await choose(page, 'Export…')
      expect((await readComponentTable(await saved(components))).components).toEqual([
        { id: 'P', name: 'Kühlpumpe', kind: 'repairable', failureRate: 2.5e-4, repairTime: 12.5 },
      ])
      await frel.menu('edit.undo')
      await expectAnswerAt(page, 100)
    }))
})

describe('an Open-PSA model', () => {
  it('opens from the first screen with its include, takes values from a workbook, and gets a common cause', () =>
    withFrel(async (frel) => {
      const { page } = frel
      const pumps = gate('Pumps', x('and', ref('A'), ref('B')))
      const tree = frel.write('plant/tree.xml', model(gate('NoFlow', x('or', ref('Pumps'), ref('V'))), pumps))
      const rest = frel.write(
        'plant/rest.xml',
        x('opsa-mef', '<xi:include href="data/valve.xml"/>', x('define-event-tree name="Trip"')),
      )
      frel.write(
        'plant/data/valve.xml',
        x('model-data', event('V', x('exponential', x('uniform-deviate', 1e-6, 3e-6), T))),
      )
      await frel.answerOpen(tree, rest)
      await frel.menu('file.open')
      await expectInDialog(page, /1 fault tree, 2 gates, 3 components[^]*does not model event trees/)
      await page.getByRole('dialog').getByLabel('Mission time').fill('1000')
      await page.getByLabel('Turn each distribution’s spread into a fuzzy value').check()
      await choose(page, 'Import')
      await expect.poll(() => answerOn(page).innerText()).toContain('A: probability is missing')

      const rows = [
        ['Tag', 'PFD'],
        ['A', 0.1],
        ['B', 0.2],
      ]
      await frel.answerOpen(frel.write('pumps.xlsx', workbook({ Pumps: rows })))
      await frel.menu('import.components')
      await expectInDialog(page, '2 changed')
      await choose(page, 'Import')
      const noFlow = (pumps: number, valveRate = 2e-6): number => 1 - (1 - pumps) * Math.exp(-valveRate * 1000)
      await expectAnswer(page, noFlow(0.1 * 0.2))
      expect(await answerOn(page).innerText()).toContain(noFlow(0.1 * 0.2, 3e-6).toPrecision(3))

      await frel.menu('commonCause.add')
      const form = page.getByRole('region', { name: 'Group CCF' })
      for (const [label, text] of [
        ['Members', 'A, B'],
        ['Beta', '5%'],
      ]) {
        await form.getByLabel(label, { exact: true }).fill(text)
        await page.keyboard.press('Enter')
      }
      const events = page.getByRole('region', { name: 'The group’s events' })
      await events.getByRole('button', { name: 'A', exact: true }).click()
      const withCommonCause = noFlow(1 - (1 - 0.005) * (1 - 0.095 ** 2))
      await expectAnswer(page, withCommonCause)

      const table = await frel.answerSave('events.csv')
      await events.getByRole('button', { name: 'Export Events of CCF' }).click()
      await page.getByRole('menuitem', { name: 'CSV…' }).click()
      const [name, probability] = (await readTableFile(await saved(table))).sheets[0].rows[3]
      expect([name, Number(probability)]).toEqual(['CCF: all members', expect.closeTo(0.005, 15)])

      const exported = await frel.answerSave('out.xml')
      await frel.menu('export.openPsa')
      await expectInDialog(page, 'nominal values')
      expect(answerOf(read(await saved(exported)).project).probability).toBeCloseTo(withCommonCause, 14)
    }))
})
