import { InputError, LimitError } from '../project/problems'

export interface Refusal {
  reasons: string[]
  /** The input is sound, but past a stated limit. */
  pastLimit: boolean
}

export type Attempt<Outcome> = { outcome: Outcome; refusal?: undefined } | { outcome?: undefined; refusal: Refusal }

/** Keeps the reasons why one of several analyses has no answer, so that the others still give theirs. */
export function attempt<Outcome>(work: () => Outcome): Attempt<Outcome> {
  try {
    return { outcome: work() }
  } catch (thrown) {
    if (thrown instanceof LimitError) return { refusal: { reasons: [thrown.message], pastLimit: true } }
    if (!(thrown instanceof InputError)) throw thrown
    return { refusal: { reasons: thrown.problems.map(({ message }) => message), pastLimit: false } }
  }
}
