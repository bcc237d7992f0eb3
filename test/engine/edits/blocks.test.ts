import {
  addBlock,
  addLink,
  blockAt,
  changeLink,
  copyBlock,
  copyBranch,
  deleteBlocks,
  eventForModel,
  groupBlocks,
  listBlocks,
  moveBlock,
  pasteBlock,
  renameJunction,
  replaceBlock,
  setGroupVote,
  shiftBlock,
  ungroupBlocks,
  type Block,
  type Joining,
  type Project,
} from '@engine'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  anyBlock,
  BRIDGE,
  diagramWith,
  edited,
  networkWith,
  projectOf,
  SEEDED,
  structureIn,
  treeWith,
  truthTable,
} from './logicModels'

const after = (block: Block | undefined, recipe: (draft: Project) => unknown) =>
  structureIn(edited(projectOf(diagramWith(block)), recipe))
const anyJoining = fc.constantFrom<Joining>('after', 'before', 'parallel')
const componentsOf = (block?: Block) =>
  listBlocks(block)
    .flatMap((each) => (typeof each.block === 'string' ? each.block : []))
    .sort()

describe('adding a block', () => {
  it.each<[Block | undefined, string, Joining, Block]>([
    [undefined, '', 'after', 'E'],
    ['A', '', 'before', { series: ['E', 'A'] }],
    [{ series: ['A', 'B'] }, '0', 'after', { series: ['A', 'E', 'B'] }],
    [{ series: ['A', 'B'] }, '1', 'parallel', { series: ['A', { parallel: ['B', 'E'] }] }],
    [{ series: ['A', 'B'] }, '', 'parallel', { parallel: [{ series: ['A', 'B'] }, 'E'] }],
    [{ atLeast: 2, of: ['A', 'B'] }, '0', 'parallel', { atLeast: 2, of: ['A', 'E', 'B'] }],
    [networkWith('in A> out'), '0', 'after', networkWith('in A> j1', 'j1 E> out')],
    [networkWith('in A out'), '0', 'parallel', networkWith('in A out', 'in E out')],
  ])('to %j at "%s", %s', (block, path, joining, expected) =>
    expect(after(block, (draft) => addBlock(draft, 'd', path, 'E', joining))).toEqual(expected),
  )

  it('in series, anywhere, acts as a series of the two in that place', () =>
    fc.assert(
      fc.property(anyBlock(), fc.nat(), (block, choice) => {
        const [project, places] = [projectOf(diagramWith(block)), listBlocks(block)]
        const target = places[choice % places.length]
        const added = edited(project, (draft) => addBlock(draft, 'd', target.path, 'E', 'after'))
        const wrapped = edited(project, (draft) =>
          replaceBlock(draft, 'd', target.path, { series: [target.block, 'E'] }),
        )
        expect(truthTable(added, 'd')).toEqual(truthTable(wrapped, 'd'))
      }),
      SEEDED,
    ))
})

describe('groups', () => {
  const row = { series: ['A', 'B', 'C', 'D'] }

  it('are made from a selection, given k, and taken apart', () => {
    const grouped = after(row, (draft) => setGroupVote(draft, 'd', groupBlocks(draft, 'd', ['3', '1'], 'parallel'), 2))
    expect(grouped).toEqual({ series: ['A', { atLeast: 2, of: ['B', 'D'] }, 'C'] })
    expect(after(grouped, (draft) => ungroupBlocks(draft, 'd', '1'))).toEqual({ series: ['A', 'B', 'D', 'C'] })
  })

  it('give way to their last member unless they have a name', () => {
    const remove = (draft: Project) => deleteBlocks(draft, 'd', ['0', '1', '3'])
    expect(after(row, remove)).toBe('C')
    expect(after({ ...row, name: 'Train' }, remove)).toEqual({ series: ['C'], name: 'Train' })
    expect(after(row, (draft) => deleteBlocks(draft, 'd', ['2', '']))).toBeUndefined()
  })

  it('can be reordered', () =>
    expect(after(row, (draft) => shiftBlock(draft, 'd', '1', 1))).toEqual({ series: ['A', 'C', 'B', 'D'] }))

  it('lose nothing when a block is moved', () =>
    fc.assert(
      fc.property(anyBlock(), fc.nat(), fc.nat(), anyJoining, (block, one, other, joining) => {
        const places = listBlocks(block)
        const [from, to] = [places[one % places.length], places[other % places.length]]
        fc.pre(from.path !== '' && !`${to.path}.`.startsWith(`${from.path}.`))
        let path = ''
        const moved = after(block, (draft) => (path = moveBlock(draft, 'd', from.path, to.path, joining)))
        expect(componentsOf(moved)).toEqual(componentsOf(block))
        expect(blockAt(moved, path)).toEqual(from.block)
      }),
      SEEDED,
    ))
})

describe('networks', () => {
  it('are wired link by link', () =>
    expect(after(undefined, (draft) => BRIDGE.network.forEach((link) => addLink(draft, 'd', '', link)))).toEqual(
      BRIDGE,
    ))

  it('take over a block without changing what it does', () =>
    fc.assert(
      fc.property(anyBlock(), (block) => {
        const project = projectOf(diagramWith(block))
        const wired = edited(project, (draft) => addLink(draft, 'd', '', { from: 'in', to: 'dead end', block: 'E' }))
        expect(truthTable(wired, 'd')).toEqual(truthTable(project, 'd'))
      }),
      SEEDED,
    ))

  it('join two junctions that are given one name', () =>
    expect(after(networkWith('in A x', 'y B out'), (draft) => renameJunction(draft, 'd', '', 'y', 'x'))).toEqual(
      networkWith('in A x', 'x B out'),
    ))
})

it('pastes a second train with components of its own, and a branch of a tree as blocks', () => {
  const train = { series: ['A', 'B'] }
  const text = copyBlock(projectOf(diagramWith(train)), 'd', '')
  expect(after(train, (draft) => pasteBlock(draft, 'd', '', text, 'parallel', true))).toEqual({
    parallel: [train, { series: ['A-1', 'B-1'] }],
  })
  const branch = copyBranch(projectOf(treeWith({ G: 'and C D' })), 't', 'G')
  expect(after(train, (draft) => pasteBlock(draft, 'd', '1', branch, 'after'))).toEqual({
    series: ['A', 'B', { parallel: ['C', 'D'], name: 'G' }],
  })
})

it.each<[string, (draft: Project) => unknown]>([
  ['model d → d → model d', (draft) => addBlock(draft, 'd', '', eventForModel(draft, 'd'), 'after')],
  ['A link from x to x leads nowhere', (draft) => changeLink(draft, 'd', '1.0', { from: 'x' })],
  ['in keeps its name', (draft) => renameJunction(draft, 'd', '1', 'in', 'start')],
  ['enter a whole number from 1 to 2', (draft) => setGroupVote(draft, 'd', '', 3)],
  ['cannot be moved into itself', (draft) => moveBlock(draft, 'd', '1', '1.0', 'after')],
  ['Only blocks of one', (draft) => groupBlocks(draft, 'd', ['0', '1.0'], 'series')],
])('refuses: %s', (message, recipe) => expect(() => after({ series: ['A', BRIDGE] }, recipe)).toThrow(message))
