import { describe, expect, it } from 'vitest'
import { diagramWith, projectOf, treeWith } from '../engine/edits/logicModels'
import { withFrel } from './support'
import { canvasOn, drag, expectNumber, figureOf, fillDialog, newModel } from './support/diagrams'
import { answerOn } from './support/page'

/** The path of the whole diagram. */
const WHOLE = ''

describe('the block-diagram editor', () => {
  it('wires a bridge of five 0.9 blocks, which works with 0.97848 as a diagram and as a tree', () =>
    withFrel(async (frel) => {
      const { page } = frel
      await frel.menu('file.new')
      await newModel(frel, 'blockDiagram', 'Bridge')
      for (const link of ['in A x', 'in B y', 'x C out', 'y D out']) {
        const [from, id, to] = link.split(' ')
        await page.keyboard.press('l')
        await fillDialog(page, { 'From junction': from, 'To junction': to, 'Id or name': id, Reliability: '0.9' })
      }
      await expectNumber(page, WHOLE, '0.9639')

      const junction = (name: string) => canvasOn(page).getByRole('button', { name: `Junction ${name}`, exact: true })
      await drag(page, junction('x'), junction('y'))
      await fillDialog(page, { 'Id or name': 'E', Reliability: '0.9' })
      await expect.poll(() => answerOn(page).innerText()).toContain('0.97848')
      await expectNumber(page, WHOLE, '0.97848')

      // One way from x to y, the route B, E, C is lost: p³q² less.
      await page.keyboard.press('w')
      await expectNumber(page, WHOLE, '0.97119')
      await page.keyboard.press('w')
      await frel.menu('blocks.toTree')
      await page.getByRole('application', { name: 'fault tree' }).waitFor()
      await expect.poll(() => answerOn(page).innerText()).toMatch(/0\.02152|0\.97848/)
      await expectNumber(page, 'G1', '0.0215')
    }))

  it('adds in series and in parallel, groups, sets k, drags, and uses another model', () =>
    withFrel(async (frel) => {
      const { page } = frel
      const add = async (key: string, id: string) => {
        await page.keyboard.press(key)
        await fillDialog(page, { 'Id or name': id })
      }
      // A to E work with 0.9 to 0.5.
      await frel.open(frel.write('plant.frel', projectOf(diagramWith('A'), treeWith({ T: 'and D E' }))))
      await figureOf(page, 'A').click()
      await add('s', 'B')
      await add('p', 'C')
      await expectNumber(page, WHOLE, '0.846')

      await drag(page, figureOf(page, 'A'), figureOf(page, 'C'))
      await expectNumber(page, WHOLE, '0.994')
      await figureOf(page, 'A').click()
      for (const id of ['B', 'C']) await figureOf(page, id).click({ modifiers: ['Shift'] })
      await page.keyboard.press('k')
      await expectNumber(page, WHOLE, '0.902')
      await page.getByLabel('k must work').fill('3')
      await page.keyboard.press('Enter')
      await expectNumber(page, WHOLE, '0.504')

      await canvasOn(page).focus()
      await add('s', 't')
      await expectNumber(page, WHOLE, '0.4032')
      await page.keyboard.press('Enter')
      await expectNumber(page, 'T', '0.2')
    }))
})
