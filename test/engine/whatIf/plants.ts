import type { Project, Scenario } from '@engine'

export const [LAMBDA, REPAIR_TIME] = [1e-3, 10]

/** The steady unavailability of a repairable item, λτ/(1 + λτ). */
export const steady = (lambda: number, tau: number): number => (lambda * tau) / (1 + lambda * tau)

/**
 * `pumps`: two repairable pumps in parallel, in series with a switch. `trip`: one proof-tested item.
 * `unit`: a two-state chain that takes its repair from pump A. `valve`: one triangular probability.
 */
export function plant(...scenarios: Scenario[]): Project {
  const pump = { kind: 'repairable', failureRate: LAMBDA, repairTime: REPAIR_TIME } as const
  return {
    format: 'frel',
    version: 1,
    timeUnit: 'h',
    components: [
      { id: 'A', ...pump },
      { id: 'B', ...pump },
      { id: 'S', kind: 'switch', failed: false },
      { id: 'T', kind: 'tested', failureRate: 1e-5, testInterval: 8760 },
      { id: 'V', kind: 'probability', probability: [0.1, 0.2, 0.4] },
    ],
    models: [
      { id: 'pumps', kind: 'blockDiagram', time: 8760, structure: { series: ['S', { parallel: ['A', 'B'] }] } },
      { id: 'trip', kind: 'blockDiagram', time: 8760, structure: 'T' },
      { id: 'valve', kind: 'faultTree', top: 'TOP', gates: [{ id: 'TOP', type: 'or', inputs: ['V'] }] },
      {
        id: 'unit',
        kind: 'markov',
        time: 8760,
        states: [
          { id: 'UP', up: true },
          { id: 'DOWN', up: false },
        ],
        transitions: [
          { from: 'UP', to: 'DOWN', rate: LAMBDA },
          { from: 'DOWN', to: 'UP', rate: { repairOf: 'A' } },
        ],
      },
    ],
    scenarios,
  }
}

export function modelIn(project: Project, id: string) {
  return project.models.find((model) => model.id === id)!
}
