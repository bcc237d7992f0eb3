import {
  drawPetriNet,
  drawTree,
  foldsToShow,
  heatInTree,
  litInTree,
  shownNodes,
  unrollTree,
  type FaultTree,
  type Figure,
  type GateType,
} from '@engine'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { transitionsOf } from '../../../engine/drawing/tree/petriNet'
import { drawTreeSheets } from '../../../engine/drawing/tree/sheets'
import { anyTree, fails, projectOf, SEEDED, STATES, treeWith } from '../edits/logicModels'
import { countCrossings, faultsOf, nodesOf, stretchesOf } from './geometry'

const ALL_TYPES: GateType[] = ['and', 'or', 'atLeast', 'not', 'nand', 'nor', 'xor']
const PAGE = { width: 760, height: 520 }
const unrolled = (tree: FaultTree) => unrollTree(projectOf().components, tree)
const texts = ({ labels }: Figure) => labels.map(({ text }) => text)

/** Three gates to a gate, and two events under each of the last. */
function bushyTree(count: number): FaultTree {
  const inputsOf = (n: number) => [1, 2, 3].flatMap((at) => (3 * n + at < count ? `G${3 * n + at}` : [])).join(' ')
  return treeWith(
    Object.fromEntries(Array.from({ length: count }, (_, n) => [`G${n}`, `or ${inputsOf(n) || `a${n} b${n}`}`])),
  )
}

describe('a drawn tree', () => {
  it('has a figure for each occurrence, below its gate and clear of the others, however it is folded', () =>
    fc.assert(
      fc.property(anyTree(ALL_TYPES, 20), fc.subarray(['G1', 'G2', 'G3', 'G5']), (tree, folds) => {
        const [forest, folded] = [unrolled(tree), new Set(folds)]
        const figures = new Map(nodesOf(drawTree(forest, folded)).map((figure) => [figure.key, figure]))
        for (const { key, parent } of shownNodes(forest, folded)) {
          const above = parent && figures.get(parent.key)!
          expect(figures.get(key)!.y).toBeGreaterThan(above ? above.y + above.height : 0)
        }
        expect(faultsOf(drawTree(forest))).toEqual([])
      }),
      SEEDED,
    ))

  it('says what is repeated, shared, unknown, detached or in a loop', () => {
    const drawing = drawTree(unrolled(treeWith({ T: 'or G H', G: 'and A X', H: 'or G A', L: 'or L' })))
    expect(nodesOf(drawing).map(({ description }) => description)).toEqual([
      'T, OR gate',
      'L, OR gate, occurs 2 times, detached from the top',
      'G, AND gate, occurs 2 times',
      'H, OR gate',
      'L, a loop: it feeds itself, occurs 2 times, detached from the top',
      'A, basic event, occurs 2 times',
      'X, no gate or component has this id',
      'G, shared AND gate, occurs 2 times',
      'A, basic event, occurs 2 times',
    ])
    expect(drawing.figures.flatMap(texts)).toEqual(expect.arrayContaining(['×2', 'Detached', 'loop', '?']))
  })

  it('may be 20,000 gates deep', () => {
    const chain = treeWith(Object.fromEntries(Array.from({ length: 20_000 }, (_, n) => [`G${n}`, `or A G${n + 1}`])))
    expect(nodesOf(drawTree(unrolled(chain)))).toHaveLength(40_001)
  })

  it('folds level by level, and counts what a fold hides', () => {
    const forest = unrolled(bushyTree(13))
    const shown = nodesOf(drawTree(forest, foldsToShow(forest, 6)))
    expect(shown.flatMap(texts)).toEqual(['G0', 'G1', 'G2', 'G3', '+9', '+9', '+9'])
  })
})

