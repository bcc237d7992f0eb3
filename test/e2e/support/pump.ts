// The smallest study whose answer shows that an edit has arrived: one pump, unreliability 1 − e^(−λt).
import { readFileSync } from 'node:fs'
import type { Project } from '@engine'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { answerOn, enter, timeField } from './page'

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

export async function setTime(page: Page, hours: number): Promise<void> {
  await enter(timeField(page), String(hours))
}

export async function expectAnswerAt(page: Page, hours: number): Promise<void> {
  const expected = String(Number((-Math.expm1(-FAILURE_RATE * hours)).toPrecision(6)))
  await expect.poll(() => answerOn(page).innerText()).toContain(expected)
}

export function timeInFile(path: string): number {
  return JSON.parse(readFileSync(path, 'utf8')).models[0].time
}
