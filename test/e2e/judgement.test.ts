import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { withFrel } from './support'
import { enter } from './support/page'

const STUDY = {
  format: 'frel',
  version: 1,
  title: 'Judgement',
  timeUnit: 'h',
  components: [{ id: 'X', kind: 'probability', probability: 0.5 }],
  models: [{ id: 'tree', kind: 'faultTree', top: 'TOP', gates: [{ id: 'TOP', type: 'or', inputs: ['X'] }] }],
}

const onisawa = (s) => 10 ** (-2.301 * Math.cbrt((1 - s) / s))

async function expectTop({ page }, probability) {
  const shown = () => page.getByRole('region', { name: 'Answer' }).innerText()
  await expect.poll(shown).toContain(String(Number(probability.toPrecision(6))))
}

/** Types into a cell and the ones that follow it. */
async function typeFrom(page, grid, row, column, texts, next) {
  await page.getByRole('grid', { name: grid }).getByRole('row').nth(row).getByRole('gridcell').nth(column).click()
  for (const text of texts) {
    await page.keyboard.type(text, { delay: 10 })
    await page.keyboard.press(next)
  }
}

it('moves the top event to what a panel says, typed or sent back in a questionnaire', () =>
  withFrel(async (frel) => {
    const { page } = frel
    await frel.open(frel.write('panel.frel', STUDY))
    await page.getByText('Expert panels').click()
    await page.getByRole('button', { name: 'Add experts' }).click()
    for (const [index, [name, weight]] of [
      ['Operations', '3'],
      ['Maintenance', '1'],
    ].entries()) {
      if (index > 0) await page.getByRole('button', { name: 'Add expert', exact: true }).click()
      await enter(page.getByLabel(`Name of expert ${index + 1}`), name)
      await enter(page.getByLabel(`Weight of expert ${index + 1}`), weight)
    }
    await page.getByRole('button', { name: 'Done' }).click()

    await typeFrom(page, 'Opinions', 1, 2, ['medium', 'high'], 'Tab')
    await expectTop(frel, onisawa(0.75 * 0.5 + 0.25 * 0.8))
    expect(await page.getByRole('table', { name: 'Weights' }).innerText()).toMatch(/Operations\s+0.5\s+75.0 %/)
    await page.getByRole('button', { name: 'Show each step' }).click()
    expect(await page.getByRole('dialog').innerText()).toMatch(/Onisawa.*Maintenance.*“high”/s)
    await page.keyboard.press('Escape')

    const path = await frel.answerSave('questions.csv')
    await page.getByRole('button', { name: 'Export questionnaire' }).click()
    await page.getByText('Wrote questions.csv').waitFor()
    const filled = readFileSync(path, 'utf8').replace(/^X,.*/m, 'X,,probability,,0.02,6 %')
    await frel.answerOpen(frel.write('answers.csv', filled))
    await page.getByRole('button', { name: 'Import answers' }).click()
    await expectTop(frel, 0.75 * 0.02 + 0.25 * 0.06)
  }))

it('moves the top event to the output of a rule base', () =>
  withFrel(async (frel) => {
    const { page } = frel
    await frel.open(frel.write('rules.frel', STUDY))
    await frel.menu('judgement.newRuleBase')
    await enter(page.getByRole('dialog').getByLabel('Name'), 'wear')
    await page.getByLabel('Output', { exact: true }).selectOption({ label: 'Gives a probability or reliability' })
    await page.getByRole('button', { name: 'Add input' }).click()
    await enter(page.getByLabel('What is read'), 'load')
    await enter(page.getByLabel('Shape of high', { exact: true }), '(30, 80, 100, 100)')

    await page.getByRole('radio', { name: 'Rules' }).click()
    await page.getByRole('button', { name: 'Fill in every combination' }).click()
    await typeFrom(page, 'Rules', 1, 1, ['0.01', '0.11'], 'Enter')

    await page.getByRole('radio', { name: 'Try it out' }).click()
    await page.getByLabel('Slider for load').fill('60')
    await page.getByRole('button', { name: 'Use for a component' }).click()
    await page.getByRole('menuitem', { name: 'X: probability' }).click()
    // At 60, "low" has the grade 0.25 and "high" 0.6.
    await expectTop(frel, (0.25 * 0.01 + 0.6 * 0.11) / 0.85)

    await enter(page.getByRole('region', { name: 'Inspector' }).getByLabel('load', { exact: true }), 'high')
    await expectTop(frel, 0.11)
  }))
