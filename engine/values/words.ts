import { quote } from '../project/problems'
import { isRecord, own } from '../project/unknownData'
import { nameOrId } from '../text/wording'
import { mapCorners } from './layers'
import { caution, fail, inRange, readDefined, readInside, type Derivation, type Reading } from './reading'
import type { Judgement, Scale } from './types'

export const DEFAULT_SCALE: Scale = {
  id: 'default',
  name: 'Seven words',
  terms: {
    'very low': [0, 0, 0.1, 0.2],
    low: [0.1, 0.2, 0.2, 0.3],
    'fairly low': [0.2, 0.3, 0.4, 0.5],
    medium: [0.4, 0.5, 0.5, 0.6],
    'fairly high': [0.5, 0.6, 0.7, 0.8],
    high: [0.7, 0.8, 0.8, 0.9],
    'very high': [0.8, 0.9, 1, 1],
  },
}

/** The project's scales. The first has the id `default`: the project's own edit of it, or the built-in one. */
export function scalesOf({ scales = [] }: Judgement): Scale[] {
  const isDefault = ({ id }: Scale): boolean => id === DEFAULT_SCALE.id
  return [scales.find(isDefault) ?? DEFAULT_SCALE, ...scales.filter((scale) => !isDefault(scale))]
}

/** The scale's own spelling of a word that was typed in any case. */
export function wordOf(scale: Scale, typed: string): string | undefined {
  if (Object.hasOwn(scale.terms, typed)) return typed
  const plain = (word: string): string => word.trim().replace(/\s+/g, ' ').toLowerCase()
  return Object.keys(scale.terms).find((word) => plain(word) === plain(typed))
}

export function readTerm(value: Record<string, unknown>, reading: Reading): Derivation | undefined {
  const scales = scalesOf(reading.judgement)
  const scale = value.scale === undefined ? scales[0] : scales.find(({ id }) => id === value.scale)
  if (!scale) {
    return fail(
      reading,
      `names the scale ${quote(value.scale)}, which does not exist; choose one of ${scales.map(({ id }) => id).join(', ')}.`,
    )
  }
  const word = typeof value.term === 'string' ? wordOf(scale, value.term) : undefined
  if (word === undefined) {
    const words = Object.keys(scale.terms).join(', ')
    return fail(
      reading,
      `is the word ${quote(value.term)}, which is not on the scale; use one of: ${words}.`,
      'unknown-term',
    )
  }
  const name = `the word ${quote(word)} of the scale ${scale.id}`
  const meaning = readDefined(name, '', reading, (inside) =>
    readInside(own(scale.terms, word), inside, name, { wordsExpected: true }),
  )
  if (!meaning) return undefined
  if (reading.quantity === 'probability' && !reading.wordsExpected) {
    caution(
      reading,
      'literal-word',
      `is the word ${quote(word)}, taken literally as a probability; convert it as a possibility if it is a judgement on the 0 to 1 scale.`,
    )
  } else if (scale === DEFAULT_SCALE && reading.quantity !== 'number' && !reading.wordsExpected) {
    caution(
      reading,
      'word-off-scale',
      `is the word ${quote(word)} of the 0 to 1 scale, taken as ${quote(DEFAULT_SCALE.terms[word])}; enter a number, or use a scale of your own made for this quantity.`,
    )
  }
  return {
    form: 'term',
    description: `The word “${word}” on the scale “${nameOrId(scale)}”`,
    layers: meaning.layers,
    sources: [],
  }
}

/** Onisawa's exponent: K = 2.301 · ((1 − s)/s)^(1/3). */
export function onisawaExponent(possibility: number): number {
  return 2.301 * Math.cbrt((1 - possibility) / possibility)
}

/** 10^(−K), and 0 stays 0. */
function possibilityToProbability(possibility: number): number {
  return possibility === 0 ? 0 : 10 ** -onisawaExponent(possibility)
}

export function readPossibility(value: Record<string, unknown>, reading: Reading): Derivation | undefined {
  // A panel's faults name the expert, which says where well enough.
  const isPanel = isRecord(value.possibility) && 'experts' in value.possibility
  const derivation = readInside(value.possibility, reading, isPanel ? '' : 'possibility', {
    quantity: 'probability',
    wordsExpected: true,
  })
  if (!derivation) return undefined
  const layers = mapCorners(derivation.layers, possibilityToProbability)
  const corners = [...layers.inner.corners, ...layers.outer.corners]
  if (!inRange(corners, layers.outer.corners, reading, 'converts to')) return undefined
  return {
    form: 'possibility',
    description: 'Converted from a possibility by Onisawa’s formula',
    layers,
    sources: [{ label: 'Possibility', derivation }],
  }
}
