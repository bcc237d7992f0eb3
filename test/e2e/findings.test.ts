import type { Page } from 'playwright-core'
import { describe, expect, it } from 'vitest'
import { examplePath } from '../support/examples'
import { withFrel } from './support'
import { answerOn } from './support/page'

const showPanel = (page: Page, name: string): Promise<void> => page.getByRole('tab', { name }).click()

describe('the findings', () => {
  it('give the press unit’s MTBF of 113.13 h, its α table, and what to improve first', () =>
    withFrel(
      async ({ page }) => {
        await showPanel(page, 'Lambda-tau')
        const indices = page.getByRole('radiogroup', { name: 'Lambda-tau index' })
        await expect.poll(() => indices.innerText()).toMatch(/MTBF\s+113\.13 h/)
        const cuts = page.getByRole('table', { name: 'Failure rate (/h)' })
        await expect.poll(() => cuts.innerText()).toMatch(/0\.00301\s+0\.028\s+proved/)
        await indices.getByRole('radio', { name: /^MTTF/ }).check()
        await page.keyboard.press('ArrowRight')
        await page.getByRole('table', { name: 'MTBF (h)' }).waitFor()

        await showPanel(page, 'Importance')
        const advice = page.getByRole('group', { name: 'What to do first' })
        await expect
          .poll(() => advice.innerText())
          .toMatch(/Improve \w+ roller: rubber[^]+Get better data on \w+ roller: rubber/)
      },
      { files: [examplePath('press-unit')] },
    ))

  it('give the trip’s PFDavg and the SIL that its band supports, and show its common causes', () =>
    withFrel(
      async ({ page }) => {
        await answerOn(page).getByRole('button', { name: 'Supports SIL 2' }).click()
        const verdict = page.getByRole('group', { name: 'Safety integrity' })
        await expect.poll(() => verdict.innerText()).toMatch(/SIL 2\s+PFDavg 5\.206e-4\s+band 1\.236e-4 to 0\.002477/)
        expect(await verdict.innerText()).toContain('The band straddles SIL 2 and SIL 3')
        await page.getByRole('img', { name: /Probability of failure on demand over time/ }).waitFor()

        await showPanel(page, 'Cut sets')
        await page.getByRole('table', { name: 'Cut sets' }).getByText('CCF-XV', { exact: true }).click()
        await page.getByText('Cut set 1', { exact: true }).waitFor()
      },
      { files: [examplePath('high-pressure-trip')] },
    ))
})
