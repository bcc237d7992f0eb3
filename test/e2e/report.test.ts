import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { analyze, answerInWords, formatNumber, headlineMeasure, readFrel, wholeBand, type Project } from '@engine'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { everything, largeTree } from '../engine/report/projects'
import { readReport } from '../engine/report/reading'
import { launchFrel, type Frel } from './support'

const EXAMPLES = 'assets/examples'
let frel: Frel

beforeAll(async () => void (frel = await launchFrel()))
afterAll(() => frel.stop())

/** A PDF keeps no spaces or line ends that can be relied on. */
const squeezed = (text: string): string => text.normalize('NFKC').replace(/\s/g, '')

async function exported(command: string, name: string): Promise<string> {
  const path = await frel.answerSave(name)
  await frel.menu(command)
  await expect.poll(() => existsSync(path), { timeout: 150_000 }).toBe(true)
  return path
}

/** Read back with Poppler, which ends each page with a form feed. */
async function exportedPdf(name: string): Promise<{ pages: string[]; paper?: string }> {
  const path = await exported('report.pdf', `${name}.pdf`)
  const text = execFileSync('pdftotext', ['-raw', '-enc', 'UTF-8', path, '-'], { encoding: 'utf8' })
  const pages = text.split('\f').slice(0, -1).map(squeezed)
  for (const [index, page] of pages.entries()) expect(page).toContain(`Page${index + 1}of${pages.length}`)
  return { pages, paper: /Page size:.*\((\w+)\)/.exec(execFileSync('pdfinfo', [path], { encoding: 'utf8' }))?.[1] }
}

async function pagesOf(name: string, project: Project): Promise<string[]> {
  await frel.open(frel.write(`${name}.frel`, project))
  const { pages } = await exportedPdf(name)
  expect(pages[1]).toContain('1Summary')
  expect(pages[2], 'the summary is one page').toContain('2Inputdata')
  return pages
}

describe('the exported PDF', () => {
  it.each(readdirSync(EXAMPLES).filter((name) => name.endsWith('.frel')))('of %s holds its figures', async (name) => {
    const { project } = readFrel(readFileSync(`${EXAMPLES}/${name}`))
    const pages = await pagesOf(name.replace('.frel', ''), project)
    const text = pages.join('')
    const shown = (x: number): string => formatNumber(x, project.settings?.digits)
    for (const model of project.models) {
      const result = analyze(project, { model: model.id })
      const measure = result.measures![headlineMeasure(result, model)!]!
      const band = wholeBand(measure)
      expect(pages[1]).toContain(squeezed(answerInWords(result, model)))
      expect(text).toContain(shown(measure.nominal))
      if (band) expect(text).toContain(`${shown(band.low)}to${shown(band.high)}`)
      for (const { probability } of result.cutSets?.top.slice(0, 5) ?? []) expect(text).toContain(shown(probability!))
      for (const { probability } of result.states?.slice(0, 5) ?? []) expect(text).toContain(shown(probability.nominal))
      if (result.lambdaTau) expect(text).toContain(shown(result.lambdaTau.mtbf.nominal))
    }
    for (const { id, name = id } of project.scenarios ?? []) expect(text).toContain(squeezed(name))
  })

  it('of a 300-gate tree draws every gate, and heads each page of a long table', async () => {
    const pages = await pagesOf('large', largeTree(300))
    const sections = new Set(pages.join('').match(/(?<=Noflowinsection)\d+(?=G)/g))
    expect(sections.size).toBe(300)
    const inputPages = pages.filter((page) => page.includes('EF3') && page.includes('Valve'))
    expect(inputPages.length).toBeGreaterThan(5)
    for (const page of inputPages) expect(page).toContain('IdNameKindData')
    for (const page of inputPages.slice(0, -1))
      expect(page.match(/EF3/g)!.length, 'rows on a full page').toBeGreaterThan(30)
  })
})

describe('the preview', () => {
  it('shows markup as text, and its choices reach the PDF and the HTML file', async () => {
    const { page } = frel
    const project = everything((text) => `${text}<i>x</i>`)
    await frel.open(frel.write('marked.frel', project))
    await frel.menu('report.open')
    const preview = page.getByRole('region', { name: 'Report preview' })
    await preview.getByRole('heading', { name: 'Feed water<i>x</i>' }).waitFor()
    expect(await preview.locator('i').count()).toBe(0)

    await page.getByLabel('Revision').fill('C7')
    await page.getByLabel('Revision').press('Enter')
    await page.getByLabel('Paper').selectOption({ label: 'Letter' })
    await page.getByRole('checkbox', { name: 'Trip train' }).uncheck()
    await page.getByRole('checkbox', { name: 'Importance' }).uncheck()
    await preview.getByText('Birnbaum').first().waitFor({ state: 'detached' })

    const { pages, paper } = await exportedPdf('marked')
    expect(paper).toBe('letter')
    expect(pages[3]).toContain('Feedwater<i>x</i>·Northworks<i>x</i>RevisionC7')
    const html = squeezed(readReport(readFileSync(await exported('report.html', 'marked.html'), 'utf8')).text)
    for (const text of [pages.join(''), html]) {
      expect(text).toContain('Dutypump<i>x</i>')
      expect(text).not.toMatch(/Triptrain|Birnbaum/)
    }
  })
})
