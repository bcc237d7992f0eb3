import type { LogicFindings, MinimalSets } from './findings'
import type { SetFamily } from './kernel'
import type { Run } from './run'

function counts(byOrder: readonly bigint[]): Omit<MinimalSets, 'top'> {
  return {
    count: String(byOrder.reduce((sum, count) => sum + count, 0n)),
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
      'The model has negation: its cut sets leave out the events that must not fail, so they overstate it. Probabilities of the top are not affected.',
    )
  }
  const top = (run.settings.cutSets > 0 ? family.likeliest(run.settings.cutSets, failure) : []).map((set) => {
    const probability = set.reduce((product, event) => product * failure[event], 1)
    return { events: idsOf(run, set), probability, share: run.top.failure > 0 ? probability / run.top.failure : 0 }
  })
  return { ...counts(byOrder), top, singlePoints: singlePoints(run, family, Number(byOrder[1] ?? 0n)) }
}

export function pathSetsOf(run: Run): MinimalSets | undefined {
  if (!run.coherent) return run.skip('Path sets do', 'the model has negation.')
  const family = run.diagram.pathSets()
  const top = run.settings.cutSets > 0 ? family.shortest(run.settings.cutSets) : []
  return { ...counts(family.countByOrder()), top: top.map((set) => ({ events: idsOf(run, set) })) }
}
