import { curveLabel } from '../../values/bands'
import type { Curve, Measure } from '../../values/measure'
import { markup, type Markup } from '../markup'
import { frameOf, spansDecades, type Frame } from './axes'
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
  stem,
  type ChartSize,
  type LegendEntry,
  type Pen,
} from './canvas'

export interface FuzzyChart extends ChartSize {
  title: string
  xLabel: string
  series: { label: string; measure: Measure }[]
  twoShapes?: boolean
  /** Logarithmic where the values span more than two decades, when left out. */
  logX?: boolean
  /** Upright lines, such as a target. */
  marks?: { label: string; x: number }[]
}

const NOMINAL_PEN: Pen = { colour: INK, dash: 'none' }
const MARK_PEN: Pen = { colour: INK, dash: '4 2' }

function outline({ cuts }: Curve, { x, y }: Frame): string {
  const rising = cuts.map(({ alpha, low }) => [x(low), y(alpha)] as const)
  const falling = cuts.map(({ alpha, high }) => [x(high), y(alpha)] as const).reverse()
  return pathThrough([...rising, ...falling])
}

function markOf({ label, x }: { label: string; x: number }, frame: Frame): Markup {
  const at = frame.x(x)
  const anchor = at > frame.right - 40 ? 'end' : at < frame.left + 40 ? 'start' : 'middle'
  return markup`${line(`M${pixels(at)} ${frame.top - 2}V${frame.bottom}`, MARK_PEN, 1.2)}${lettering(label, at, frame.top - 5, anchor)}`
}

/** Membership curves. One series has a pen for each of its curves; several have a pen each, their inner curves thin. */
export function fuzzyChart({
  title,
  xLabel,
  series,
  twoShapes,
  logX,
  marks = [],
  width = 640,
  height = 230,
}: FuzzyChart): Markup {
  const values = series.flatMap(({ measure }) => [
    measure.nominal,
    ...measure.curves.flatMap(({ cuts }) => cuts.flatMap(({ low, high }) => [low, high])),
  ])
  values.push(...marks.map(({ x }) => x))
  const across = { label: xLabel, values, log: logX ?? spansDecades(values) }
  const frame = frameOf(across, { label: 'Plausibility α', values: [0, 1] }, width, height)
  const isAlone = series.length === 1
  const entries: LegendEntry[] = []
  const drawn = series.map(({ label, measure: { curves, nominal } }, index) => {
    const pen = isAlone ? NOMINAL_PEN : penOf(index)
    const outermostFirst = [...curves].reverse()
    const shapes = outermostFirst.map((curve, depth) => {
      const [path, curvePen] = [outline(curve, frame), isAlone ? penOf(depth) : pen]
      if (isAlone && curves.length > 1) entries.push({ label: curveLabel(curve, twoShapes), pen: curvePen })
      return [
        shade(path, penOf(index).colour, 0.16 / Math.sqrt(curves.length * series.length)),
        line(path, curvePen, isAlone || depth === 0 ? 1.6 : 0.7),
      ]
    })
    entries.push({ label: isAlone ? 'Nominal' : label, pen, isStem: isAlone })
    const peak = curves.length > 0 ? Math.max(...curves.map((curve) => curve.height)) : 1
    return [shapes, (isAlone || curves.length === 0) && stem(frame.x(nominal), frame.bottom, frame.y(peak), pen)]
  })
  const key = legend(entries, height, width)
  return picture(title, width, height + key.height, [
    frame.content,
    drawn,
    marks.map((mark) => markOf(mark, frame)),
    key.content,
  ])
}
