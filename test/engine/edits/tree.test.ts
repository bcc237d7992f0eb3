import {
  addGate,
  addInput,
  addTreeLines,
  copyBranch,
  createEvent,
  deleteBranch,
  detachInput,
  eventForModel,
  flipSwitch,
  InputError,
  insertGateAbove,
  moveInput,
  pasteBranch,
  readFrel,
  renameGate,
  setGateType,
  setGateVote,
  setStoodFor,
  setTop,
  unrollTree,
  writeFrel,
  type Occurrence,
  type Project,
} from '@engine'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { anyTree, diagramWith, edited, gatesIn, projectOf, SEEDED, treeIn, treeWith, truthTable } from './logicModels'

const plant = projectOf(treeWith({ TOP: 'or A G', G: 'and B H', H: 'or C D' }))
const emptyTree = { id: 't', kind: 'faultTree' as const, gates: [] }
const at = (id: string, gate: string, index: number): Occurrence => ({ id, under: { gate, index } })
const after = (recipe: (draft: Project) => unknown, project = plant) => gatesIn(edited(project, recipe))

describe('editing a tree', () => {
  it('adds a gate at a position, and one above the top', () => {
    expect(after((draft) => addGate(draft, 't', { gate: 'TOP', index: 1 }, { type: 'and' }))).toMatchObject({
      TOP: 'or A G1 G',
      G1: 'and',
    })
    const raised = edited(plant, (draft) => insertGateAbove(draft, 't', { id: 'TOP' }, { type: 'and' }))
    expect([treeIn(raised).top, gatesIn(raised).G1]).toEqual(['G1', 'and TOP'])
  })

  it('moves an input to another gate, and along its own', () => {
    expect(after((draft) => moveInput(draft, 't', at('H', 'G', 1), { gate: 'TOP' }))).toMatchObject({
      TOP: 'or A G H',
      G: 'and B',
    })
    expect(after((draft) => moveInput(draft, 't', at('A', 'TOP', 0), { gate: 'TOP', index: 1 })).TOP).toBe('or G A')
  })

  it('keeps a detached branch, and can hang it back', () => {
    const detached = edited(plant, (draft) => detachInput(draft, 't', at('G', 'TOP', 1)))
    const { roots } = unrollTree(detached.components, treeIn(detached))
    expect(roots.map(({ id, detached, beneath }) => [id, detached, beneath])).toEqual([
      ['TOP', false, 1],
      ['G', true, 4],
    ])
    expect(edited(detached, (draft) => moveInput(draft, 't', { id: 'G' }, { gate: 'TOP' }))).toEqual(plant)
  })

  it('deletes a branch, but not what is used elsewhere or holds data', () => {
    const deleted = edited(plant, (draft) => {
      addInput(draft, 't', { gate: 'TOP' }, 'H')
      addInput(draft, 't', { gate: 'G' }, createEvent(draft, {}))
      deleteBranch(draft, 't', at('G', 'TOP', 1))
    })
    expect(gatesIn(deleted)).toEqual({ TOP: 'or A H', H: 'or C D' })
    expect(deleted.components).toEqual(plant.components)
  })

  it('renames a gate wherever it is used', () => {
    expect(after((draft) => renameGate(draft, 't', 'H', '__proto__')).G).toBe('and B __proto__')
    expect(treeIn(edited(plant, (draft) => renameGate(draft, 't', 'TOP', 'T'))).top).toBe('T')
  })

  it('gives k to a vote only', () => {
    const vote = edited(plant, (draft) => setGateType(draft, 't', 'H', 'atLeast'))
    expect(treeIn(vote).gates[2].k).toBe(2)
    expect(edited(vote, (draft) => setGateType(draft, 't', 'H', 'or'))).toEqual(plant)
  })

  it.each<[string, (draft: Project) => unknown]>([
    ['A is already an input of TOP', (draft) => addInput(draft, 't', { gate: 'TOP' }, 'A')],
    ['a NOT gate takes one', (draft) => setGateType(draft, 't', 'G', 'not')],
    ['k is 1.5', (draft) => setGateVote(draft, 't', 'G', 1.5)],
    ['already a component with the id A', (draft) => renameGate(draft, 't', 'G', 'A')],
    ['already a component or gate with the id G', (draft) => createEvent(draft, { id: 'G' })],
    ['A is not a switch', (draft) => flipSwitch(draft, 'A')],
    ['The clipboard holds no branch', (draft) => pasteBranch(draft, 't', { gate: 'TOP' }, 'P1\t0.1')],
  ])('refuses: %s', (message, recipe) => expect(() => edited(plant, recipe)).toThrow(message))
})

describe('a loop', () => {
  it('is refused with its path', () => {
    expect(() => edited(plant, (draft) => addInput(draft, 't', { gate: 'H' }, 'TOP'))).toThrow('H → TOP → G → H')
    expect(() => edited(plant, (draft) => moveInput(draft, 't', at('G', 'TOP', 1), { gate: 'H' }))).toThrow('H → G → H')
  })

  it('is found through other models', () => {
    const nested = edited(projectOf(treeIn(plant), diagramWith('M')), (draft) =>
      createEvent(draft, { id: 'M', kind: 'model', model: 't' }),
    )
    expect(() => edited(nested, (draft) => addInput(draft, 't', { gate: 'G' }, eventForModel(draft, 'd')))).toThrow(
      'G → d → model d → M → model t → TOP → G',
    )
    expect(() => edited(nested, (draft) => setStoodFor(draft, 'A', 'd'))).toThrow('A → model d → M → model t → TOP → A')
  })

  it('of 20,000 gates is named by its ends', () => {
    const chain = projectOf(
      treeWith(Object.fromEntries(Array.from({ length: 20_000 }, (_, n) => [`G${n}`, `or G${n + 1}`]))),
    )
    expect(() => edited(chain, (draft) => addInput(draft, 't', { gate: 'G19999' }, 'G0'))).toThrow(
      /G19999 → G0 → .* \(19977 more\) .* G19999\./,
    )
  })
})

