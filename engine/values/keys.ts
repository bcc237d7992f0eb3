import { quote } from '../project/problems'
import { isRecord } from '../project/unknownData'
import { caution, type Reading } from './reading'

/** The keys of each form of value, in the order in which forms are recognised. The first key marks the form. */
const FORMS = [
  ['term', 'scale'],
  ['experts', 'combine', 'relaxation'],
  ['possibility'],
  ['ruleBase', 'readings'],
  ['failures', 'exposure', 'confidence'],
  ['scaled', 'factor'],
  ['vague', 'truth', 'notFalse'],
  ['membership', 'nonMembership', 'truth', 'notFalse'],
  ['upper', 'lower', 'lowerHeight'],
  ['value', 'spread', 'errorFactor'],
]
const OPINION_KEYS = ['expert', 'name', 'weight', 'value']

function noteKeysBeyond(known: string[], record: object, reading: Reading): void {
  const unknown = Object.keys(record).filter((key) => !known.includes(key))
  if (unknown.length === 0) return
  caution(
    reading,
    'unknown-key',
    `has ${unknown.map(quote).join(', ')}, which this form of value does not use; it is kept but ignored. Check the spelling.`,
  )
}

/** A misspelt `lowerHeight` would otherwise fall back to its default unnoticed. */
export function noteUnknownKeys(value: Record<string, unknown>, reading: Reading): void {
  const known = FORMS.find(([mark]) => mark in value)
  if (!known) return
  noteKeysBeyond(known, value, reading)
  if (Array.isArray(value.experts))
    for (const opinion of value.experts.filter(isRecord)) noteKeysBeyond(OPINION_KEYS, opinion, reading)
}
