import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { electronForTests } from '../../scripts/setup/electron.mjs'
import { ROOT } from '../../scripts/setup/shell.mjs'
import { RELEASES } from '../fixtures/releases'
import { withFrel } from './support'
import { answerOn, choose } from './support/page'
import { expectAnswerAt, pumpStudy, setTime } from './support/pump'

const EXAMPLES = join(ROOT, 'assets/examples')

describe('opening a project', () => {
  it('reads the marine plant’s band under both methods, from a file on the command line', () =>
    withFrel(
      async ({ page }) => {
        await expect.poll(() => answerOn(page).innerText()).toMatch(/Exact range\s+0\.114 to 0\.219/)
        await page.getByRole('banner').getByRole('radio', { name: 'Classic' }).check()
        await expect.poll(() => answerOn(page).innerText()).toMatch(/Classic range\s+0\.114 to 0\.217/)
        expect(await page.getByRole('banner').innerText()).toMatch(/Marine power plant\s+marine-power-plant\.frel/)
        await answerOn(page).locator('canvas').waitFor()
      },
      { files: [join(EXAMPLES, 'marine-power-plant.frel')] },
    ))

  it('takes a file from File > Open, from a drop and from a second launch', () =>
    withFrel(async (frel) => {
      await frel.answerOpen(frel.write('picked.frel', pumpStudy(100)))
      await frel.menu('Open')
      await expectAnswerAt(frel.page, 100)

      await frel.drop(frel.write('dropped.frel', pumpStudy(200)))
      await expectAnswerAt(frel.page, 200)

      frel.write('Kühlwasser 2.frel', pumpStudy(300))
      const second = spawn(electronForTests(), frel.commandLine({ files: ['Kühlwasser 2.frel'] }), {
        cwd: frel.folder,
        env: frel.display.env,
        stdio: 'ignore',
      })
      expect((await once(second, 'exit'))[0]).toBe(0)
      await expectAnswerAt(frel.page, 300)
      expect(await frel.page.title()).toBe('Pump study – Kühlwasser 2.frel – Frel')
    }))

  it('offers every example on the first screen, and each gives an answer', () =>
    withFrel(async (frel) => {
      const { page } = frel
      for (const name of readdirSync(EXAMPLES).filter((name) => name.endsWith('.frel'))) {
        const { title, notes } = JSON.parse(readFileSync(join(EXAMPLES, name), 'utf8'))
        await page.getByRole('button', { name: `${title} ${notes.split('\n')[0]}` }).click()
        await answerOn(page).getByRole('group', { name: 'Summary of the answer' }).waitFor()
        await frel.menu('Close project')
      }
      await page.getByText('No projects yet').waitFor()
    }))

  it.each(RELEASES)('shows every part of the project that Frel $version wrote, and changes none', ({ read }) =>
    withFrel(async (frel) => {
      const { page } = frel
      const { models, savedResults, scenarios, ruleBases, scales } = JSON.parse(read('project.frel'))
      await frel.open(frel.write('project.frel', read('project.frel')))
      for (const { id, name = id } of [...models, ...scenarios, ...ruleBases, ...scales]) {
        await page.getByRole('navigation').getByText(name, { exact: true }).click()
        await page.getByRole('tab', { name, selected: true }).waitFor()
      }
      for (const { name } of savedResults) {
        await page.getByRole('navigation').getByText(name, { exact: true }).click()
        await page.getByRole('heading', { name, exact: true }).waitFor()
        await page.getByRole('region', { name: 'Saved answer' }).locator('canvas').waitFor()
      }
      expect(await page.title()).not.toContain('•')
    }),
  )

  it('explains each file that it cannot open, and keeps the open project and its edits', () =>
    withFrel(async (frel) => {
      const { page } = frel
      await frel.open(frel.write('good.frel', pumpStudy()))
      await setTime(page, 250)
      const refusals: [string, string | object, RegExp][] = [
        ['cut.frel', JSON.stringify(pumpStudy()).slice(0, 90), /cut\.frel cannot be opened[^]*not valid JSON/],
        ['newer.frel', { ...pumpStudy(), version: 2 }, /newer\.frel cannot be opened[^]*newer Frel/],
      ]
      for (const [name, content, message] of refusals) {
        await frel.handOver(frel.write(name, content))
        expect(await page.getByRole('dialog').innerText()).toMatch(message)
        await choose(page, 'OK')
      }
      const huge = frel.write('huge.frel', '')
      truncateSync(huge, 300 * 2 ** 20)
      await frel.handOver(huge, join(frel.folder, 'gone.frel'), frel.write('photo.jpg', ''))
      for (const text of ['past the limit of 256 MB', 'gone.frel could not be read', 'cannot open photo.jpg']) {
        await page.getByRole('alert').filter({ hasText: text }).waitFor()
      }
      await expectAnswerAt(page, 250)
    }))
})
