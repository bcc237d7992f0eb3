import { drawBlocks, keyOfPlace, listBlocks, placeOfKey, type Block } from '@engine'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { drawBlockSheets } from '../../../engine/drawing/blocks/sheets'
import { anyBlock, BRIDGE, diagramWith, gridOf, networkWith, projectOf, SEEDED } from '../edits/logicModels'
import { countCrossings, faultsOf, nodesOf, passesThrough, stretchesOf } from './geometry'

const drawn = (block: Block) => drawBlocks(projectOf().components, diagramWith(block))

describe('a drawn diagram', () => {
  it('has a figure for each block, none on another, and no wire through one', () =>
    fc.assert(
      fc.property(anyBlock(), (block) => {
        const drawing = drawn(block)
        const keys = drawing.figures.map(({ key }) => key)
        expect(keys).toEqual(expect.arrayContaining(listBlocks(block).map(keyOfPlace)))
        expect(faultsOf(drawing)).toEqual([])
        const stretches = stretchesOf(drawing)
        const pierced = nodesOf(drawing).filter(
          (node) => !node.port && stretches.some((line) => passesThrough(line, node)),
        )
        expect(pierced.map(({ key }) => key)).toEqual([])
      }),
      SEEDED,
    ))

  it.each([
    ['a bridge', BRIDGE],
    ['a ring', networkWith('in A x', 'y C out', 'z D in', 'x B y', 'out E z')],
    ['a grid of 8×8 junctions', gridOf(8)],
    ['a grid of 16×16 junctions', gridOf(16)],
  ])('runs %s from in to out without a crossing', (_what, network) => {
    const drawing = drawn(network)
    const order = nodesOf(drawing).sort((a, b) => a.x - b.x)
    expect([order[0].description, order.at(-1)!.description]).toEqual(['Junction in', 'Junction out'])
    expect(countCrossings(stretchesOf(drawing))).toBe(0)
  })

  it('shows an unfinished network, and a link that returns to its junction', () => {
    for (const network of [networkWith(), networkWith('x A y'), networkWith('in A in', 'out B out', 'x C x')])
      expect(faultsOf(drawn(network))).toEqual([])
  })

  it('keys a junction whatever its name', () => {
    const place = { path: '0.1', junction: '#a@b' }
    expect(placeOfKey(keyOfPlace(place))).toEqual(place)
  })
})

it('a large diagram is cut into sheets that fit, with each block on one and each part referred to', () => {
  const page = { width: 700, height: 500 }
  const train = (n: number) => ({ series: Array.from({ length: 9 }, (_, at) => `T${n}-${at}`) })
  const structure = { series: ['A', { parallel: Array.from({ length: 14 }, (_, n) => train(n)) }, 'B'] }
  const sheets = drawBlockSheets(projectOf(), diagramWith(structure), page)
  const keys = sheets.flatMap(({ drawing }) => nodesOf(drawing).map(({ key }) => key))
  const blocks = listBlocks(structure).filter(({ block }) => typeof block === 'string')
  expect(keys.sort()).toEqual(
    [...blocks.map(keyOfPlace), ...sheets.slice(1).map(({ number }) => `part:${number}`)].sort(),
  )
  expect(sheets.filter(({ drawing }) => drawing.width > page.width || drawing.height > page.height)).toEqual([])
})
