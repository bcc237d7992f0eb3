import { supportOf } from './layers'
import { resolveValue } from './resolve'
import { ruleStrength, type InputSets } from './ruleBase'
import type { Interval, Judgement, Layers, RuleBase } from './types'

/** The sets of a rule base that can be read. */
export function inputSets(base: RuleBase, judgement: Judgement): InputSets {
  const readable = (sets: RuleBase['inputs'][number]['sets']): [string, Layers][] =>
    Object.entries(sets).flatMap(([name, value]) => {
      const { layers } = resolveValue(value, 'number', judgement)
      return layers ? [[name, layers]] : []
    })
  return new Map(base.inputs.map(({ id, sets }) => [id, new Map(readable(sets))]))
}

/** The span of readings that an input's sets cover. */
export function inputSpan(sets: ReadonlyMap<string, Layers> | undefined): Interval | undefined {
  const supports = [...(sets?.values() ?? [])].map(supportOf)
  if (supports.length === 0) return undefined
  return { low: Math.min(...supports.map(({ low }) => low)), high: Math.max(...supports.map(({ high }) => high)) }
}

/** A set's grade turns positive only at the ends of its base, so one reading at and between those ends stands for all. */
function probesOf(sets: ReadonlyMap<string, Layers>): number[] {
  const layers = [...sets.values()].flatMap(({ inner, outer }) => [inner, outer])
  const ends = [...new Set(layers.flatMap(({ corners }) => [corners[0], corners[3]]))].sort((x, y) => x - y)
  const between = ends.slice(1).map((end, index) => (ends[index] + end) / 2)
  return between.length > 0 ? [...between, ...ends.slice(1, -1)] : ends
}

export interface Gaps {
  /** One example of readings for each combination of sets that no rule covers. */
  readings: Map<string, number>[]
  /** False when the search was cut short. */
  complete: boolean
}

const MOST_PROBES = 50_000

/** Readings inside the inputs' spans at which no rule fires. */
export function ruleGaps(base: RuleBase, sets: InputSets): Gaps {
  const axes = [...sets]
    .filter(([, named]) => named.size > 0)
    .map(([id, named]) => {
      // Readings that lie in the same sets fire the same rules.
      const memberships = (x: number): string =>
        [...named.keys()]
          .map((name) => (ruleStrength({ when: { [id]: name } }, sets, new Map([[id, x]])) > 0 ? 1 : 0))
          .join('')
      return {
        id,
        probes: [
          ...new Map(
            probesOf(named)
              .reverse()
              .map((x) => [memberships(x), x]),
          ).values(),
        ].sort((x, y) => x - y),
      }
    })
  const count = axes.reduce((product, { probes }) => product * probes.length, axes.length > 0 ? 1 : 0)
  const readings: Map<string, number>[] = []
  for (let index = 0; index < Math.min(count, MOST_PROBES); index++) {
    let rest = index
    const point = new Map<string, number>()
    for (const { id, probes } of axes) {
      point.set(id, probes[rest % probes.length])
      rest = Math.floor(rest / probes.length)
    }
    if (!base.rules.some((rule) => ruleStrength(rule, sets, point) > 0)) readings.push(point)
  }
  return { readings, complete: count <= MOST_PROBES }
}
