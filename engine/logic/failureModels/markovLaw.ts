import type { MarkovEvent } from '../../markov/markovEvent'
import { rememberEnds, type Law, type LawEnd } from './law'

/** A Markov model's unavailability at the caller's time. */
export function markovLaw(chain: MarkovEvent): Law {
  const { parameters } = chain
  return {
    parameters,
    behaviour: 'repaired',
    costly: true,
    at: (point, time, box) => chain.at(point, time, box),
    end: rememberEnds(parameters, (box, time) => {
      const range = chain.range(box, time)
      const end = ({ failure, success, point, status }: typeof range.low): LawEnd => ({
        failure,
        success,
        values: parameters.map((index) => point[index]),
        searched: status === 'searched',
      })
      return { low: end(range.low), high: end(range.high) }
    }),
  }
}
