import { expect, it } from 'vitest'
import { withFrel } from './support'
import { choose, timeField } from './support/page'

const STUDY = {
  format: 'frel',
  version: 1,
  notes: 'Made up.\nSource: none.',
  timeUnit: 'h',
  components: [{ id: 'P', kind: 'repairable', failureRate: 1e-3, repairTime: 10 }],
  models: [
    {
      id: 'tree',
      name: 'No flow',
      kind: 'faultTree',
      time: 100,
      top: 'TOP',
      gates: [{ id: 'TOP', name: 'No flow', type: 'or', inputs: ['P'] }],
    },
    {
      id: 'chain',
      name: 'Spare',
      kind: 'markov',
      time: 100,
      states: [
        { id: 'A', up: true },
        { id: 'B', up: false },
      ],
      transitions: [],
    },
  ],
}

const entry = (page, name) => page.getByRole('navigation').getByRole('button', { name })

it('keeps the keyboard where the work goes on', () =>
  withFrel(async (frel) => {
    const { page } = frel
    const focusInTab = () => page.locator('#tab-content :focus').waitFor()
    await frel.open(frel.write('study.frel', STUDY))

    // Each of these buttons is gone once it has done its work.
    await entry(page, 'Common causes').click()
    await page.getByRole('button', { name: 'Add a group' }).click()
    await page.getByRole('region', { name: 'Group CCF' }).waitFor()
    await focusInTab()
    await entry(page, 'Expert panels').click()
    await page.getByRole('button', { name: 'Add experts' }).click()
    await choose(page, 'Done')
    await focusInTab()

    await entry(page, 'Spare').click()
    await page.getByLabel('State graph of Spare').press('t')
    await choose(page, 'Add')
    await page.getByLabel('Rate from').and(page.locator(':focus')).waitFor()
    await page.keyboard.type('6 /d')
    await page.keyboard.press('Enter')
    await expect.poll(() => page.getByRole('textbox', { name: 'Rate' }).inputValue()).toBe('0.25')

    await timeField(page).fill('1 yeer')
    await page.keyboard.press('Enter')
    await page.getByRole('region', { name: 'Notices' }).getByText('enter one duration').waitFor()
    await page.keyboard.press('Escape')
    await expect.poll(() => timeField(page).inputValue()).toBe('100')
  }))

it('speaks of a study in the names that it was given', () =>
  withFrel(async (frel) => {
    const { page } = frel
    await frel.open(frel.write('study.frel', STUDY))
    await page.getByRole('button', { name: 'About this study' }).click()
    await page.getByRole('dialog').getByText('Source: none.').waitFor()
    await choose(page, 'Close')

    await entry(page, 'No flow').click()
    await entry(page, 'No flow').press('F2')
    await page.getByRole('dialog').getByLabel('Name').fill('Dry')
    await choose(page, 'Rename')
    await expect.poll(() => page.locator('.figure.node[data-item=TOP]').textContent()).toContain('Dry')

    await entry(page, 'Components').click()
    await page.getByRole('gridcell', { name: 'P', exact: true }).click()
    await page.getByRole('button', { name: 'Delete', exact: true }).click()
    expect(await page.getByRole('list', { name: 'Details' }).innerText()).toBe('Dry')
    await choose(page, 'Cancel')

    await page.getByRole('button', { name: 'How to read the answer' }).click()
    await page.getByRole('heading', { name: 'Reading a result' }).waitFor()
  }))
