import { existsSync, readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { projectOf, treeWith } from '../engine/edits/logicModels'
import { until, withFrel } from './support'
import { canvasOn, drag, expectNumber, figureOf, fillDialog, newModel } from './support/diagrams'

describe('the fault-tree editor', () => {
  it('builds a tree by keyboard alone, in the diagram and in the outline', () =>
    withFrel(async (frel) => {
      const { page } = frel
      const { keyboard } = page
      await frel.menu('file.new')
      await newModel(frel, 'faultTree', 'No flow')
      await keyboard.press('e')
      await fillDialog(page, { 'Id or name': 'V: Valve shut', Probability: '0.1' })
      await keyboard.press('a')
      await keyboard.press('e')
      await fillDialog(page, { 'Id or name': 'P1', Probability: '0.2' })
      await expectNumber(page, 'TOP', '0.28')

      await keyboard.press('h')
      await expectNumber(page, 'TOP', '0.1')
      await keyboard.press('Space')
      await expectNumber(page, 'TOP', '0.28')

      await keyboard.press('r')
      await fillDialog(page, { 'Id or name': 'TOP' })
      await page.getByText('That would make a loop: G1 → TOP → G1.').waitFor()

      await keyboard.press('ArrowUp')
      await keyboard.press('d')
      await canvasOn(page).getByText('Detached', { exact: true }).waitFor()
      await expectNumber(page, 'TOP', '0.1')
      await expectNumber(page, 'G1', '0.2')
      await keyboard.press('ControlOrMeta+z')
      await expectNumber(page, 'TOP', '0.28')

      await keyboard.press('ControlOrMeta+2')
      await page.getByLabel('Add under G1').fill('V')
      await keyboard.press('Enter')
      const top = page.getByRole('treeitem', { name: 'OR TOP No flow' })
      await expect.poll(() => top.locator('.number').innerText()).toBe('0.1')
      expect(await page.getByRole('treeitem', { name: 'V Valve shut ×2' }).count()).toBe(2)

      await keyboard.press('ControlOrMeta+3')
      await page.getByRole('application', { name: 'No flow, Petri net' }).waitFor()
      await expectNumber(page, 'G1', '0.02')
      expect(await canvasOn(page).locator('[data-item=V]').count()).toBe(1)

      // A drawing that is shown again is fitted as before, and one that was panned stays where it was put.
      const leftOfTop = async () => Math.round((await figureOf(page, 'TOP').boundingBox())?.x ?? NaN)
      const leaveAndReturn = async () => {
        await keyboard.press('ControlOrMeta+2')
        await top.waitFor()
        await keyboard.press('ControlOrMeta+3')
      }
      const fitted = await leftOfTop()
      await leaveAndReturn()
      await expect.poll(leftOfTop).toBe(fitted)
      await keyboard.press('ControlOrMeta+ArrowLeft')
      await expect.poll(leftOfTop).toBe(fitted + 80)
      await leaveAndReturn()
      await expect.poll(leftOfTop).toBe(fitted + 80)
    }))

  it('drags, pastes, folds, lights sets, converts, and saves pictures', () =>
    withFrel(async (frel) => {
      const { page } = frel
      const litIds = async () =>
        (
          await canvasOn(page)
            .locator('.lit')
            .evaluateAll((all) => all.map((one) => one.getAttribute('data-item')))
        ).sort()
      // A to E fail with 0.1 to 0.5.
      await frel.open(frel.write('plant.frel', projectOf(treeWith({ T: 'or A G C', G: 'and B D' }))))
      await expectNumber(page, 'G', '0.08')
      await drag(page, figureOf(page, 'C'), figureOf(page, 'G'))
      await expectNumber(page, 'G', '0.024')

      await figureOf(page, 'G').click()
      await page.keyboard.press('ControlOrMeta+c')
      await until('the copy', async () => (await frel.clipboardText()).includes('"G"'))
      await figureOf(page, 'T').click()
      await page.keyboard.press('ControlOrMeta+Shift+V')
      await expectNumber(page, 'T', (1 - 0.9 * 0.976 ** 2).toFixed(3))
      await page.keyboard.press('Delete')
      await expectNumber(page, 'T', (1 - 0.9 * 0.976).toFixed(3))

      await figureOf(page, 'G').dblclick()
      await figureOf(page, 'B').waitFor({ state: 'detached' })
      await page.getByRole('tab', { name: 'Cut sets' }).click()
      await page.getByRole('row').filter({ hasText: '0.024' }).click()
      await expect.poll(litIds).toEqual(['B', 'C', 'D', 'G', 'T'])
      await page.getByRole('tab', { name: 'Path sets' }).click()
      await page
        .getByRole('row')
        .filter({ has: page.getByText('B', { exact: true }) })
        .click()
      await expect.poll(litIds).toEqual(['A', 'B', 'G', 'T'])

      const svg = await frel.answerSave('tree.svg')
      await frel.menu('diagram.saveSvg')
      await until(svg, () => existsSync(svg))
      expect(readFileSync(svg, 'utf8')).toContain('>0.024</text>')
      const png = await frel.answerSave('tree.png')
      await frel.menu('diagram.savePng')
      await until(png, () => existsSync(png))
      expect(readFileSync(png).readUInt32BE(16)).toBe(2 * Number(/width="(\d+)"/.exec(readFileSync(svg, 'utf8'))![1]))
      await frel.menu('diagram.copy')
      await until('the picture', () => frel.app.evaluate(({ clipboard }) => !clipboard.readImage().isEmpty()))

      await frel.menu('tree.toDiagram')
      await page.getByRole('application', { name: 'block diagram' }).waitFor()
      await expectNumber(page, '', '0.8784')
    }))
})
