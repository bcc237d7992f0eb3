import type { MarkovModel, State, Transition } from '@engine'

/** Failures and repairs per hour of a workstation, a switch and the backbone. */
const WORKSTATION = { failureRate: 1 / 500, repairRate: 2 }
const SWITCH = { failureRate: 1 / 4000, repairRate: 0.25 }
const BACKBONE = { failureRate: 1 / 5000, repairRate: 0.125 }
const PARTS = [WORKSTATION, WORKSTATION, SWITCH, SWITCH, BACKBONE]
const INSPECTION_RATE = 10
const CREW_FREE = -1

/** The workstation cluster of Haverkort, Hermanns and Katoen, with `size` workstations on each side. */
export function clusterModel(size: number): MarkovModel {
  const installed = [size, size, 1, 1, 1]
  const needed = Math.floor((3 * size) / 4)
  const isUp = ([left, right, leftSwitch, rightSwitch, backbone]: number[]): boolean =>
    left * leftSwitch >= needed ||
    right * rightSwitch >= needed ||
    (left + right) * leftSwitch * rightSwitch * backbone >= needed
  const states: State[] = []
  const transitions: Transition[] = []
  const found = new Map<string, { id: string; working: number[]; crewAt: number }>()
  const idOf = (working: number[], crewAt: number): string => {
    const key = `${working.join()} ${crewAt}`
    const { id } = found.get(key) ?? { id: `s${states.length}` }
    if (!found.has(key)) {
      found.set(key, { id, working, crewAt })
      states.push({ id, up: isUp(working) })
    }
    return id
  }
  idOf(installed, CREW_FREE)
  for (const { id: from, working, crewAt } of found.values()) {
    PARTS.forEach(({ failureRate, repairRate }, part) => {
      const count = working[part]
      const add = (change: number, crew: number, rate: number): void =>
        void transitions.push({ from, to: idOf(working.with(part, count + change), crew), rate })
      if (count > 0) add(-1, crewAt, count * failureRate)
      if (crewAt === CREW_FREE && count < installed[part]) add(0, part, INSPECTION_RATE)
      if (crewAt === part) add(1, CREW_FREE, repairRate)
    })
  }
  return { id: 'cluster', kind: 'markov', time: 2000, states, transitions }
}
