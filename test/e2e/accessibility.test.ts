import { readFileSync } from 'node:fs'
import axe from 'axe-core'
import type { Locator } from 'playwright-core'
import { describe, expect, it } from 'vitest'
import { withFrel, type Frel } from './support'
import { choose } from './support/page'

const TIMEOUT_MS = 600_000

/** Runs axe on views of the app in both themes, and collects what it finds. */
class Audit {
  private readonly found = new Map<string, string>()

  constructor(private readonly frel: Frel) {}

  get findings(): string[] {
    return [...this.found].map(([fault, place]) => `${place}: ${fault}`)
  }

  async check(view: string, part = 'html'): Promise<void> {
    const { page } = this.frel
    if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source)
    await expect.poll(() => page.locator('[aria-busy=true], .stale').count(), { timeout: 120_000 }).toBe(0)
    for (const theme of ['light', 'dark'] as const) {
      await this.frel.setTheme(theme)
      await page.locator(`html[data-theme=${theme}]`).waitFor()
      const { violations } = await page.evaluate(
        (part) =>
          (window as unknown as { axe: typeof axe }).axe.run(part, { resultTypes: ['violations'], preload: false }),
        part,
      )
      for (const { id, nodes } of violations) {
        const fault = `${id} at ${nodes[0].html.slice(0, 160)}: ${nodes[0].failureSummary}`
        if (!this.found.has(fault)) this.found.set(fault, `${view}, ${theme}`)
      }
    }
  }

  /** Each way in which the tab in front can be shown, and each of the results under it. */
  async checkTab(name: string, { panels = true } = {}): Promise<void> {
    const { page } = this.frel
    await this.check(name)
    for (const way of await page.locator('#tab-content .toolbar').getByRole('radio').all()) {
      if (!(await way.isVisible()) || (await way.isChecked())) continue
      await way.check()
      await this.check(`${name}, ${await way.inputValue()}`, '#tab-content')
    }
    if (!panels) return
    const results = page.getByRole('tablist', { name: 'Results' }).getByRole('tab')
    expect(await results.count()).toBeGreaterThan(3)
    for (const panel of await results.all()) {
      await panel.click()
      await this.check(`${name}, ${await panel.innerText()}`, '#panel-content')
    }
  }

  async checkDialog(command: string): Promise<void> {
    await this.frel.menu(command)
    await this.checkOpenDialog(command)
  }

  async checkOpenDialog(name: string): Promise<void> {
    const dialog = this.frel.page.getByRole('dialog')
    await dialog.waitFor()
    await this.check(name, '[role=dialog]')
    await this.frel.page.keyboard.press('Escape')
    await dialog.waitFor({ state: 'detached' })
  }
}

function audit(steps: (frel: Frel, audit: Audit) => Promise<void>): Promise<void> {
  return withFrel(async (frel) => {
    const audit = new Audit(frel)
    await steps(frel, audit)
    expect(audit.findings).toEqual([])
  })
}

const openExample = (frel: Frel, name: string): Promise<void> =>
  frel.open(frel.write(`${name}.frel`, readFileSync(`assets/examples/${name}.frel`)))
const entries = ({ page }: Frel): Locator => page.getByRole('navigation', { name: 'Project' }).locator('.entry')

describe('axe finds nothing, in light and dark', { timeout: TIMEOUT_MS }, () => {
  it.each([
    ['fault tree of repairable components', 'press-unit'],
    ['proof-tested system', 'high-pressure-trip'],
    ['block diagram', 'dc-power-supply'],
    ['Markov model', 'condensate-system'],
  ])('in a %s, its inspector and all its results', (_what, example) =>
    audit(async (frel, audit) => {
      await openExample(frel, example)
      await frel.page.locator('#tab-content .node[data-item]').first().click()
      await audit.checkTab(example)
    }),
  )

  it('in every tab of the navigator', () =>
    audit(async (frel, audit) => {
      await openExample(frel, 'cooling-water')
      await frel.menu('result.save')
      await choose(frel.page, 'Save result')
      await frel.menu('commonCause.add')
      await frel.menu('scenario.new')
      await frel.page.getByRole('dialog').getByLabel('Name').fill('Spare pump')
      await choose(frel.page, 'Create')
      await expect.poll(() => entries(frel).count()).toBeGreaterThanOrEqual(11)
      for (const entry of await entries(frel).all()) {
        await entry.click()
        await audit.checkTab(await entry.innerText(), { panels: false })
      }
    }))

  it('in the dialogs of judgement, the chain generator and imports', () =>
    audit(async (frel, audit) => {
      const { page } = frel
      await openExample(frel, 'cooling-water')
      await entries(frel).filter({ hasText: 'Expert panels' }).click()
      await page.getByRole('button', { name: 'Experts…' }).click()
      await audit.checkOpenDialog('experts')
      await entries(frel).filter({ hasText: 'Components' }).click()
      await page.getByRole('gridcell').filter({ hasText: /panel/i }).first().click()
      await page
        .getByRole('button', { name: /^Where does/ })
        .first()
        .click()
      await audit.checkOpenDialog('origin of a number')
      await openExample(frel, 'condensate-system')
      await audit.checkDialog('markov.generate')
      await frel.handOver(frel.write('tags.csv', 'Tag;MTBF (h)\nP-101;1,5e4\n'))
      await audit.checkOpenDialog('table import')
    }))

  it('on the first screen, in the manual, in an empty and a faulty table, and in menus and dialogs', () =>
    audit(async (frel, audit) => {
      const { page } = frel
      await page.getByRole('button', { name: 'New project' }).waitFor()
      await audit.check('first screen')
      const control = new Audit(frel)
      const faint = await page.addStyleTag({ content: 'h1 { color: #888 !important; background: #777 }' })
      await control.check('faint heading')
      expect(control.findings.join()).toContain('color-contrast')
      await faint.evaluate((style) => style.parentNode?.removeChild(style))
      await frel.menu('file.new')
      await page.getByRole('grid').waitFor()
      await audit.check('empty project')
      await frel.setClipboardText('P\tPump\t0.1 ±10%\nV\tValve\t7')
      await page.keyboard.press('ControlOrMeta+V')
      await page.getByRole('list', { name: 'Problems' }).waitFor()
      await audit.check('faulty table')
      await page.getByRole('gridcell', { name: 'Probability', exact: true }).first().dblclick()
      await audit.check('cell being edited', '#tab-content')
      await page.keyboard.press('Escape')
      await page.keyboard.press('Shift+F10')
      await page.getByRole('menu').waitFor()
      await audit.check('menu', '[role=menu]')
      await page.keyboard.press('Escape')
      for (const command of [
        'component.draw',
        'component.widen',
        'edit.find',
        'project.settings',
        'model.new.faultTree',
        'export.components',
        'help.about',
      ]) {
        await audit.checkDialog(command)
      }
      await frel.menu('help.keys')
      await page.getByRole('article').waitFor()
      await audit.check('manual')
    }))
})
