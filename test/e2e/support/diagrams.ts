import type { Locator, Page } from 'playwright-core'
import { expect } from 'vitest'
import type { Frel } from './frel'

export const canvasOn = (page: Page): Locator => page.getByRole('application')

/** A gate, event or block in the drawing; the first where it occurs several times. */
export const figureOf = (page: Page, id: string): Locator => canvasOn(page).locator(`[data-item="${id}"]`).first()

export async function expectNumber(page: Page, id: string, text: string): Promise<void> {
  await expect.poll(() => figureOf(page, id).locator('.value').allTextContents()).toEqual([text])
}

export async function newModel(frel: Frel, kind: 'faultTree' | 'blockDiagram', name: string): Promise<void> {
  await frel.menu(`model.new.${kind}`)
  await frel.page.getByRole('dialog').getByLabel('Name').fill(name)
  await confirmDialog(frel.page)
}

/** Presses Enter, and waits until the keys go to the tab again. */
async function confirmDialog(page: Page): Promise<void> {
  await page.keyboard.press('Enter')
  await page.getByRole('dialog').waitFor({ state: 'detached' })
  await page.locator('#tab-content:focus-within').waitFor()
}

/** Fills in the dialog that adds an event or a block. Each entry is a field's label and its text. */
export async function fillDialog(page: Page, fields: Record<string, string>): Promise<void> {
  for (const [label, text] of Object.entries(fields))
    await page.getByRole('dialog').getByLabel(label, { exact: true }).fill(text)
  await confirmDialog(page)
}

/** `along` is where the pointer is released, from 0 at the target's left edge to 1 at its right. */
export async function drag(page: Page, from: Locator, to: Locator, along = 0.5): Promise<void> {
  await from.hover()
  await page.mouse.down()
  const { x, y, width, height } = (await to.boundingBox())!
  await page.mouse.move(x + width * along, y + height / 2, { steps: 4 })
  await page.mouse.up()
}
