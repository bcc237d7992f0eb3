import { fieldsOf } from '../project/componentFields'
import { LIMITS } from '../project/limits'
import { error, InputError, LimitError, quote } from '../project/problems'
import type { ChainRecipe, Component, MarkovModel, Project, State, Subsystem, Transition } from '../project/types'
import { rateOfParts } from './rateText'

/** About what the largest file holds. */
const MOST_TRANSITIONS = 3_000_000

export interface RecipeFault {
  row?: number
  field?: keyof Subsystem
  message: string
}

export function hasFailureRate({ kind }: Component): boolean {
  return fieldsOf(kind).includes('failureRate')
}

export function isRepaired({ kind, repairTime, repairRate }: Component): boolean {
  return kind === 'repairable' || (kind === 'tested' && (repairTime ?? repairRate) !== undefined)
}

function* rowFaults(project: Project, subsystem: Subsystem): Generator<[keyof Subsystem, string]> {
  const { component: id, installed, needed, standby, crews } = subsystem
  const component = project.components.find((candidate) => candidate.id === id)
  if (!component) yield ['component', id ? `there is no component ${quote(id)}; choose one.` : 'choose a component.']
  else if (!hasFailureRate(component)) yield ['component', `component ${id} has no failure rate; choose one that has.`]
  if (!(Number.isInteger(installed) && installed >= 1)) {
    yield ['installed', `the units installed are ${quote(installed)}; enter a whole number of 1 or more.`]
  } else if (!(Number.isInteger(needed) && needed >= 1 && needed <= installed)) {
    yield [
      'needed',
      `the units needed are ${quote(needed)}; enter a whole number from 1 to the ${installed} installed.`,
    ]
  }
  if (standby !== 'hot' && standby !== 'cold')
    yield ['standby', `the standby is ${quote(standby)}; choose hot or cold.`]
  if (!(Number.isInteger(crews) && crews >= 0)) {
    yield ['crews', `the repair crews are ${quote(crews)}; enter a whole number, or 0 for no repair.`]
  }
}

export function recipeFaults(project: Project, { subsystems }: ChainRecipe): RecipeFault[] {
  if (subsystems.length === 0) return [{ message: 'There is no subsystem; add one.' }]
  return subsystems.flatMap((subsystem, row) =>
    Array.from(rowFaults(project, subsystem), ([field, fault]) => ({
      row,
      field,
      message: `Subsystem ${row + 1}: ${fault}`,
    })),
  )
}

/** The size of a sound recipe's chain, without building it. The transitions are exact if all is repaired. */
export function chainSize({ subsystems, stopsWhenDown }: ChainRecipe): {
  states: number
  transitions: number
  fits: boolean
} {
  const levels = subsystems.map(({ installed, needed }) => (stopsWhenDown ? installed - needed : installed) + 1)
  const running = levels.reduce((product, count) => product * count, 1)
  const slices = levels.reduce((sum, count) => sum + running / count, 0)
  const states = stopsWhenDown ? running + slices : running
  const transitions = 2 * (subsystems.length * running - (stopsWhenDown ? 0 : slices))
  return { states, transitions, fits: states <= LIMITS.states && transitions <= MOST_TRANSITIONS }
}

function nameOf(subsystems: readonly Subsystem[], failed: readonly number[]): string {
  const parts = subsystems.flatMap(({ component, installed }, row) =>
    failed[row] === 0 ? [] : [installed === 1 ? component : `${failed[row]} of ${component}`],
  )
  return parts.length === 0 ? 'All working' : `${parts.join(', ')} failed`
}

/**
 * The chain of subsystems in series; a state counts each one's failed units. Hot spares fail as running units do, and
 * cold ones not at all. Each crew repairs one unit. If the plant stops when down, nothing happens then but the
 * repair of the subsystem that stopped it.
 */
export function generateChain(project: Project, recipe: ChainRecipe): Pick<MarkovModel, 'states' | 'transitions'> {
  const faults = recipeFaults(project, recipe)
  if (faults.length > 0) throw new InputError(faults.map(({ message }) => error('bad-recipe', message)))
  if (!chainSize(recipe).fits) {
    throw new LimitError(
      `The chain would pass the limit of ${LIMITS.states} states or ${MOST_TRANSITIONS} transitions. Let the plant stop when it is down, or split it into models joined in a block diagram.`,
    )
  }
  const { subsystems, stopsWhenDown } = recipe
  const repaired = subsystems.map(({ component }) =>
    project.components.some((one) => one.id === component && isRepaired(one)),
  )
  const isDown = (failed: readonly number[], row: number): boolean =>
    subsystems[row].installed - failed[row] < subsystems[row].needed
  const states: State[] = []
  const transitions: Transition[] = []
  const counts: number[][] = []
  const idByCounts = new Map<string, string>()
  const idOf = (failed: number[]): string => {
    const key = failed.join()
    const id = idByCounts.get(key) ?? `S${states.length}`
    if (!idByCounts.has(key)) {
      idByCounts.set(key, id)
      counts.push(failed)
      states.push({ id, name: nameOf(subsystems, failed), up: !failed.some((_, row) => isDown(failed, row)) })
    }
    return id
  }
  idOf(subsystems.map(() => 0))
  for (const [index, failed] of counts.entries()) {
    const { id: from, up } = states[index]
    const isStopped = stopsWhenDown && !up
    subsystems.forEach(({ component, installed, needed, standby, crews }, row) => {
      const add = (event: 'failure' | 'repair', times: number, change: number): void => {
        if (times > 0)
          transitions.push({
            from,
            to: idOf(failed.with(row, failed[row] + change)),
            rate: rateOfParts({ event, component, times }),
          })
      }
      const sound = installed - failed[row]
      if (!isStopped) add('failure', standby === 'hot' ? sound : Math.min(sound, needed), 1)
      if (repaired[row] && (!isStopped || isDown(failed, row))) add('repair', Math.min(failed[row], crews), -1)
    })
  }
  states[0].initial = 1
  return { states, transitions }
}
