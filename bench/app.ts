// npx tsx bench/app.ts: the built app, on real Electron, with 10,000 components and a tree of 2,000 gates.
import { newProject, writeFrel, type Component, type Gate, type Project } from '@engine'
import type { Page } from 'playwright-core'
import { withFrel, type Frel } from '../test/e2e/support'
import { markdownTable } from './measure'

const [COMPONENTS, GATES, BRANCHING, REPEATS] = [10_000, 2000, 4, 7]

/** Every component is fuzzy and feeds the tree. */
function largePlant(): Project {
  const components = Array.from({ length: COMPONENTS }, (_, n): Component => ({
    id: `E${n}`,
    name: `Valve ${n} fails to open`,
    kind: 'repairable',
    failureRate: { value: (1 + (n % 9)) / 1e6, errorFactor: 3 },
    repairTime: [4, 8, 24],
  }))
  const gates = Array.from({ length: GATES }, (_, n): Gate => ({
    id: `G${n}`,
    name: `Train ${n} is lost`,
    type: n % 3 === 1 ? 'and' : 'or',
    inputs: [],
  }))
  for (let n = 1; n < GATES; n++) gates[Math.floor((n - 1) / BRANCHING)].inputs.push(`G${n}`)
  for (let n = 0; n < COMPONENTS; n++) gates[n % GATES].inputs.push(`E${n}`)
  return {
    ...newProject(),
    title: 'Large plant',
    components,
    models: [{ id: 'plant', kind: 'faultTree', time: 8760, top: 'G0', gates }],
  }
}

interface Timing {
  /** By the clock. */
  ms: number
  /** Of the page's own thread: a busy machine does not add to it. */
  cpuMs: number
}

/** Resolves once the frame that follows now has been drawn. */
const AFTER_PAINT = 'new Promise((done) => requestAnimationFrame(() => setTimeout(done)))'

async function threadClock({ app, page }: Frel): Promise<() => Promise<number>> {
  const session = await app.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  return async () => {
    const { metrics } = await session.send('Performance.getMetrics')
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN)
  }
}

async function untilPainted(page: Page, isShown: string): Promise<void> {
  await page.evaluate(`(async () => { do await ${AFTER_PAINT}; while (!(${isShown})) })()`)
}

function untilAnswered(page: Page): Promise<void> {
  return untilPainted(page, `document.querySelector('.nominal') && !document.querySelector('[aria-busy=true]')`)
}

/** From the key press to the frame that shows its effect, as the page sees it. */
async function timeKey(page: Page, key: string, isShown: string): Promise<number> {
  await page.evaluate(`void (window.timed = new Promise((done) => addEventListener('keydown', async function timer(event) {
    if (event.key === 'Control' || event.key === 'Meta') return
    removeEventListener('keydown', timer, true)
    do await ${AFTER_PAINT}; while (!(${isShown}))
    done(performance.now() - event.timeStamp)
  }, true)))`)
  await page.keyboard.press(key)
  return page.evaluate('window.timed')
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]
const inMs = (ms: number): string => `${Math.round(ms)} ms`

async function benchmark(frel: Frel): Promise<void> {
  const { page } = frel
  const cpu = await threadClock(frel)
  const rows = [['Step', 'Time', 'Slowest', 'Processor time of the window']]
  const report = (step: string, timings: Timing[]): void => {
    const times = timings.map(({ ms }) => ms)
    rows.push([step, ...[median(times), Math.max(...times), median(timings.map(({ cpuMs }) => cpuMs))].map(inMs)])
  }

  async function timed(act: () => Promise<number>): Promise<Timing> {
    const before = await cpu()
    return { ms: await act(), cpuMs: (await cpu()) - before }
  }

  async function repeat(
    step: string,
    prepare: (round: number) => Promise<[key: string, isShown: string]>,
  ): Promise<void> {
    const timings: Timing[] = []
    for (let round = 0; round < REPEATS; round++) {
      const [key, isShown] = await prepare(round)
      timings.push(await timed(() => timeKey(page, key, isShown)))
      await untilAnswered(page)
    }
    report(step, timings)
  }

  const path = frel.write('large.frel', writeFrel(largePlant()))
  await page.getByRole('button', { name: 'New project' }).waitFor()
  const start = performance.now()
  const since = (arrive: () => Promise<unknown>): Promise<Timing> =>
    timed(() => arrive().then(() => performance.now() - start))
  const opening = await since(async () => {
    await frel.handOver(path)
    await untilPainted(page, `document.querySelector('[data-item=G0]')`)
  })
  report('Open the file, to the tree on screen', [opening])
  const answering = await since(() => untilAnswered(page))
  report('Open the file, to the first answer', [{ ...answering, cpuMs: opening.cpuMs + answering.cpuMs }])

  await page.evaluate(`window.pauses = []
    new PerformanceObserver((list) => pauses.push(...list.getEntries().map(({ duration }) => duration))).observe({ type: 'longtask' })`)
  const gateType = `document.querySelector('#inspector select').selectedOptions[0].text`
  await page.locator('[data-item=G0]').first().click()
  await repeat('Change a gate’s type in the diagram', async (round) =>
    round % 2 === 0 ? ['Shift+A', `${gateType}.startsWith('AND')`] : ['Shift+O', `${gateType}.startsWith('OR')`],
  )

  await page.getByRole('tab', { name: 'Components' }).click()
  for (const [step, column, stem] of [
    ['Enter a failure rate in the table', 'failureRate', 'e-7'],
    ['Rename a component in the table', 'id', '-new'],
  ]) {
    const cells = `[role=gridcell][data-column=${column}]`
    await page.locator(cells).first().click()
    await repeat(step, async (round) => {
      const text = `${round + 1}${stem}`
      await page.keyboard.type(text)
      return ['Enter', `document.querySelectorAll('${cells}')[${round}].textContent.trim() === '${text}'`]
    })
  }
  await repeat('Undo', async (round) => [
    'ControlOrMeta+Z',
    `!document.querySelector('[role=grid]').textContent.includes('${REPEATS - round}-new')`,
  ])

  const longest = Math.max(0, ...(await page.evaluate<number[]>('window.pauses')))
  rows.push([
    'Longest pause of the window during all edits and calculations',
    '',
    longest ? inMs(longest) : 'under 50 ms',
    '',
  ])
  console.log(markdownTable(rows))
}

await withFrel(benchmark)