describe('copy and paste', () => {
  const text = copyBranch(plant, 't', 'H')

  it('copies the gates over the same events, or over new ones with the same data', () => {
    expect(after((draft) => pasteBranch(draft, 't', { gate: 'TOP' }, text))).toMatchObject({
      TOP: 'or A G H-1',
      'H-1': 'or C D',
    })
    const second = edited(plant, (draft) => pasteBranch(draft, 't', { gate: 'TOP' }, text, true))
    expect(gatesIn(second)['H-1']).toBe('or C-1 D-1')
    expect(second.components.at(-1)).toEqual({ id: 'D-1', kind: 'probability', probability: 0.4 })
  })

  it('brings the components into another project, in its time unit', () => {
    const hourly: Project = { ...plant, components: [{ id: 'C', kind: 'rate', failureRate: 1e-4 }] }
    const yearly: Project = { ...projectOf(emptyTree), timeUnit: 'yr', components: [] }
    const pasted = edited(yearly, (draft) => pasteBranch(draft, 't', undefined, copyBranch(hourly, 't', 'H')))
    expect(treeIn(pasted).top).toBe('H')
    expect(pasted.components[0].failureRate).toBeCloseTo(0.876, 12)
  })

  it('keeps the failure function', () =>
    fc.assert(
      fc.property(anyTree(['and', 'or', 'atLeast', 'not', 'xor', 'nor']), (tree) => {
        const pasted = edited(projectOf(tree), (draft) => {
          setTop(draft, 't', pasteBranch(draft, 't', undefined, copyBranch(projectOf(tree), 't', 'G0')).id)
        })
        expect(treeIn(pasted).top).not.toBe('G0')
        expect(truthTable(pasted, 't')).toEqual(truthTable(projectOf(tree), 't'))
      }),
      SEEDED,
    ))
})

describe('the outline', () => {
  it('builds a tree from indented lines', () => {
    const lines = 'or No flow\n  A\n  2oo3 S: Sensors\n\t\t\tB\n\t\t\tP1: Not closed\n  Tank is empty\n'
    const built = edited(projectOf(emptyTree), (draft) => addTreeLines(draft, 't', undefined, lines))
    expect(treeIn(built).gates).toEqual([
      { id: 'G1', name: 'No flow', type: 'or', inputs: ['A', 'S', 'E1'] },
      { id: 'S', name: 'Sensors', type: 'atLeast', k: 2, inputs: ['B', 'P1'] },
    ])
    expect(built.components.slice(-2).map(({ name }) => name)).toEqual(['Not closed', 'Tank is empty'])
  })

  it('takes an id in any case, and a name once, for the component in the table', () => {
    const project = edited(projectOf(emptyTree), (draft) => (draft.components[1].name = 'Main pump'))
    const lines = 'or\n  a\n  main pump\n  Main pump'
    expect(after((draft) => addTreeLines(draft, 't', undefined, lines), project)).toEqual({ G1: 'or A B E1' })
  })
})

it('any sequence of edits leaves no loop and no unknown input, and saves and reopens equal', () =>
  fc.assert(
    fc.property(
      anyTree(),
      fc.array(fc.tuple(fc.nat(7), fc.nat(), fc.nat()), { maxLength: 25, size: 'max' }),
      (tree, steps) => {
        let project = projectOf(tree)
        for (const [kind, one, other] of steps) {
          const [{ nodes }, { gates }] = [unrollTree(project.components, treeIn(project)), treeIn(project)]
          if (gates.length === 0) break
          const { id, parent, index } = nodes[one % nodes.length]
          const [place, slot] = [parent ? at(id, parent.id, index) : { id }, { gate: gates[other % gates.length].id }]
          const text = copyBranch(project, 't', id)
          const recipes: ((draft: Project) => unknown)[] = [
            (draft) => addInput(draft, 't', slot, id),
            (draft) => moveInput(draft, 't', place, slot),
            (draft) => deleteBranch(draft, 't', place),
            (draft) => detachInput(draft, 't', place),
            (draft) => insertGateAbove(draft, 't', place, { type: 'and' }),
            (draft) => pasteBranch(draft, 't', slot, text, one % 2 === 0),
            (draft) => renameGate(draft, 't', slot.gate, `<${one}>`),
            (draft) => setTop(draft, 't', slot.gate),
          ]
          try {
            project = edited(project, recipes[kind])
          } catch (thrown) {
            if (!(thrown instanceof InputError)) throw thrown
          }
          const roles = unrollTree(project.components, treeIn(project)).nodes.map(({ role }) => role)
          expect(roles.filter((role) => role === 'loop' || role === 'unknown')).toEqual([])
        }
        expect(readFrel(writeFrel(project)).project).toEqual(project)
      },
    ),
    SEEDED,
  ))
