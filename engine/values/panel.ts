import { quote } from '../project/problems'
import { isNumber, isRecord } from '../project/unknownData'
import { consensusWeights, envelope, normalised, weightedMean } from './combine'
import { nominalOf, supportOf } from './layers'
import { caution, fail, readInside, type Derivation, type Reading } from './reading'

interface ReadOpinion {
  label: string
  weight: number
  derivation: Derivation
}

const DESCRIPTIONS = new Map<unknown, string>([
  ['mean', 'The weighted mean of the opinions (least variance)'],
  ['similarity', 'The mean of the opinions, weighted also by their agreement'],
  ['envelope', 'The envelope of the opinions'],
])

/** An opinion this many times above or below all the others is more likely a slip of the pen than a view. */
const SLIP_RATIO = 10 * (1 - 1e-9)
/** On the 0..1 scale of words: a gap between opinions about as wide as one word. */
const WIDE_GAP = 0.2
/** Elsewhere: opinions that do not overlap and whose centres differ by this factor. */
const WIDE_RATIO = 5

function readOpinion(opinion: unknown, index: number, reading: Reading): ReadOpinion | undefined {
  if (!isRecord(opinion)) return fail(reading, `has the opinion ${quote(opinion)}; write it as {"value": …}.`)
  const expert = reading.judgement.experts?.find(({ id }) => id === opinion.expert)
  if (opinion.expert !== undefined && !expert) {
    return fail(
      reading,
      `has an opinion of ${quote(opinion.expert)}, who is not one of the project's experts; add that expert or remove the opinion.`,
    )
  }
  const label = typeof opinion.name === 'string' ? opinion.name : (expert?.name ?? expert?.id ?? `Opinion ${index + 1}`)
  const weight = opinion.weight ?? expert?.weight ?? 1
  const derivation = readInside(opinion.value, reading, label)
  if (!isNumber(weight) || weight < 0)
    return fail(reading, `gives ${label} the weight ${quote(weight)}; enter a number of 0 or more.`)
  return derivation && { label, weight, derivation }
}

function flagDisagreement(opinions: ReadOpinion[], reading: Reading): void {
  const ranked = opinions
    .map(({ label, derivation }) => ({
      label,
      form: derivation.form,
      centre: nominalOf(derivation.layers),
      ...supportOf(derivation.layers),
    }))
    .sort((one, other) => one.centre - other.centre)
  if (ranked.length < 2) return
  const [first, last] = [ranked[0], ranked[ranked.length - 1]]
  if (ranked.length > 2 && first.centre > 0) {
    const farAbove = last.centre >= SLIP_RATIO * ranked[ranked.length - 2].centre
    const odd = farAbove ? last : ranked[1].centre >= SLIP_RATIO * first.centre ? first : undefined
    if (odd && odd.form !== 'term') {
      const size = farAbove ? 'ten times the others or more' : 'a tenth of the others or less'
      return caution(
        reading,
        'likely-slip',
        `has an opinion from ${odd.label} of about ${quote(Number(odd.centre.toPrecision(3)))}, ${size}; check it for a slip.`,
      )
    }
  }
  const onWordScale = reading.wordsExpected || ranked.some(({ form }) => form === 'term')
  const gap = last.low - first.high
  if (onWordScale ? gap >= WIDE_GAP - 1e-12 : gap > 0 && last.centre >= WIDE_RATIO * first.centre) {
    caution(
      reading,
      'disagreement',
      `has opinions far apart, from ${first.label} and ${last.label}; talk it over, or combine by envelope to keep the whole range.`,
    )
  }
}

export function readPanel(value: Record<string, unknown>, reading: Reading): Derivation | undefined {
  const { experts, combine = 'mean', relaxation = 0.5 } = value
  if (!Array.isArray(experts) || experts.length === 0)
    return fail(reading, 'is a panel without opinions; enter at least one.')
  const description = DESCRIPTIONS.get(combine)
  if (!description)
    return fail(reading, `combines its panel by ${quote(combine)}; choose mean, similarity or envelope.`)
  if (!isNumber(relaxation) || relaxation < 0 || relaxation > 1)
    return fail(reading, `has the relaxation ${quote(relaxation)}; enter a number from 0 to 1.`)
  const opinions = experts.map((opinion, index) => readOpinion(opinion, index, reading))
  if (!opinions.every((opinion) => opinion !== undefined)) return undefined
  const heaviest = opinions.reduce((most, { weight }) => Math.max(most, weight), 0)
  if (heaviest === 0)
    return fail(reading, 'is a panel whose weights are all 0; give at least one expert a positive weight.')

  const values = opinions.map(({ derivation }) => derivation.layers)
  const given = normalised(opinions.map(({ weight }) => weight / heaviest))
  const weights = combine === 'similarity' ? consensusWeights(values, given, relaxation) : given
  if (combine === 'similarity' && values.some((layers) => supportOf(layers).high > 1)) {
    caution(
      reading,
      'similarity-off-scale',
      'combines values above 1 by similarity, which is meant for the 0 to 1 scale; combine by mean instead.',
    )
  }
  if (combine !== 'envelope')
    flagDisagreement(
      opinions.filter((_, index) => weights[index] > 0),
      reading,
    )
  return {
    form: 'panel',
    description,
    layers: (combine === 'envelope' ? envelope : weightedMean)(values, weights),
    sources: opinions.map(({ label, derivation }, index) => ({
      label,
      derivation,
      weight: combine === 'envelope' ? undefined : weights[index],
    })),
  }
}
