import { readFileSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { describe, expect, it } from 'vitest'
import { withFrel } from './support'
import { answerOn } from './support/page'
import { expectAnswerAt, pumpStudy, setTime } from './support/pump'

const openTabs = (page: Page): Promise<string[]> =>
  page.getByRole('tablist', { name: 'Open tabs' }).getByRole('tab').allInnerTexts()
const navigatorWidth = async (page: Page): Promise<number> =>
  (await page.getByRole('navigation', { name: 'Project' }).boundingBox())!.width
const focusedPart = (page: Page): Promise<string | undefined> =>
  page.evaluate(() => {
    const part = document.activeElement?.closest('[data-region]')
    return part?.getAttribute('aria-label') ?? part?.tagName
  })

describe('the workbench', () => {
  it('gives the marine plant’s band by either method, with the other beside it', () =>
    withFrel(async (frel) => {
      const { page } = frel
      await frel.open(frel.write('marine.frel', readFileSync('assets/examples/marine-power-plant.frel')))
      const answer = (): Promise<string> => answerOn(page).innerText()
      await expect.poll(answer).toMatch(/Exact range\s+0\.114 to 0\.219.*Classic gives\s+0\.114 to 0\.217/s)
      await page.getByRole('radio', { name: 'Classic' }).check()
      await expect.poll(answer).toMatch(/Classic range\s+0\.114 to 0\.217.*Exact gives\s+0\.114 to 0\.219/s)
    }))

  it('goes round its parts by keyboard, and remembers sizes, tabs and the theme', () =>
    withFrel(async (frel) => {
      const { page } = frel
      const path = frel.write('pump.frel', pumpStudy(100))
      await frel.open(path)
      await expectAnswerAt(page, 100)
      await setTime(page, 200)
      await page.keyboard.press('ControlOrMeta+Shift+L')
      await page.keyboard.press('ControlOrMeta+Z')
      await page.getByText('Undone: Change the model’s time').waitFor()
      await expectAnswerAt(page, 100)

      for (const part of ['Results', 'Inspector', 'Answer', 'HEADER', 'Project', 'Components']) {
        await page.keyboard.press('F6')
        expect(await focusedPart(page)).toBe(part)
      }

      const usual = await navigatorWidth(page)
      await page.getByRole('separator', { name: 'Navigator width' }).press('ArrowRight')
      const wider = await navigatorWidth(page)
      expect(wider).toBeGreaterThan(usual + 10)
      await page.keyboard.press('ControlOrMeta+W')
      await frel.menu('view.theme.dark')
      await expect.poll(() => page.locator('html').getAttribute('data-theme')).toBe('dark')
      const tabs = await openTabs(page)
      expect(tabs).toHaveLength(1)

      await frel.quit()
      await frel.start({ files: [path] })
      await expectAnswerAt(frel.page, 100)
      expect(await openTabs(frel.page)).toEqual(tabs)
      await expect.poll(async () => Math.abs((await navigatorWidth(frel.page)) - wider)).toBeLessThan(2)
      expect(await frel.page.locator('html').getAttribute('data-theme')).toBe('dark')
    }))

  it('opens the manual with or without a project, with its pictures, and follows its links', () =>
    withFrel(async (frel) => {
      const { page } = frel
      const article = page.getByRole('article')
      await frel.menu('help.keys')
      await expect
        .poll(async () => (await article.getByRole('heading', { name: 'Keys' }).boundingBox())?.y)
        .toBeLessThan(150)
      await page.keyboard.press('Escape')

      await frel.open(frel.write('pump.frel', pumpStudy()))
      await page.keyboard.press('F1')
      await article.getByRole('link', { name: 'Values and results' }).click()
      await article.getByRole('heading', { name: 'Values and results' }).waitFor()
      await page.getByRole('button', { name: 'Back', exact: true }).click()
      await article.getByRole('heading', { name: 'The workbench' }).waitFor()

      for (const entry of await page
        .getByRole('navigation', { name: 'Pages of the manual' })
        .getByRole('button')
        .all()) {
        await entry.click()
        await article
          .locator('img')
          .evaluateAll((images) => Promise.all(images.map((image) => (image as HTMLImageElement).decode())))
      }
    }))
})
