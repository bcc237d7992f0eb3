import { excess } from '../failureModels/law'
import type { Chance } from '../kernel'
import { FREE, HIGH, LOW, type Relaxation } from './relaxation'

/** An end for each of a module's variables, and the chance of the goal there. */
export interface Vertex {
  ends: Uint8Array
  chance: Chance
}

/** A branch is dropped when it cannot beat the best vertex by this share of its smaller side. */
const TOLERANCE = 1e-12
/** Once a tenth of the passes are spent, the proof settles for eight digits: ties between like events can fill the rest. */
const LATE_TOLERANCE = 1e-8

function beats(one: Chance, other: Chance, tolerance = TOLERANCE): boolean {
  return excess(one, other) > tolerance * Math.min(other.failure, other.success)
}

/** Follows the slopes from a vertex: all variables at once while that gains, or else the steepest. */
export function climb(relaxation: Relaxation, widths: readonly number[], start: Uint8Array, passes: number): Vertex {
  const limit = relaxation.passes + passes
  let here: Vertex = { ends: start, chance: relaxation.bound(start) }
  const better = (ends: Uint8Array): Vertex | undefined => {
    const chance = relaxation.bound(ends)
    return beats(chance, here.chance) ? { ends, chance } : undefined
  }
  do {
    const { ends } = here
    const pull = relaxation.pulls(ends)
    const gains = widths.map((width, place) => width * (pull(place, 1 - ends[place]) - pull(place, ends[place])))
    const steepest = gains.reduce((best, gain, place) => (gain > gains[best] ? place : best), 0)
    if (gains[steepest] <= TOLERANCE * Math.min(here.chance.failure, here.chance.success)) break
    const leap = ends.map((end, place) => (gains[place] > 0 ? 1 - end : end))
    const next = better(leap) ?? better(ends.with(steepest, 1 - ends[steepest]))
    if (!next) break
    here = next
  } while (relaxation.passes <= limit)
  return here
}

/**
 * The vertex at which a goal is likeliest, by branching on the variable whose nodes disagree most. After about
 * `passes` passes it gives up the proof, and keeps the best vertex.
 */
export function likeliest(
  relaxation: Relaxation,
  widths: readonly number[],
  passes: number,
): Vertex & { proved: boolean } {
  const [late, limit] = [relaxation.passes + passes / 10, relaxation.passes + passes]
  const waiting = [Uint8Array.from(widths, (width) => (width > 0 ? FREE : LOW))]
  let best: Vertex | undefined
  for (let ends = waiting.pop(); ends; ends = waiting.pop()) {
    if (best && relaxation.passes > limit) return { ...best, proved: false }
    const bound = relaxation.bound(ends)
    if (best && !beats(bound, best.chance, relaxation.passes > late ? LATE_TOLERANCE : TOLERANCE)) continue
    if (!ends.includes(FREE)) {
      best = { ends, chance: bound }
      continue
    }
    const pull = relaxation.pulls(ends)
    const favoured = ends.map((end, place) => (end === FREE ? Number(pull(place, HIGH) > pull(place, LOW)) : end))
    let [disputed, dispute] = [0, -1]
    for (let place = 0; place < ends.length; place++) {
      const loss = Math.min(pull(place, LOW), pull(place, HIGH)) * widths[place]
      if (ends[place] === FREE && loss > dispute) [disputed, dispute] = [place, loss]
    }
    const agreed = dispute <= TOLERANCE * Math.min(bound.failure, bound.success)
    if (agreed || !best) {
      const found = agreed
        ? { ends: favoured, chance: relaxation.bound(favoured) }
        : climb(relaxation, widths, favoured, passes)
      if (!best || excess(found.chance, best.chance) > 0) best = found
      if (!beats(bound, best.chance)) continue
    }
    waiting.push(ends.with(disputed, 1 - favoured[disputed]), ends.with(disputed, favoured[disputed]))
  }
  return { ...(best as Vertex), proved: true }
}
