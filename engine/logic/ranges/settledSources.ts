import type { Side } from '../../bounds/extreme'
import type { Box } from '../../values/cutPlan'
import type { Logic, Source } from '../compile/logic'
import { HELPS, MIXED } from '../compile/structure'
import type { Law } from '../failureModels/law'
import type { EventChances } from '../kernel'

export function senseOf({ events }: Source, senses: Uint8Array): number {
  return events.reduce((sense, event) => sense | senses[event], 0)
}

/**
 * The sources whose corner is known beforehand: one event of one sense, a monotone law and parameters of its own.
 * They are nearly all of a large model, so they are kept in flat arrays.
 */
export class SettledSources {
  /** All the other sources. */
  readonly unsettled: Source[] = []
  private readonly events: number[] = []
  private readonly laws: Law['at'][] = []
  /** The parameters that stand at their high end when the top does, and when it stands at its low end. */
  private readonly raised: Record<Side, number[]> = { low: [], high: [] }

  constructor({ sources }: Logic, senses: Uint8Array, shared: ReadonlySet<number>) {
    for (const source of sources) {
      const { law, split, events } = source
      const sense = senseOf(source, senses)
      if (sense === MIXED || split || !('trends' in law) || law.parameters.some((index) => shared.has(index))) {
        this.unsettled.push(source)
        continue
      }
      this.events.push(events[0])
      this.laws.push(law.at)
      law.trends.forEach((trend, place) =>
        this.raised[trend > 0 === (sense === HELPS) ? 'low' : 'high'].push(law.parameters[place]),
      )
    }
  }

  /** Moves `point`, which comes as the box's low corner, and writes the chances of these sources' events. */
  place(box: Box, time: number, side: Side, point: Float64Array, { failure, success }: EventChances): void {
    const { events, laws } = this
    for (const index of this.raised[side]) point[index] = box.high[index]
    for (let at = 0; at < laws.length; at++) {
      const chance = laws[at](point, time)
      failure[events[at]] = chance.failure
      success[events[at]] = chance.success
    }
  }
}
