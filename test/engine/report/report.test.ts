import { chartToSvg, jobs, type Project } from '@engine'
import { describe, expect, it } from 'vitest'
import { plant } from '../whatIf/plants'
import { everything, largeTree } from './projects'
import { readReport } from './reading'

const reportOf = (project: Project) => jobs.report({ project, options: { today: '2025-06-30' } }, {})
const textOf = (project: Project): string => readReport(reportOf(project).html).text
const fingerprintOf = (project: Project) => /Input fingerprint ([0-9a-f]{64})/.exec(textOf(project))![1]
const only = (project: Project, ...models: string[]): Project => ({ ...project, report: { ...project.report, models } })
const summaryOf = (project: Project): string =>
  /Summary (?!\d)(.*?) 2 Input data/.exec(textOf(project).split('Warnings and record')[1])![1]

describe('a report', () => {
  const text = textOf(everything())

  it.each([
    ['the title block', 'Plant North works Study Feed water Author Author Revision B Date 2025-03-01'],
    ['lines to sign', 'Prepared Author Checked Checker Approved Approver'],
    ['sources', '[1] Site log'],
    ['opinions', 'Vendor: The word “fairly low”'],
    ['rules', 'Heat is hot'],
    ['a tree', 'Fault tree'],
    ['a block diagram', 'Block diagram'],
    ['a state graph', 'State graph'],
    ['α tables', 'the range at each α'],
    ['cut sets', 'Duty pump (P1) · Standby pump (P2) 2'],
    ['importance', 'Birnbaum'],
    ['the SIL', 'supports SIL 2'],
    ['scenarios', 'P1: repair time 24 h 12 h'],
    ['verdicts', 'Missed over the whole band'],
    ['the author’s assumptions', 'Spares are on site.'],
    ['warnings', 'Gate LOOSE does not lead to the top'],
    ['why a model has no answer', 'its input GONE is neither a gate nor a component'],
    ['how to run a scenario again', 'frel analyze FILE --model tree --method exact --scenario quick'],
  ])('holds %s', (_, words) => expect(text).toContain(words))

  it('holds lambda-tau: two in parallel fail at 2λ²τ and are down for τ/2', () => {
    const project = plant()
    project.models = [{ id: 'pair', kind: 'blockDiagram', time: 100, structure: { parallel: ['A', 'B'] } }]
    expect(textOf(project)).toContain('Failure rate (/h) 2e-5 Repair time (h) 5 ')
  })

  it('has only the chosen models and sections, but always the warnings and the fingerprint', () => {
    const chosen = textOf({ ...everything(), report: { models: ['tree'], sections: ['cutSets'] } })
    for (const words of ['Minimal cut', 'Gate LOOSE', 'Input fingerprint', 'Single points'])
      expect(chosen).toContain(words)
    for (const words of ['Trip train', 'Input data', 'Birnbaum', 'What-if']) expect(chosen).not.toContain(words)
  })

  it('follows the paper and the digits', () => {
    const project = { ...plant(), settings: { digits: 7 }, report: { paper: 'Letter' as const, models: ['unit'] } }
    expect(reportOf(project).html).toContain('size: Letter')
    expect(textOf(project)).toContain('Steady unavailability 0.00990099 ')
    expect(textOf({ ...project, settings: { digits: 2 } })).toContain('Steady unavailability 0.0099 ')
  })

  it('needs nothing outside itself', () => {
    expect(reportOf(everything()).html.replaceAll('http://www.w3.org/2000/svg', '')).not.toMatch(
      /https?:|url\(|src=|<script|<link/,
    )
  })

  it('draws every gate and event of a large tree, in parts that can be read', () => {
    const project = { ...largeTree(300), report: { sections: ['diagrams'] } }
    const { html } = reportOf(project)
    const drawn = new Set([...html.matchAll(/>([GE]\d+)<\/text>/g)].map(([, id]) => id))
    expect(drawn.size).toBe(300 + project.components.length)
    const scales = [...html.matchAll(/<figure><svg width="([\d.]+)" height="[\d.]+" viewBox="0 0 ([\d.]+) /g)].map(
      ([, shown, width]) => Number(shown) / Number(width),
    )
    expect(scales.length).toBeGreaterThan(20)
    expect(Math.min(...scales)).toBeGreaterThan(0.7)
    expect(readReport(html).text.match(/Part \d+, from part \d+/g)).toHaveLength(scales.length - 1)
  })
})

describe('the summary', () => {
  it('gives the answer, its band, the single points, and what to fix and to measure', () => {
    const summary = summaryOf(only(plant(), 'valve'))
    expect(summary).toContain('about 20 %; not below 10 % or above 40 %')
    expect(summary).toMatch(/Single points .*V.* Fix first .*V.* Measure first .*V/)
  })

  it('names what stops a Markov model in one step', () => {
    expect(summaryOf(only(everything(), 'chain'))).toContain(
      'One failure leads from Running (UP) to a down state: Duty pump (P1).',
    )
  })

  it('leaves the findings to the chapters when a page cannot hold them all', () => {
    const project = plant()
    project.models = Array.from({ length: 20 }, (_, index) => ({ ...project.models[2], id: `copy${index}` }))
    expect(summaryOf(project)).not.toContain('Fix first')
    expect(textOf(project).match(/Fix first/g)).toHaveLength(20)
  })
})

describe('the fingerprint', () => {
  const base = fingerprintOf(plant())

  it('changes with the last digit of an input', () => {
    const project = plant()
    project.components[0].repairTime = 10.000000000000002
    expect(fingerprintOf(project)).not.toBe(base)
  })

  it('ignores the title block, the digits and the order of keys', () => {
    const project = plant()
    project.components[0] = Object.fromEntries(Object.entries(project.components[0]).reverse()) as never
    expect(fingerprintOf({ ...project, report: { revision: 'C' }, settings: { digits: 6 } })).toBe(base)
  })
})

describe('markup in every id, name, note and title', () => {
  const MARKUP = `<i onclick="x">&amp;'</style></title></svg>]]>`
  const [plain, marked] = [everything(), everything((text) => text + MARKUP)].map(reportOf)

  it('adds no element or attribute to the report, and can be read as typed', () => {
    const [before, after] = [plain, marked].map(({ html }) => readReport(html))
    expect([...after.elements].filter((name) => !before.elements.has(name))).toEqual([])
    expect([...after.attributes].filter((name) => !before.attributes.has(name))).toEqual([])
    for (const words of [
      'Feed water',
      'North works',
      'Duty pump',
      'A note on P1.',
      'Site log',
      'Vendor',
      'Quicker repair',
      'EUR',
      'Running',
      'Spares are on site.',
    ])
      expect(after.text).toContain(words + MARKUP)
  })

  it('stays out of the page’s title, its style sheet and the running heads', () => {
    const head = marked.html.slice(0, marked.html.indexOf('<body>'))
    expect(head.match(/<\/(style|title)>/g)).toEqual(['</title>', '</style>'])
    for (const part of [head, marked.forPdf.header, marked.forPdf.footer]) expect(part).not.toContain('<i ')
  })

  it('is plain text in a saved chart', () => {
    const labels = { title: MARKUP, xLabel: MARKUP }
    const charts = [
      chartToSvg({ kind: 'bar', ...labels, bars: [{ label: MARKUP, value: 1 }] }),
      chartToSvg({ kind: 'line', ...labels, yLabel: MARKUP, series: [{ label: MARKUP, x: [0, 1], y: [0, 1] }] }),
      chartToSvg({ kind: 'fuzzy', ...labels, series: [{ label: MARKUP, measure: { nominal: 1, curves: [] } }] }),
    ]
    for (const svg of charts) {
      const { text, elements } = readReport(`<body>${svg}</body></html>`)
      expect(text).toContain(MARKUP)
      expect(elements).not.toContain('i')
    }
  })
})
