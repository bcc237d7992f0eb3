import { boundsOf, boxesOverlap } from '../geometry'
import type { Box, Size } from '../types'
import { crosses, leftOf, pointOn, widened, type Arc } from './arcs'

/** Places along an arc for its rate, from the best. */
const PLACES = [0.5, 0.6, 0.4, 0.7, 0.3, 0.78, 0.22]
/** A label this near another arc could be taken for that one's. */
const DOUBT = 9
/** A label may interrupt this share of its arc at most. */
const MOST_HIDDEN = 0.45
const COST = { covering: 8, crossed: 2, inDoubt: 1.5, interrupting: 1, crowded: 0.2 }

/**
 * Where an arc's rate goes: beside the arc on its outer side, or in a gap of the arc itself where others run so close
 * that it could be taken for theirs. `taken` holds the states and the labels so far.
 */
export function placeRate(arc: Arc, { width, height }: Size, taken: readonly Box[], arcs: readonly Arc[]): Box {
  const boxAt = (t: number, isBeside: boolean): Box => {
    const [at, left] = [pointOn(arc, t), leftOf(pointOn(arc, t - 0.05), pointOn(arc, t + 0.05))]
    const standOff = isBeside ? (Math.abs(left.x) * width + Math.abs(left.y) * height) / 2 + 2 : 0
    return { x: at.x + left.x * standOff - width / 2, y: at.y + left.y * standOff - height / 2, width, height }
  }
  const hidden = Math.min(width / Math.abs(arc.end.x - arc.start.x), height / Math.abs(arc.end.y - arc.start.y))
  const places = (hidden <= MOST_HIDDEN ? [true, false] : [true]).flatMap((isBeside) =>
    PLACES.map((t) => ({ box: boxAt(t, isBeside), isBeside })),
  )
  const around = widened(boundsOf(places.map(({ box }) => box)), DOUBT)
  const boxesNear = taken.filter((other) => boxesOverlap(around, other))
  const arcsNear = arcs.filter(
    (other) => other !== arc && boxesOverlap(around, boundsOf([other.start, other.control, other.end])),
  )
  const arcsThrough = (box: Box): number => arcsNear.filter((other) => crosses(other, box)).length
  const costs = places.map(
    ({ box, isBeside }) =>
      COST.covering * boxesNear.filter((other) => boxesOverlap(widened(box, 1), other)).length +
      COST.crossed * arcsThrough(box) +
      (isBeside ? COST.inDoubt : COST.crowded) * arcsThrough(widened(box, DOUBT)) +
      (isBeside ? 0 : COST.interrupting),
  )
  return places[costs.indexOf(Math.min(...costs))].box
}
