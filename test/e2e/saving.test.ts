import { chmodSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { until, withFrel, type Frel } from './support'
import { choose, timeField } from './support/page'
import { expectAnswerAt, pumpStudy, setTime, timeInFile } from './support/pump'

/** Opens a pump study at 100 h and edits its time to 250 h. Returns its path. */
async function openAndEdit(frel: Frel, name = 'pump.frel'): Promise<string> {
  const path = frel.write(name, pumpStudy(100))
  await frel.open(path)
  await setTime(frel.page, 250)
  await frel.page.getByLabel('Unsaved changes').waitFor()
  return path
}

const untilSaved = ({ page }: Frel) => page.getByLabel('Unsaved changes').waitFor({ state: 'detached' })

describe('saving', () => {
  it('saves what is still being typed, and Save As moves on to a new file', () =>
    withFrel(async (frel) => {
      const path = await openAndEdit(frel)
      await timeField(frel.page).fill('300')
      await frel.page.keyboard.press('ControlOrMeta+s')
      await untilSaved(frel)
      expect(timeInFile(path)).toBe(300)

      await setTime(frel.page, 400)
      await frel.answerSave('variant')
      await frel.menu('Save as')
      await untilSaved(frel)
      expect([timeInFile(path), timeInFile(join(frel.folder, 'variant.frel'))]).toEqual([300, 400])
      expect(readdirSync(frel.folder)).toEqual(['pump.frel', 'variant.frel'])
      expect(await frel.page.title()).toContain('variant.frel')
    }))

  it('saves and reopens an unfinished project', () =>
    withFrel(async (frel) => {
      await frel.page.getByRole('button', { name: 'New project' }).click()
      await frel.menu('model.new.faultTree')
      await choose(frel.page, 'Create')
      await frel.page.getByText('No answer yet').first().waitFor()
      const path = await frel.answerSave('unfinished.frel')
      await frel.menu('Save')
      await untilSaved(frel)
      await frel.quit()
      await frel.start({ files: [path] })
      await frel.page.getByText('No answer yet').first().waitFor()
      expect(await frel.page.title()).toBe('Untitled study – unfinished.frel – Frel')
    }))

  it('loses nothing when the file is read-only, even if the app is then killed', () =>
    withFrel(async (frel) => {
      const path = await openAndEdit(frel)
      chmodSync(path, 0o444)
      await frel.menu('Save')
      expect(await frel.page.getByRole('dialog').innerText()).toMatch(
        /pump\.frel was not saved: it or its folder is read-only/,
      )
      expect(timeInFile(path)).toBe(100)
      expect(readdirSync(frel.folder)).toEqual(['pump.frel'])

      await frel.kill()
      await frel.start()
      await frel.page.getByRole('button', { name: 'Restore' }).click()
      await expectAnswerAt(frel.page, 250)
      chmodSync(path, 0o644)
      await frel.menu('Save')
      await untilSaved(frel)
      expect(timeInFile(path)).toBe(250)
    }))

  it('offers another place when the drive is gone, and does not close meanwhile', () =>
    withFrel(async (frel) => {
      await openAndEdit(frel, 'stick/pump.frel')
      rmSync(join(frel.folder, 'stick'), { recursive: true })
      await frel.requestClose()
      await choose(frel.page, 'Save')
      await frel.page.getByText('its folder is no longer there').waitFor()
      const rescued = await frel.answerSave('rescued.frel')
      await frel.lastClick(choose(frel.page, 'Save as…'))
      expect(timeInFile(rescued)).toBe(250)
    }))

  it('overwrites someone else’s change only when told to', () =>
    withFrel(async (frel) => {
      const path = await openAndEdit(frel)
      const theirs = readFileSync(frel.write('pump.frel', pumpStudy(999)), 'utf8')
      await frel.menu('Save')
      await frel.page.getByRole('dialog', { name: 'changed by someone else' }).waitFor()
      await choose(frel.page, 'Cancel')
      expect(readFileSync(path, 'utf8')).toBe(theirs)
      await frel.menu('Save')
      await choose(frel.page, 'Overwrite')
      await until('the overwrite', () => timeInFile(path) === 250)
    }))
})

describe('closing with unsaved changes', () => {
  it('can be cancelled, or keep a draft that opening the file offers again', () =>
    withFrel(async (frel) => {
      const path = await openAndEdit(frel)
      await frel.requestClose()
      await choose(frel.page, 'Cancel')
      await expectAnswerAt(frel.page, 250)
      await frel.requestClose()
      await frel.lastClick(choose(frel.page, 'Keep as draft'))
      expect(timeInFile(path)).toBe(100)

      await frel.start({ files: [path] })
      await choose(frel.page, 'Continue with my changes')
      await expectAnswerAt(frel.page, 250)
    }))

  it('can discard them', () =>
    withFrel(async (frel) => {
      await openAndEdit(frel)
      await frel.menu('Close project')
      await choose(frel.page, 'Discard changes')
      const entry = frel.page.getByRole('button', { name: /^Pump study pump\.frel/ })
      await entry.click()
      await expectAnswerAt(frel.page, 100)
    }))
})
