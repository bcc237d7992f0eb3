import { isComponentRate } from '../edits/values'
import { FIELDS, fieldsOf, type DataField } from '../project/componentFields'
import { error, InputError, quote, throwIfErrors, warning, type ItemRef, type Problem } from '../project/problems'
import { Study } from '../project/study'
import type { Component, FailureData, Model, Project, Scenario } from '../project/types'
import { sharersOf, withData, withOutages } from './changes'
import { reachOf } from './reach'

function itemOf({ id }: Scenario): ItemRef {
  return { kind: 'scenario', id }
}

function faultIn(scenario: Scenario, message: string): Problem {
  return error('bad-scenario', `Scenario ${scenario.id}: ${message}`, itemOf(scenario))
}

function outagesOf({ changes }: Scenario): Set<string> {
  return new Set(changes.filter(({ outOfService }) => outOfService === true).map(({ component }) => component))
}

function takes({ kind }: FailureData, field: string): boolean {
  if (Object.hasOwn(FIELDS, field)) return fieldsOf(kind).includes(field as DataField)
  return field === 'kind' || field === { switch: 'failed', model: 'model', tested: 'testDetails' }[kind as string]
}

/** The components that a scenario gives other data, by id, and what is wrong with its changes. */
function changedComponents(
  project: Project,
  scenario: Scenario,
): { changed: Map<string, Component>; faults: Problem[] } {
  const components = new Map(project.components.map((component) => [component.id, component]))
  const changed = new Map<string, Component>()
  const setBy = new Map<string, { component: string; text: string }>()
  const faults: Problem[] = []
  const refuse = (message: string): number => faults.push(faultIn(scenario, message))

  for (const { component: id, set = {} } of scenario.changes) {
    if (!components.has(id)) refuse(`there is no component ${quote(id)}; choose another, or delete the change.`)
    if (Object.keys(set).length === 0) continue
    for (const sharer of sharersOf(project, id)) {
      const before = changed.get(sharer) ?? components.get(sharer)
      if (!before) continue
      const after = withData(before, set)
      changed.set(sharer, after)
      if (sharer !== id) continue
      for (const field of Object.keys(set).filter((field) => !takes(after, field)))
        refuse(`${id} is of the kind ${after.kind}, which has no ${quote(field)}; delete that change.`)
    }
    const [group] = [...sharersOf(project, id)].sort()
    for (const [field, value] of Object.entries(set)) {
      const [key, text] = [JSON.stringify([group, field]), JSON.stringify(value)]
      const earlier = setBy.get(key)
      setBy.set(key, { component: id, text })
      if (!earlier || earlier.text === text) continue
      const whose = earlier.component === id ? id : `${earlier.component} and ${id}, which share a common cause,`
      refuse(`the ${field} of ${whose} is set to both ${earlier.text} and ${text}; keep one of the two.`)
    }
  }
  return { changed, faults }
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

/**
 * The project as a scenario has it; the project itself is left alone.
 * `model` is the model to be analysed: a Markov model that cannot follow the scenario stops only what depends on it.
 */
export function applyScenario(
  project: Project,
  id: string,
  model: string | undefined = project.models[0]?.id,
): Project {
  const { scenarios = [] } = project
  const [scenario, twin] = scenarios.filter((candidate) => candidate.id === id)
  if (!scenario) {
    const remedy = scenarios.length > 0 ? `choose one of ${scenarios.map(({ id }) => id).join(', ')}` : 'add it first'
    throw new InputError([error('no-scenario', `There is no scenario ${quote(id)}; ${remedy}.`)])
  }
  if (twin) throw new InputError([doubled(twin)])
  const { changed, faults } = changedComponents(project, scenario)
  const outages = outagesOf(scenario)
  if (outages.size > 0 && model !== undefined) {
    const reached = reachOf(project, model).models
    faults.push(
      ...chainFaults(
        scenario,
        project.models.filter(({ id }) => reached.has(id)),
      ),
    )
  }
  throwIfErrors(faults)
  const components = project.components.map((component) => changed.get(component.id) ?? component)
  return withOutages({ ...project, components }, outages)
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

export function checkScenarios(project: Project): Problem[] {
  const seen = new Set<string>()
  return (project.scenarios ?? []).flatMap((scenario) => {
    const { changed, faults } = changedComponents(project, scenario)
    return [
      ...(seen.size === seen.add(scenario.id).size ? [doubled(scenario)] : []),
      ...faults,
      ...dataProblems(project, scenario, changed),
      ...chainFaults(scenario, project.models).map(({ code, message, item }) => warning(code, message, item)),
    ]
  })
}
