import type { LogicFindings, MinimalSets } from './findings'
import type { SetFamily } from './kernel'
import type { Run } from './run'

/** Sets longer than this are listed only until they hold `MOST_LONG_EVENTS` between them. */
const LONG_SET = 1000
const MOST_LONG_EVENTS = 100_000

function countToList(run: Run, kind: string, byOrder: readonly bigint[]): number {
  const asked = run.settings.cutSets
  const shortest = byOrder.findIndex((count) => count > 0n)
  const most = Math.ceil(MOST_LONG_EVENTS / shortest)
  if (shortest <= LONG_SET || asked <= most || total(byOrder) <= most) return asked
  run.warn('part-left-out', `Only ${most} ${kind} sets are listed, because each holds ${shortest} events or more.`)
  return most
}

function total(byOrder: readonly bigint[]): bigint {
  return byOrder.reduce((sum, count) => sum + count, 0n)
}

function counts(byOrder: readonly bigint[]): Omit<MinimalSets, 'top'> {
  return {
    count: String(total(byOrder)),
    byOrder: Object.fromEntries(byOrder.flatMap((count, order) => (count > 0n ? [[order, String(count)]] : []))),
  }
}

function idsOf(run: Run, set: readonly number[]): string[] {
  return set.map((event) => run.logic.events[event].id).sort()
}

function singlePoints(run: Run, family: SetFamily, count: number): string[] {
  const { failure } = run.chances
  return (count > 0 ? family.shortest(count) : [])
    .map(([event]) => event)
    .sort((one, other) => failure[other] - failure[one] || one - other)
    .map((event) => run.logic.events[event].id)
}

export function cutSetsOf(run: Run): LogicFindings['cutSets'] {
  const family = run.diagram.cutSets()
  const byOrder = family.countByOrder()
  const { failure } = run.chances
  if (!run.coherent) {
    run.warn(
      'negated-events-dropped',
      'With negation, cut sets leave out the events that must not fail, so they overstate the top. Its probability is not affected.',
    )
  }
  const listed = countToList(run, 'cut', byOrder)
  const top = (listed > 0 ? family.likeliest(listed, failure) : []).map((set) => {
    const probability = set.reduce((product, event) => product * failure[event], 1)
    return { events: idsOf(run, set), probability, share: run.top.failure > 0 ? probability / run.top.failure : 0 }
  })
  return { ...counts(byOrder), top, singlePoints: singlePoints(run, family, Number(byOrder[1] ?? 0n)) }
}

export function pathSetsOf(run: Run): MinimalSets | undefined {
  if (!run.coherent) return run.skip('Path sets do', 'the model has negation.')
  const family = run.diagram.pathSets()
  const byOrder = family.countByOrder()
  const listed = countToList(run, 'path', byOrder)
  const top = listed > 0 ? family.shortest(listed) : []
  return { ...counts(byOrder), top: top.map((set) => ({ events: idsOf(run, set) })) }
}
