import { isComponentRate } from '../../edits/values'
import type { Sensitivity } from '../../markov/findings'
import { FIELDS } from '../../project/componentFields'
import type { ItemRef } from '../../project/problems'
import type { MarkovModel, Project } from '../../project/types'
import { own } from '../../project/unknownData'
import { listNames, nameAndId } from '../../text/wording'
import { nominalOf } from '../../values/layers'
import { resolveValue } from '../../values/resolve'
import { formatNumber } from '../../values/text/format'

const MOST_NAMED = 6

function componentTitle({ components }: Project, id: string): string {
  return nameAndId(components.find((component) => component.id === id) ?? { id })
}

/** "Feed pump (P-101): failure rate" for a component's input, and the solver's own label for any other. */
export function inputTitle(project: Project, { label, item }: { label: string; item: ItemRef }): string {
  const field = item.kind === 'component' && own(FIELDS, item.field ?? '')
  return field ? `${componentTitle(project, item.id)}: ${field.label}` : label
}

/** A chain's single points of failure are the transitions from the state that it starts in to a down state. */
function singlePointsOf(project: Project, { states, transitions }: MarkovModel): string | undefined {
  const weights = states.map(({ initial }) => {
    const layers = initial !== undefined && resolveValue(initial, 'probability', project).layers
    return layers ? nominalOf(layers) : 0
  })
  const start = states[weights.reduce((best, weight, index) => (weight > weights[best] ? index : best), 0)]
  if (!start?.up) return undefined
  const down = new Map(states.filter(({ up }) => !up).map((state) => [state.id, state]))
  const causes = new Set(
    transitions.flatMap(({ from, to, rate }) => {
      const state = from === start.id && rate !== 0 && down.get(to)
      if (!state) return []
      return isComponentRate(rate) && 'failureOf' in rate ? componentTitle(project, rate.failureOf) : nameAndId(state)
    }),
  )
  if (causes.size === 0) return `No single failure leads from ${nameAndId(start)} to a down state.`
  return `One failure leads from ${nameAndId(start)} to a down state: ${listNames([...causes], MOST_NAMED)}.`
}

export function chainAdvice(
  project: Project,
  model: MarkovModel,
  sensitivity: readonly Sensitivity[] = [],
): { singlePoints?: string; fix?: string; measure?: string } {
  // Where the system starts is no fault that can be fixed.
  const strongest = sensitivity.find(({ item }) => item.kind !== 'state')
  const widest = [...sensitivity].sort((one, other) => (other.widthShare ?? 0) - (one.widthShare ?? 0)).at(0)
  const gain = formatNumber(Math.abs(strongest?.effect ?? 0) / 10, 2)
  return {
    singlePoints: singlePointsOf(project, model),
    fix: strongest?.effect
      ? `${inputTitle(project, strongest)}. ${strongest.effect < 0 ? 'Lowering' : 'Raising'} it by a tenth adds about ${gain} to the availability.`
      : undefined,
    measure: widest?.widthShare
      ? `${inputTitle(project, widest)}. Knowing it exactly would narrow the band by ${formatNumber(widest.widthShare * 100, 2)} %.`
      : undefined,
  }
}