describe('a tree on sheets', () => {
  const wide = treeWith({ T: `or ${Array.from({ length: 40 }, (_, n) => `e${n}`).join(' ')}` })

  it('fits each page, shows every occurrence, and numbers its transfers', () =>
    fc.assert(
      fc.property(anyTree(ALL_TYPES, 30), (tree) => {
        const sheets = drawTreeSheets(projectOf(), tree, PAGE)
        const forest = unrolled(tree)
        for (const { drawing } of sheets) {
          expect([drawing.width <= PAGE.width, drawing.height <= PAGE.height, faultsOf(drawing)]).toEqual([
            true,
            true,
            [],
          ])
          const keys = new Set(drawing.figures.map(({ key }) => key))
          for (const figure of nodesOf(drawing)) {
            const node = forest.nodes.find(({ key }) => key === figure.key)!
            if (!node.gate || keys.has(`wire:${node.key}`) || sheets.length === 1) continue
            const target = sheets[Number(texts(figure).at(-1)) - 1].drawing
            expect(target.figures.map(({ key }) => key)).toContain(`wire:${forest.homes.get(node.id)!.key}`)
          }
        }
        const drawn = new Set(sheets.flatMap(({ drawing }) => nodesOf(drawing).map(({ key }) => key)))
        expect(drawn).toEqual(new Set(forest.nodes.map(({ key }) => key)))
      }),
      SEEDED,
    ))

  it('continues a gate that is wider than the page', () => {
    const sheets = drawTreeSheets(projectOf(), wide, PAGE)
    const events = sheets.flatMap(({ drawing }) => drawing.figures.flatMap(texts).filter((text) => /^e\d/.test(text)))
    expect(events).toEqual(wide.gates[0].inputs)
    expect(sheets[1].title).toBe('T, continued')
    expect(sheets.every(({ drawing }) => drawing.width <= PAGE.width)).toBe(true)
  })

  it('does not cut a branch that fits a page', () => {
    const sheets = drawTreeSheets(projectOf(), bushyTree(121), PAGE)
    // G40 to G120 are the last gates. With the gate above them, three of them fill a page.
    expect(sheets.filter(({ title }) => Number(title.slice(1)) >= 40)).toEqual([])
    expect(sheets.length).toBeLessThan(40)
  })
})

describe('the Petri net', () => {
  it('puts a token on the top exactly when the tree fails', () =>
    fc.assert(
      fc.property(anyTree(ALL_TYPES), (tree) => {
        for (const failed of STATES) {
          const tokens = new Set(failed)
          for (const { inputs, output, inhibited, guard } of tree.gates.toReversed().flatMap(transitionsOf)) {
            const held = inputs.filter((place) => tokens.has(place)).length
            const unguarded = held === (inhibited ? 0 : inputs.length)
            if (guard === 'odd' ? held % 2 === 1 : guard ? held >= parseInt(guard) : unguarded) tokens.add(output)
          }
          expect(tokens.has('G0')).toBe(fails(projectOf(tree), 't', failed))
        }
      }),
      SEEDED,
    ))

  it('has one place for each event and gate, none on another', () =>
    fc.assert(
      fc.property(anyTree(ALL_TYPES, 16), (tree) => {
        const drawing = drawPetriNet(unrolled(tree))
        expect(
          nodesOf(drawing)
            .map(({ item }) => item!.id)
            .sort(),
        ).toEqual([...unrolled(tree).homes.keys()].sort())
        expect(faultsOf(drawing)).toEqual([])
      }),
      SEEDED,
    ))

  it('has no crossing arcs where nothing is shared, and can show a loop', () => {
    expect(countCrossings(stretchesOf(drawPetriNet(unrolled(bushyTree(30)))))).toBe(0)
    expect(faultsOf(drawPetriNet(unrolled(treeWith({ T: 'or A G', G: 'and T G B' }))))).toEqual([])
  })
})

describe('lighting', () => {
  const forest = unrolled(treeWith({ T: 'or A G', G: 'and B H', H: 'or C D' }))
  const lit = (events: string, failed: boolean) => [...litInTree(forest, new Set(events), failed)].sort().join('')

  it('follows a cut set through the gates that fail, and a path set through those that hold', () => {
    expect(lit('BC', true)).toBe('BCGHT')
    expect(lit('C', true)).toBe('CH')
    expect(lit('AB', false)).toBe('ABGT')
  })

  it('colours a folded gate as its most important event', () => {
    const weights = new Map(Object.entries({ A: 1, B: 0.2, C: 0.7 }))
    expect(Object.fromEntries(heatInTree(forest, weights, new Set('G')))).toEqual({ A: 1, B: 0.2, C: 0.7, G: 0.7 })
  })
})
