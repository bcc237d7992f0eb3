import { InputError, LimitError } from '../project/problems'

export type Attempt<Outcome> = { outcome: Outcome; refusal?: undefined } | { outcome?: undefined; refusal: string[] }

/** Keeps the reasons why one of several analyses has no answer, so that the others still give theirs. */
export function attempt<Outcome>(work: () => Outcome): Attempt<Outcome> {
  try {
    return { outcome: work() }
  } catch (thrown) {
    if (thrown instanceof InputError) return { refusal: thrown.problems.map(({ message }) => message) }
    if (thrown instanceof LimitError) return { refusal: [thrown.message] }
    throw thrown
  }
}
