// The smallest study whose answer shows that an edit has arrived: one pump, unreliability 1 − e^(−λt).
import { readFileSync } from 'node:fs'
import type { Project } from '@engine'
import type { Locator, Page } from 'playwright-core'
import { expect } from 'vitest'

const FAILURE_RATE = 1e-3

export function pumpStudy(time = 100, title = 'Pump study'): Project {
  return {
    format: 'frel',
    version: 1,
    title,
    timeUnit: 'h',
    components: [{ id: 'P', kind: 'rate', failureRate: FAILURE_RATE }],
    models: [{ id: 'no-flow', kind: 'faultTree', time, top: 'TOP', gates: [{ id: 'TOP', type: 'or', inputs: ['P'] }] }],
  }
}

export const answerOn = (page: Page): Locator => page.getByRole('region', { name: 'Answer', exact: true })
export const timeField = (page: Page): Locator => page.getByRole('banner').getByLabel('Time', { exact: true })

export async function setTime(page: Page, hours: number): Promise<void> {
  await timeField(page).fill(String(hours))
  await timeField(page).press('Enter')
}

export async function expectAnswerAt(page: Page, hours: number): Promise<void> {
  const expected = String(Number((-Math.expm1(-FAILURE_RATE * hours)).toPrecision(6)))
  await expect.poll(() => answerOn(page).innerText()).toContain(expected)
}

export function timeInFile(path: string): number {
  return JSON.parse(readFileSync(path, 'utf8')).models[0].time
}

/** Presses a button of the dialog on screen. */
export async function choose(page: Page, button: string): Promise<void> {
  await page.getByRole('dialog').getByRole('button', { name: button, exact: true }).click()
}
