// Parts of the window, and gestures, that tests of any area need.
import type { Locator, Page } from 'playwright-core'

export const answerOn = (page: Page): Locator => page.getByRole('region', { name: 'Answer', exact: true })

export const timeField = (page: Page): Locator => page.getByRole('banner').getByLabel('Time', { exact: true })

/** Presses a button of the dialog on screen. */
export async function choose(page: Page, button: string): Promise<void> {
  await page.getByRole('dialog').getByRole('button', { name: button, exact: true }).click()
}

export async function enter(field: Locator, text: string): Promise<void> {
  await field.fill(text)
  await field.press('Enter')
}

export const inspectorOn = (page: Page): Locator => page.getByRole('region', { name: 'Inspector', exact: true })

export const resultsOn = (page: Page): Locator => page.getByRole('region', { name: 'Results', exact: true })
