import type { CommonCause, CommonCauseModel } from '@engine'

export const MODELS: { value: CommonCauseModel; label: string; meaning: string }[] = [
  { value: 'beta', label: 'Beta factor', meaning: 'A share β of each member’s failures strikes all members at once.' },
  {
    value: 'mgl',
    label: 'Multiple Greek letters',
    meaning: 'β of a member’s failures strike at least one more; γ of those, at least two more; and so on.',
  },
  {
    value: 'alpha',
    label: 'Alpha factors',
    meaning: 'Each factor is the share of the group’s failure events that strike exactly so many members.',
  },
  {
    value: 'phi',
    label: 'Phi factors',
    meaning: 'Each set of so many members fails with that factor times a member’s probability. They sum to 1.',
  },
]

const GREEK_LETTERS = 'βγδεζηθ'
const USUAL_LEVELS = 4

export function modelOf(group: CommonCause): (typeof MODELS)[number] | undefined {
  return MODELS.find(({ value }) => value === (group.model ?? 'beta'))
}

/** A label for each factor that the group has, and for those that it could have next. */
export function factorLabels({ model, members, factors = [] }: CommonCause): string[] {
  const firstLevel = model === 'mgl' ? 2 : 1
  const possible = Math.max(members.length, 2) - firstLevel + 1
  const length = Math.max(factors.length, Math.min(possible, Math.max(USUAL_LEVELS, factors.length + 1)))
  return Array.from({ length }, (_, place) => {
    const level = firstLevel + place
    if (model === 'mgl') return `${GREEK_LETTERS[place] ?? `ρ${level}`}: ${level} or more fail`
    return `${model === 'phi' ? 'φ' : 'α'}${level}: ${level} ${level === 1 ? 'fails' : 'fail'}`
  })
}
