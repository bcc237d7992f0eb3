import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { fromClipboardText, placePasted, toClipboardText } from '@/controls/grid/blocks'
import { seeded } from '../../support/properties'

describe('cells on the clipboard', () => {
  it('come back as they were copied', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a1 \t\n"\'=+-@é'), maxLength: 5 })
    const block = fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 4 })
    fc.assert(
      fc.property(block, (cells) => void expect(fromClipboardText(toClipboardText(cells))).toEqual(cells)),
      seeded(1, 1000),
    )
  })

  it('are never formulas, while signed numbers stay numbers', () => {
    expect(toClipboardText([['=1+1', '@a', '-1e-3', '+x']])).toBe("'=1+1\t'@a\t-1e-3\t'+x")
  })

  it('are read as a spreadsheet writes them', () => {
    expect(fromClipboardText('P\t"two\r\nlines"\r\nV\t\r\n')).toEqual([
      ['P', 'two\nlines'],
      ['V', ''],
    ])
    expect(fromClipboardText('"A" pump\t1')).toEqual([['"A" pump', '1']])
  })
})

describe('a pasted block', () => {
  const at = (top: number, left: number, bottom = top, right = left) => ({ top, left, bottom, right })
  const landed = (...args: Parameters<typeof placePasted>): string[] =>
    placePasted(...args).cells.map(({ line, column, text }) => `${line},${column} ${text}`)

  it('repeats through a selection that it divides evenly', () => {
    expect(landed([['a'], ['b']], at(1, 1, 4), [{}, {}])).toEqual(['1,1 a', '2,1 b', '3,1 a', '4,1 b'])
    expect(landed([['a'], ['b']], at(1, 1, 3), [{}, {}])).toEqual(['1,1 a', '2,1 b'])
  })

  it('passes over a column that it is not meant for, and counts what does not fit', () => {
    const columns = [{}, { passedOverBy: () => true }, {}]
    expect(landed([['a', 'b', 'c']], at(0, 0), columns)).toEqual(['0,0 a', '0,2 b'])
    expect(placePasted([['a', 'b', 'c']], at(0, 0), columns).columnsLeftOver).toBe(1)
  })
})
