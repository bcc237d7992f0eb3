import { drawingToSvg, drawTree, probabilityOverlay, unrollTree, type Overlay } from '@engine'
import fc from 'fast-check'
import { SaxesParser } from 'saxes'
import { expect, it } from 'vitest'
import { letteringWidth, wrapLettering } from '../../../engine/drawing/lettering'
import { SEEDED, treeWith } from '../edits/logicModels'

/** Throws unless the picture of an event with this name is well-formed XML. */
function parsedPicture(name: string, overlay?: Overlay): { tags: Set<string>; texts: string[] } {
  const tree = unrollTree([{ id: 'A', name, kind: 'probability' }], treeWith({ T: 'or A' }))
  const [parser, tags, texts] = [new SaxesParser(), new Set<string>(), [] as string[]]
  parser.on('opentag', (tag) => void tags.add(tag.name))
  parser.on('text', (text) => void texts.push(text))
  parser.write(drawingToSvg(drawTree(tree), name, overlay)).close()
  return { tags, texts }
}

it('keeps any name as text', () => {
  expect(parsedPicture('<b>&"</b>').texts.filter((text) => text === '<b>&"</b>')).toHaveLength(2)
  const piece = fc.oneof(
    fc.constantFrom('</text>', '<a>', '&', ']]>', '\0', '\ud800', '\uffff'),
    fc.string({ unit: 'binary' }),
  )
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      expect(parsedPicture(pieces.join('')).tags).toEqual(new Set(['svg', 'title', 'rect', 'g', 'path', 'text']))
    }),
    SEEDED,
  )
})

it('shows the probabilities, and marks an approximate one', () => {
  const overlay = probabilityOverlay(
    [
      { kind: 'gate', id: 'T', probability: 0.25, success: 0.75, approximate: true },
      { kind: 'component', id: 'A', probability: 0.5, success: 0.5 },
    ],
    String,
  )
  expect(parsedPicture('Pump', overlay).texts).toEqual(expect.arrayContaining(['≈0.25', '0.5']))
})

it('wraps a caption to its width, and loses nothing unless it ends in an ellipsis', () =>
  fc.assert(
    fc.property(fc.string({ maxLength: 90, size: 'max' }), (text) => {
      const lines = wrapLettering(text, 100, 12, 4)
      expect(lines.filter((line) => letteringWidth(line, 12) > 100.001)).toEqual([])
      if (!lines[3]?.endsWith('…')) expect(lines.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''))
    }),
    SEEDED,
  ))
