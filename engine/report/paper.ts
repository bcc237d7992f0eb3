import type { ReportSettings } from '../project/types'

export type Paper = NonNullable<ReportSettings['paper']>

/** In millimetres. */
export const PAPERS: Record<Paper, { width: number; height: number }> = {
  A4: { width: 210, height: 297 },
  Letter: { width: 215.9, height: 279.4 },
}
export const MARGIN = { side: 20, top: 22, bottom: 20 }

const PIXELS_PER_MILLIMETRE = 96 / 25.4

/** The room between the margins, in CSS pixels. */
export function printableArea(paper: Paper): { width: number; height: number } {
  const { width, height } = PAPERS[paper]
  return {
    width: Math.floor((width - 2 * MARGIN.side) * PIXELS_PER_MILLIMETRE),
    height: Math.floor((height - MARGIN.top - MARGIN.bottom) * PIXELS_PER_MILLIMETRE),
  }
}
