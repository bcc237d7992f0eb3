import type { Box } from '../../values/cutPlan'

function same(one: Box, other: Box): boolean {
  return (
    one === other || one.low.every((low, index) => low === other.low[index] && one.high[index] === other.high[index])
  )
}

/** Boxes in the order first met, each once: the curves of a result often share them. */
export class BoxList {
  readonly boxes: Box[] = []

  placeOf(box: Box): number {
    const place = this.boxes.findIndex((known) => same(known, box))
    return place >= 0 ? place : this.boxes.push(box) - 1
  }
}
