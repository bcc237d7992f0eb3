import * as engine from '@engine'
import type { Project } from '@engine'
import fc from 'fast-check'
import { createPinia } from 'pinia'
import { describe, expect, it } from 'vitest'
import { applyCellEdits } from '@/components/cellEdits'
import { notices } from '@/store/notices'
import { useProjectStore } from '@/store/project'
import { exampleText } from '../../support/examples'
import { seeded } from '../../support/properties'

/** What an edit may choose from: `pick` gives a different member at each call, and nothing from an empty list. */
interface Dice {
  pick: <Item>(items: readonly Item[]) => Item
  word: string
  before: Project
}
type Edit = (draft: Project, dice: Dice) => unknown

class NothingToPick extends Error {}

const WORDS = ['P1', 'TOP', '__proto__', 'constructor', '007', '<b>"é"</b>', '=1+1', 'a\\b', '🔧', '']
const CELLS = {
  id: WORDS,
  name: WORDS,
  notes: ['two\nlines', ''],
  kind: ['Repairable', 'Weibull', 'Switch', 'Model', 'nonsense'],
  probability: [
    '0,002',
    '1e-3 EF 3',
    'fairly low',
    '(0.1, 0.2, 0.4) truth 0.7 not-false 0.8',
    '7',
    '-0',
    '1e999',
    '?',
    '',
  ],
  failureRate: ['3 /yr', '2e-4 ±15%', 'upper (1, 3, 6) lower (2, 3, 4) height 0.8', '3 failures in 5 yr', ''],
  repairTime: ['45 min', '4..12', '1e308 yr'],
  testInterval: ['6 months', '1..2'],
  failed: ['Failed', 'perhaps'],
}

const ids = (items: readonly { id: string }[] = []): string[] => items.map(({ id }) => id)
const modelsOf = <Kind extends engine.Model['kind']>(project: Project, kind: Kind) =>
  project.models.filter((model): model is Extract<engine.Model, { kind: Kind }> => model.kind === kind)

function inTree(
  edit: (
    draft: Project,
    model: string,
    at: { slot: engine.InputSlot; input: () => engine.Occurrence },
    dice: Dice,
  ) => unknown,
): Edit {
  return (draft, dice) => {
    const tree = dice.pick(modelsOf(dice.before, 'faultTree'))
    const inputs = tree.gates.flatMap(({ id: gate, inputs }) =>
      inputs.map((id, index) => ({ id, under: { gate, index } })),
    )
    edit(draft, tree.id, { slot: { gate: dice.pick(tree.gates).id, index: 0 }, input: () => dice.pick(inputs) }, dice)
  }
}

function inDiagram(edit: (draft: Project, model: string, path: string, dice: Dice) => unknown): Edit {
  return (draft, dice) => {
    const diagram = dice.pick(modelsOf(dice.before, 'blockDiagram'))
    edit(draft, diagram.id, dice.pick(engine.listBlocks(diagram.structure)).path, dice)
  }
}

const typeInCell: Edit = (draft, { pick, before }) => {
  const [column, texts] = pick(Object.entries(CELLS))
  applyCellEdits(
    draft,
    [{ row: pick([...before.components.keys(), before.components.length]), column, text: pick(texts) }],
    before,
  )
}

