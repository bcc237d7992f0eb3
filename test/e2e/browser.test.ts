import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { preview } from 'vite'
import { expect, it, onTestFinished } from 'vitest'
import { ROOT } from '../../scripts/setup/shell.mjs'
import { findChromium } from '../../scripts/setup/systemPackages.mjs'
import { TIMEOUT_MS } from './support/frel'
import { expectAnswerAt, pumpStudy, setTime, timeInFile } from './support/pump'

it('is the same workbench in a browser: it opens, solves, stores and saves a project', async () => {
  const server = await preview({ configFile: join(ROOT, 'vite.config.ts'), preview: { port: 0 } })
  onTestFinished(() => server.close())
  const executablePath = findChromium()
  const browser = await chromium.launch(executablePath ? { executablePath } : { channel: 'chrome' })
  onTestFinished(() => browser.close())
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 } })
  context.setDefaultTimeout(TIMEOUT_MS)
  const errors: string[] = []
  context.on('weberror', (error) => errors.push(error.error().message))
  context.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  const page = await context.newPage()
  const address = server.resolvedUrls!.local[0]
  await page.goto(address)

  const chooser = page.waitForEvent('filechooser')
  await page.getByRole('button', { name: 'Open…' }).click()
  await (
    await chooser
  ).setFiles({ name: 'pump.frel', mimeType: 'application/json', buffer: Buffer.from(JSON.stringify(pumpStudy(100))) })
  await expectAnswerAt(page, 100)
  await setTime(page, 250)
  await expectAnswerAt(page, 250)

  const download = page.waitForEvent('download')
  await page.getByRole('button', { name: 'File', exact: true }).click()
  await page.getByRole('menuitem', { name: /^Save(?! as| res)/ }).click()
  expect((await download).suggestedFilename()).toBe('pump.frel')
  expect(timeInFile(await (await download).path())).toBe(250)

  const other = await context.newPage()
  await other.goto(address)
  await other.getByText('Frel is open in another tab').waitFor()
  await page.close()
  await other.reload()
  await other.getByRole('button', { name: /^Pump study/ }).click()
  await expectAnswerAt(other, 250)
  expect(errors).toEqual([])
})
