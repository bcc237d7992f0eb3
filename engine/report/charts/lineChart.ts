import type { Interval } from '../../values/types'
import { markup, type Markup } from '../markup'
import { frameOf } from './axes'
import {
  INK,
  legend,
  lettering,
  line,
  pathThrough,
  penOf,
  picture,
  pixels,
  shade,
  type ChartSize,
  type LegendEntry,
} from './canvas'

export interface LineSeries {
  label: string
  x: readonly number[]
  y: readonly number[]
  /** Widest first; each has a range for each x. */
  bands?: { label: string; ranges: readonly Interval[] }[]
}

export interface LineChart extends ChartSize {
  title: string
  xLabel: string
  yLabel: string
  series: LineSeries[]
  logX?: boolean
  logY?: boolean
  /** Level lines, such as a target. */
  marks?: { label: string; y: number }[]
}

const BAND_OPACITY = 0.16

/** Lines with their bands, over time or over a swept parameter. A logarithmic axis leaves out the points at 0. */
export function lineChart({
  title,
  xLabel,
  yLabel,
  series,
  logX,
  logY,
  marks = [],
  width = 640,
  height = 230,
}: LineChart): Markup {
  const heights = series.flatMap(({ y, bands = [] }) => [
    ...y,
    ...bands.flatMap(({ ranges }) => ranges.flatMap(({ low, high }) => [low, high])),
  ])
  const frame = frameOf(
    { label: xLabel, values: series.flatMap(({ x }) => x), log: logX, tight: true },
    { label: yLabel, values: [...heights, ...marks.map(({ y }) => y)], log: logY },
    width,
    height,
  )
  const entries: LegendEntry[] = []
  const drawn = series.map(({ label, x, y, bands = [] }, index) => {
    const pen = penOf(index)
    const shown = [...x.keys()].filter(
      (point) => (!logX || x[point] > 0) && (!logY || y[point] > 0) && !Number.isNaN(y[point]),
    )
    const trace = (heightAt: (point: number) => number): [number, number][] =>
      shown.map((point) => [frame.x(x[point]), frame.y(heightAt(point))])
    entries.push({ label, pen })
    if (shown.length === 0) return []
    const shades = bands.map(({ label: bandLabel, ranges }, depth) => {
      if (series.length === 1) entries.push({ label: bandLabel, pen, opacity: 1 - (1 - BAND_OPACITY) ** (depth + 1) })
      const edge = [...trace((point) => ranges[point].low), ...trace((point) => ranges[point].high).reverse()]
      return [shade(pathThrough(edge), pen.colour, BAND_OPACITY), line(pathThrough(edge), pen, 0.4)]
    })
    return [shades, line(pathThrough(trace((point) => y[point])), pen)]
  })
  const levels = marks.map(({ label, y }) => {
    const level = line(`M${frame.left} ${pixels(frame.y(y))}H${pixels(frame.right)}`, { colour: INK, dash: '4 2' }, 1.2)
    return markup`${level}${lettering(label, frame.right - 3, frame.y(y) - 4, 'end')}`
  })
  const key = legend(entries.length > 1 ? entries : [], height, width)
  return picture(title, width, height + key.height, [frame.content, drawn, levels, key.content])
}