const EDITS: Record<string, Edit> = {
  typeInCell,
  pasteRows: (draft, { pick, before }) => {
    const rows = [0, 1].map((offset) => before.components.length + offset)
    applyCellEdits(
      draft,
      rows.flatMap((row) =>
        (['probability', 'failureRate', 'repairTime'] as const).map((column) => ({
          row,
          column,
          text: pick(CELLS[column]),
        })),
      ),
      before,
    )
  },
  renameComponent: (draft, { pick, word }) => engine.renameComponent(draft, pick(ids(draft.components)), word),
  deleteComponent: (draft, { pick }) => engine.deleteComponents(draft, [pick(ids(draft.components))]),
  changeTimeUnit: (draft, { pick }) => engine.changeTimeUnit(draft, pick(engine.TIME_UNITS)),
  renameModel: (draft, { pick, word }) => engine.renameModel(draft, pick(ids(draft.models)), word),
  duplicateModel: (draft, { pick }) => engine.duplicateModel(draft, pick(ids(draft.models))),
  deleteModel: (draft, { pick }) => engine.deleteModel(draft, pick(ids(draft.models))),
  addGate: inTree((draft, model, { slot }, { pick }) =>
    engine.addGate(draft, model, slot, { type: pick(['and', 'atLeast', 'not']) }),
  ),
  reuseEvent: inTree((draft, model, { slot }, { pick }) =>
    engine.addInput(draft, model, slot, pick(ids(draft.components))),
  ),
  moveInput: inTree((draft, model, { slot, input }) => engine.moveInput(draft, model, input(), slot)),
  detachInput: inTree((draft, model, { input }) => engine.detachInput(draft, model, input())),
  deleteBranch: inTree((draft, model, { input }) => engine.deleteBranch(draft, model, input())),
  setGateType: inTree((draft, model, { slot }, { pick }) =>
    engine.setGateType(draft, model, slot.gate, pick(['or', 'atLeast', 'xor', 'not'])),
  ),
  renameGate: inTree((draft, model, { slot }, { word }) => engine.renameGate(draft, model, slot.gate, word)),
  pasteBranch: inTree((draft, model, { slot, input }, { pick, before }) =>
    engine.pasteBranch(draft, model, slot, engine.copyBranch(before, model, input().id), pick([true, false])),
  ),
  treeToDiagram: inTree((draft, model) => engine.treeToDiagram(draft, model)),
  addBlock: inDiagram((draft, model, path, { pick }) =>
    engine.addBlock(draft, model, path, pick(ids(draft.components)), pick(['after', 'parallel'])),
  ),
  deleteBlock: inDiagram((draft, model, path) => engine.deleteBlocks(draft, model, [path])),
  diagramToTree: inDiagram((draft, model) => engine.diagramToTree(draft, model)),
  addState: (draft, { pick }) => engine.addState(pick(modelsOf(draft, 'markov'))),
  connectStates: (draft, { pick }) => {
    const chain = pick(modelsOf(draft, 'markov'))
    engine.connectStates(draft, chain, pick(ids(chain.states)), pick(ids(chain.states)))
  },
  addExpert: (draft, { word }) => engine.addExpert(draft, word),
  deleteExpert: (draft, { pick }) => engine.deleteExpert(draft, pick(ids(draft.experts))),
  addRuleBase: (draft, { word }) => engine.addRuleBase(draft, word),
}

const EXAMPLES = [
  'marine-power-plant',
  'cooling-water',
  'condensate-system',
  'high-pressure-trip',
  'dc-power-supply',
].map(exampleText)

const steps = fc.array(
  fc.record({
    name: fc.oneof(
      { weight: 4, arbitrary: fc.constantFrom(...Object.keys(EDITS)) },
      { weight: 1, arbitrary: fc.constant('typeInCell') },
      { weight: 1, arbitrary: fc.constantFrom('undo', 'redo') },
    ),
    word: fc.constantFrom(...WORDS),
    rolls: fc.array(fc.nat(), { minLength: 7, maxLength: 7 }),
  }),
  { maxLength: 25, size: 'max' },
)

describe('the history of a project', () => {
  it('undoes any sequence of edits back to the first project, and every state saves and reopens equal', () => {
    const tookEffect = new Set<string>()
    fc.assert(
      fc.property(fc.nat(EXAMPLES.length - 1), steps, (choice, steps) => {
        const example = EXAMPLES[choice]
        const store = useProjectStore(createPinia())
        store.load(engine.readFrel(example).project)
        // An independent history, of deep copies.
        let states = [structuredClone(store.project)]
        let at = 0
        for (const { name, word, rolls } of steps) {
          const before = store.project
          let thrown = 0
          const pick: Dice['pick'] = (items) => {
            if (items.length === 0) throw new NothingToPick()
            return items[rolls[thrown++ % rolls.length] % items.length]
          }
          if (name === 'undo' || name === 'redo') {
            store[name]()
            at = name === 'undo' ? Math.max(at - 1, 0) : Math.min(at + 1, states.length - 1)
          } else {
            try {
              if (!store.edit(name, (draft) => EDITS[name](draft, { pick, word, before })))
                expect(store.project).toBe(before)
            } catch (failure) {
              if (!(failure instanceof NothingToPick)) throw failure
            }
            if (store.project !== before) {
              states = [...states.slice(0, ++at), structuredClone(store.project)]
              tookEffect.add(name)
            }
          }
          expect(store.project).toEqual(states[at])
          expect(engine.readFrel(engine.writeFrel(store.project)).project).toEqual(store.project)
        }
        while (store.undoLabel !== undefined) store.undo()
        expect(store.project).toEqual(engine.readFrel(example).project)
        while (store.redoLabel !== undefined) store.redo()
        expect(store.project).toEqual(states.at(-1))
      }),
      seeded(3, 150),
    )
    expect([...tookEffect].sort()).toEqual(Object.keys(EDITS).sort())
  })

  it('leaves no trace of an edit that is refused halfway, and says why', () => {
    const store = useProjectStore(createPinia())
    store.load(engine.readFrel(EXAMPLES[0]).project)
    const before = store.project
    const edits = [
      { row: 0, column: 'name', text: 'Changed' },
      { row: 1, column: 'id', text: 'G1' },
    ]
    expect(store.edit('Paste', (draft) => applyCellEdits(draft, edits, before))).toBe(false)
    expect(store.project).toBe(before)
    expect(store.undoLabel).toBeUndefined()
    expect(notices.value.at(-1)?.message).toContain('G1')
  })
})
