import type { Component, Gate, Project } from '@engine'

/** A tree of that many gates, three to a gate, with two events under each of the last. */
export function largeTree(gateCount: number): Project {
  const components: Component[] = []
  const event = (): string => {
    const number = components.length + 1
    const probability = { value: (1 + (number % 9)) / 1000, errorFactor: 3 }
    components.push({ id: `E${number}`, name: `Valve ${number} fails to open`, kind: 'probability', probability })
    return `E${number}`
  }
  const gates = Array.from({ length: gateCount }, (_, index): Gate => {
    const below = [1, 2, 3].map((step) => 3 * index + step).filter((child) => child < gateCount)
    const inputs = below.length > 0 ? below.map((child) => `G${child}`) : [event(), event()]
    return { id: `G${index}`, name: `No flow in section ${index}`, type: index % 4 === 3 ? 'and' : 'or', inputs }
  })
  const models = [{ id: 'large', kind: 'faultTree' as const, top: 'G0', gates }]
  return { format: 'frel', version: 1, title: 'Large tree', timeUnit: 'h', components, models }
}

/** Uses every part of the file format that a report shows. `text` makes each of a user's words from a plain one. */
export function everything(text = (plain: string): string => plain): Project {
  const named = (id: string, name: string) => ({ id: text(id), name: text(name), notes: text(`A note on ${id}.`) })
  const pump = { kind: 'repairable', failureRate: { value: 2e-4, errorFactor: 2 }, repairTime: 24 } as const
  const [P1, P2, V, S, T] = ['P1', 'P2', 'V', 'S', 'T'].map((id) => text(id))
  const opinions = [
    { expert: text('ops'), value: { term: text('rare'), scale: text('site') } },
    { name: text('Vendor'), value: { term: 'fairly low' } },
  ]
  return {
    format: 'frel',
    version: 1,
    title: text('Feed water'),
    notes: text('Made up for testing.'),
    timeUnit: 'h',
    settings: { currency: text('EUR') },
    report: {
      plant: text('North works'),
      author: text('Author'),
      revision: text('B'),
      date: text('2025-03-01'),
      checkedBy: text('Checker'),
      approvedBy: text('Approver'),
      assumptions: text('Spares are on site.'),
    },
    experts: [{ id: text('ops'), name: text('Operations'), weight: 2 }],
    scales: [{ id: text('site'), name: text('Site words'), terms: { [text('rare')]: [0.1, 0.2, 0.3] } }],
    ruleBases: [
      {
        ...named('wear', 'Wear'),
        output: 'rate',
        inputs: [{ id: text('heat'), name: text('Heat'), unit: text('°C'), sets: { [text('hot')]: [0, 100] } }],
        rules: [{ when: { [text('heat')]: text('hot') }, then: [1e-6, 2e-6, 4e-6] }],
      },
    ],
    commonCauses: [{ ...named('CC', 'Shared suction'), members: [P1, P2], beta: 0.1 }],
    components: [
      { ...named('P1', 'Duty pump'), ...pump, source: text('Site log') },
      { ...named('P2', 'Standby pump'), ...pump },
      { ...named('V', 'Valve'), kind: 'probability', probability: { possibility: { experts: opinions } } },
      { ...named('S', 'Maintenance'), kind: 'switch', failed: false },
      {
        ...named('T', 'Trip'),
        kind: 'tested',
        failureRate: { ruleBase: text('wear'), readings: { [text('heat')]: text('hot') } },
        testInterval: 2190,
      },
    ],
    models: [
      {
        ...named('tree', 'No feed'),
        kind: 'faultTree',
        time: 8760,
        top: text('TOP'),
        target: { measure: 'failureProbability', atMost: 1e-3 },
        outageCostPerHour: 5000,
        gates: [
          { ...named('TOP', 'No feed'), type: 'or', inputs: [text('PUMPS'), V, S] },
          { ...named('PUMPS', 'Both pumps'), type: 'and', inputs: [P1, P2] },
          { ...named('LOOSE', 'Left over'), type: 'or', inputs: [V, P1] },
        ],
      },
      {
        ...named('blocks', 'Trip train'),
        kind: 'blockDiagram',
        time: 8760,
        structure: { series: [T, V], name: text('Train') },
      },
      {
        ...named('chain', 'One pump'),
        kind: 'markov',
        time: 100,
        states: [
          { ...named('UP', 'Running'), up: true },
          { ...named('DOWN', 'In repair'), up: false },
        ],
        transitions: [
          { from: text('UP'), to: text('DOWN'), rate: { failureOf: P1 } },
          { from: text('DOWN'), to: text('UP'), rate: { repairOf: P1 } },
        ],
      },
      {
        ...named('draft', 'Unfinished'),
        kind: 'faultTree',
        top: text('G'),
        gates: [{ id: text('G'), type: 'or', inputs: [text('GONE')] }],
      },
    ],
    scenarios: [
      { ...named('quick', 'Quicker repair'), changes: [{ component: P1, factors: { repairTime: 0.5 } }] },
      { ...named('outage', 'Duty pump away'), changes: [{ component: P1, outOfService: true }] },
      { ...named('monthly', 'Monthly tests'), changes: [{ component: T, set: { testInterval: 730 } }] },
    ],
  }
}
