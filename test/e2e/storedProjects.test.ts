import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { until, withFrel, type Frel } from './support'
import { dumpDatabase } from './support/database'
import { choose, inspectorOn } from './support/page'
import { expectAnswerAt, pumpStudy, setTime, timeInFile } from './support/pump'

const untilStored = ({ page }: Frel, hours: number) =>
  until('the autosave', async () =>
    (await dumpDatabase(page)).tables.some(({ rows }) =>
      rows.some(({ json }) => String(json).includes(`"time":${hours},`)),
    ),
  )

const entries = ({ page }: Frel) => page.getByRole('region', { name: 'Your projects' }).getByRole('listitem')

describe('recovery', () => {
  it('restores the edits that a kill interrupted', () =>
    withFrel(async (frel) => {
      const path = frel.write('pump.frel', pumpStudy(100))
      await frel.open(path)
      for (const hours of [150, 200, 250]) await setTime(frel.page, hours)
      await untilStored(frel, 250)
      await frel.kill()

      await frel.start()
      await frel.page.getByText('Frel stopped before “Pump study” was saved').waitFor()
      await frel.page.getByRole('button', { name: 'Restore' }).click()
      await expectAnswerAt(frel.page, 250)
      expect(await frel.page.title()).toBe('Pump study • – pump.frel – Frel')
      expect(timeInFile(path)).toBe(100)
    }))

  it('stores an edit within a second of the page’s own clock, however steadily the user types', () =>
    withFrel(async (frel) => {
      await frel.open(frel.write('pump.frel', pumpStudy(100)))
      await untilStored(frel, 100)
      await frel.page.clock.install()
      await frel.page.clock.pauseAt(Date.now() + 600_000)
      await setTime(frel.page, 150)
      await frel.page.clock.runFor(250)
      await setTime(frel.page, 200)
      await frel.page.clock.runFor(250)
      await untilStored(frel, 200)
    }))

  it('keeps a note that was still being typed, as one undo step that Escape takes back', () =>
    withFrel(async (frel) => {
      const storedNotes = async () => JSON.stringify(await dumpDatabase(frel.page))
      const notes = () => inspectorOn(frel.page).getByLabel('Notes', { exact: true })
      const typeNote = async (...parts: string[]) => {
        await notes().click()
        for (const [index, part] of parts.entries()) {
          await frel.page.keyboard.type(part)
          await expect.poll(storedNotes).toContain(
            parts
              .slice(0, index + 1)
              .join('')
              .trim(),
          )
        }
      }
      await frel.open(frel.write('pump.frel', pumpStudy(100)))
      await typeNote('A second ', 'thought')
      await frel.page.keyboard.press('Escape')
      await expect.poll(() => frel.page.title()).toBe('Pump study – pump.frel – Frel')
      expect(await notes().inputValue()).toBe('')

      await typeNote('Seal ', 'leaks')
      await notes().blur()
      await frel.menu('edit.undo')
      await expect.poll(() => notes().inputValue()).toBe('')

      await typeNote('Bearing ', 'runs hot')
      await frel.kill()
      await frel.start()
      await frel.page.getByRole('button', { name: 'Restore' }).click()
      await expect.poll(() => notes().inputValue()).toBe('Bearing runs hot')
    }))

  it('reopens after its own page has crashed', () =>
    withFrel(async (frel) => {
      await frel.open(frel.write('pump.frel', pumpStudy(100)))
      await setTime(frel.page, 250)
      await untilStored(frel, 250)
      await frel.answerMessage('Reopen')
      process.kill(await frel.processIdOf('frel://app/'), 'SIGKILL')
      // Playwright does not follow a page through a crash.
      const text = () =>
        frel.app.evaluate(({ webContents }) => {
          const page = webContents.getAllWebContents().find((contents) => contents.getURL().startsWith('frel://app/'))!
          const unanswered = new Promise((resolve) => setTimeout(resolve, 2000, ''))
          return page.isCrashed() ? '' : Promise.race([page.executeJavaScript('document.body.innerText'), unanswered])
        })
      await expect.poll(text).toContain('Frel stopped before “Pump study” was saved')
    }))

  it('offers the stored copy of a file that has been damaged', () =>
    withFrel(async (frel) => {
      const path = frel.write('pump.frel', pumpStudy(100))
      await frel.open(path)
      await frel.menu('Close project')
      await entries(frel).waitFor()
      writeFileSync(path, '\0\0\0')
      await entries(frel).click()
      await choose(frel.page, 'Open the stored copy')
      await expectAnswerAt(frel.page, 100)
      expect(readFileSync(path, 'utf8')).toBe('\0\0\0')
    }))
})

describe('the first screen', () => {
  it('lists projects with their files, and renames, duplicates, deletes and opens them', () =>
    withFrel(async (frel) => {
      const path = frel.write('pump.frel', pumpStudy(100))
      await frel.open(path)
      await frel.quit()
      await frel.start()
      const { page } = frel
      const act = async (title: string, action: string) => {
        await page.getByRole('button', { name: `More for ${title}`, exact: true }).click()
        await page.getByRole('menuitem', { name: action }).click()
      }
      expect(await entries(frel).innerText()).toMatch(/Pump study\s+pump\.frel/)

      await act('Pump study', 'Duplicate')
      await act('Pump study (copy)', 'Rename')
      await page.getByLabel('Title').fill('<b>Spare</b> pump')
      await choose(page, 'Rename')
      await act('Pump study', 'Delete')
      await choose(page, 'Delete')
      await expect
        .poll(() => entries(frel).allInnerTexts())
        .toEqual([expect.stringMatching(/<b>Spare<\/b> pump\s+Draft/)])
      expect(existsSync(path)).toBe(true)

      await entries(frel).click()
      await expectAnswerAt(page, 100)
    }))
})

describe('a database that fails', () => {
  it('is explained and left alone, and files still open and save', () =>
    withFrel(async (frel) => {
      await frel.quit()
      const obstacle = join(frel.profile, 'IndexedDB')
      rmSync(obstacle, { recursive: true, force: true })
      writeFileSync(obstacle, 'not a folder')
      await frel.start()
      await frel.page.getByRole('alert').filter({ hasText: 'database of stored projects cannot be used' }).waitFor()

      const path = frel.write('pump.frel', pumpStudy(100))
      await frel.open(path)
      await frel.page.getByText('Autosave is off').waitFor()
      await setTime(frel.page, 250)
      await frel.requestClose()
      expect(await frel.page.getByRole('dialog').innerText()).not.toContain('draft')
      await frel.lastClick(choose(frel.page, 'Save'))
      expect(timeInFile(path)).toBe(250)
      expect(readFileSync(obstacle, 'utf8')).toBe('not a folder')
    }))

  it('is reported when the system has cleared it', () =>
    withFrel(async (frel) => {
      await frel.page.getByText('No projects yet').waitFor()
      await frel.quit()
      rmSync(join(frel.profile, 'IndexedDB'), { recursive: true })
      mkdirSync(join(frel.profile, 'IndexedDB'))
      await frel.start()
      await frel.page.getByRole('alert').filter({ hasText: 'has cleared Frel’s stored projects' }).waitFor()
    }))
})
