import { isComponentRate } from '../edits/values'
import {
  error,
  InputError,
  quote,
  refuse,
  throwIfErrors,
  warning,
  type ItemRef,
  type Problem,
} from '../project/problems'
import { Study } from '../project/study'
import type { Component, Model, Project, Scenario } from '../project/types'
import { resolveValue } from '../values/resolve'
import { changedComponents, withOutages } from './changes'
import { reachOf } from './reach'
import { placeInWords, valueChangeFaults, withValueChanges } from './valueChanges'

function itemOf({ id }: Scenario): ItemRef {
  return { kind: 'scenario', id }
}

function faultIn(scenario: Scenario, message: string): Problem {
  return error('bad-scenario', `Scenario ${scenario.id}: ${message}`, itemOf(scenario))
}

function outagesOf({ changes }: Scenario): Set<string> {
  return new Set(changes.filter(({ outOfService }) => outOfService === true).map(({ component }) => component))
}

/** A chain has states for what can fail and be repaired; no change of a rate makes a unit absent from the start. */
function chainFaults(scenario: Scenario, models: readonly Model[]): Problem[] {
  const outages = outagesOf(scenario)
  return models.flatMap((model) => {
    if (model.kind !== 'markov') return []
    const named = model.transitions.flatMap(({ rate }) =>
      isComponentRate(rate) ? ['failureOf' in rate ? rate.failureOf : rate.repairOf] : [],
    )
    return [...new Set(named)]
      .filter((id) => outages.has(id))
      .map((id) =>
        faultIn(
          scenario,
          `${id} is out of service, but the Markov model ${model.id} takes rates from it and would need other states; ` +
            `copy the model and draw or generate it without that unit.`,
        ),
      )
  })
}

/** The project with a scenario's data, and the ids of those that it takes out of service. */
export function scenarioInputs(
  project: Project,
  id: string,
): { scenario: Scenario; project: Project; outages: Set<string> } {
  const { scenarios = [] } = project
  const [scenario, twin] = scenarios.filter((candidate) => candidate.id === id)
  if (!scenario) {
    const remedy = scenarios.length > 0 ? `choose one of ${scenarios.map(({ id }) => id).join(', ')}` : 'add it first'
    refuse('no-scenario', `There is no scenario ${quote(id)}; ${remedy}.`)
  }
  if (twin) throw new InputError([doubled(twin)])
  const { changed, faults } = changedComponents(project, scenario.changes)
  const { values = [] } = scenario
  throwIfErrors([...faults, ...valueChangeFaults(project, values)].map((fault) => faultIn(scenario, fault)))
  const components = project.components.map((component) => changed.get(component.id) ?? component)
  return { scenario, project: withValueChanges({ ...project, components }, values), outages: outagesOf(scenario) }
}

/**
 * The project as a scenario has it; the project itself is left alone.
 * `model` is the model to be analysed: a Markov model that cannot follow the scenario stops only what depends on it.
 */
export function applyScenario(
  project: Project,
  id: string,
  model: string | undefined = project.models[0]?.id,
): Project {
  const { scenario, project: withData, outages } = scenarioInputs(project, id)
  const changed = withOutages(withData, outages)
  if (outages.size > 0 && model !== undefined) {
    const { models } = reachOf(changed, model)
    const reached = changed.models.filter(({ id }) => models.has(id))
    throwIfErrors(chainFaults(scenario, reached))
  }
  return changed
}

function doubled(scenario: Scenario): Problem {
  return error(
    'duplicate-id',
    `More than one scenario has the id ${scenario.id}; rename or delete one.`,
    itemOf(scenario),
  )
}

/** The faults that a scenario brings to the data, leaving out those that the base project has too. */
function dataProblems(project: Project, scenario: Scenario, changed: Map<string, Component>): Problem[] {
  const problemsOf = (components: Component[]): Problem[] => {
    const study = new Study({ ...project, components, models: [] })
    for (const component of components) study.componentParameters(component)
    return study.problems
  }
  const known = new Set(
    problemsOf(project.components.filter(({ id }) => changed.has(id))).map(({ message }) => message),
  )
  return problemsOf([...changed.values()])
    .filter(({ message }) => !known.has(message))
    .map((problem) => ({ ...problem, message: `Scenario ${scenario.id}: ${problem.message}`, item: itemOf(scenario) }))
}

function valueProblems(project: Project, scenario: Scenario): Problem[] {
  return (scenario.values ?? []).flatMap((change) => {
    if (change.value === undefined) return []
    const { faults } = resolveValue(change.value, change.commonCause === undefined ? 'rate' : 'probability', project)
    return faults
      .filter(({ severity }) => severity === 'error')
      .map(({ message }) => faultIn(scenario, `the ${placeInWords(change)} ${message}`))
  })
}

export function checkScenarios(project: Project): Problem[] {
  const seen = new Set<string>()
  return (project.scenarios ?? []).flatMap((scenario) => {
    const { changed, faults } = changedComponents(project, scenario.changes)
    return [
      ...(seen.size === seen.add(scenario.id).size ? [doubled(scenario)] : []),
      ...[...faults, ...valueChangeFaults(project, scenario.values ?? [])].map((fault) => faultIn(scenario, fault)),
      ...dataProblems(project, scenario, changed),
      ...valueProblems(project, scenario),
      ...chainFaults(scenario, project.models).map(({ code, message, item }) => warning(code, message, item)),
    ]
  })
}
