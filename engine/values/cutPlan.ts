import type { Method } from '../project/types'
import { centroidInterval, centroidOf } from './centroid'
import { cutAt, hasIntervalHeight, hasTwoLayers, hasWidth, nominalOf } from './layers'
import type { CurveName, Cut, Measure, Range } from './measure'
import type { Layers } from './types'

export const DEFAULT_ALPHAS: readonly number[] = Array.from({ length: 11 }, (_, step) => step / 10)

/** An interval for each input, in the inputs' order. */
export interface Box {
  low: Float64Array
  high: Float64Array
}

/** One layer at one end of its heights. Its height is the least among the inputs. */
export interface CurveSpec {
  name: CurveName
  layer: 'inner' | 'outer'
  end: 0 | 1
  height: number
}

export interface PlannedLevel {
  alpha: number
  /** An index into the plan's `boxes`. */
  box: number
  reported: boolean
  forCentroid: boolean
}

/** The boxes that a solver must range over. Curves often share boxes; each stands here once. */
export interface CutPlan {
  nominal: Float64Array
  boxes: Box[]
  curves: (CurveSpec & { levels: PlannedLevel[] })[]
}

const SAME_LEVEL = 1e-12

/** Which curves a result has follows from its inputs. */
function curvesOf(inputs: readonly Layers[]): CurveSpec[] {
  const curve = (name: CurveName, layer: CurveSpec['layer'], end: 0 | 1): CurveSpec => ({
    name,
    layer,
    end,
    height: inputs.reduce((least, input) => Math.min(least, input[layer].height[end]), 1),
  })
  if (inputs.some(hasIntervalHeight)) {
    return [
      curve('inner-min', 'inner', 0),
      curve('inner-max', 'inner', 1),
      curve('outer-min', 'outer', 0),
      curve('outer-max', 'outer', 1),
    ]
  }
  if (inputs.some(hasTwoLayers)) return [curve('inner', 'inner', 0), curve('outer', 'outer', 0)]
  return inputs.some(hasWidth) ? [curve('fuzzy', 'outer', 0)] : []
}

/** Exact cuts each input at α / its own height; classic cuts all at α / the result's height. */
export function boxAt(inputs: readonly Layers[], curve: CurveSpec, alpha: number, method: Method): Box {
  const box = { low: new Float64Array(inputs.length), high: new Float64Array(inputs.length) }
  inputs.forEach((input, index) => {
    const layer = input[curve.layer]
    const { low, high } = cutAt(layer, alpha / (method === 'exact' ? layer.height[curve.end] : curve.height))
    box.low[index] = low
    box.high[index] = high
  })
  return box
}

function sameBox(one: Box, other: Box): boolean {
  return one.low.every((low, index) => low === other.low[index] && one.high[index] === other.high[index])
}

/** Centroids use levels of their own, so that they do not move with the levels asked for. */
function centroidLevels(height: number): readonly number[] {
  return height >= 0.5 ? DEFAULT_ALPHAS : DEFAULT_ALPHAS.map((fraction) => fraction * height)
}

function levelsOf(
  height: number,
  asked: readonly number[],
  forCentroid: readonly number[],
): Omit<PlannedLevel, 'box'>[] {
  const below = [...new Set([...asked, ...forCentroid])].filter((alpha) => alpha < height - SAME_LEVEL)
  return [
    ...below
      .sort((x, y) => x - y)
      .map((alpha) => ({ alpha, reported: asked.includes(alpha), forCentroid: forCentroid.includes(alpha) })),
    { alpha: height, reported: true, forCentroid: true },
  ]
}

/**
 * Plans the cuts at each α below a curve's height, and at the height itself.
 * A solver whose boxes are dear passes `frugal`: its centroids then rest on the base and the levels asked for.
 */
export function planCuts(
  inputs: readonly Layers[],
  alphas: readonly number[],
  method: Method,
  frugal = false,
): CutPlan {
  const boxes: Box[] = []
  const boxesBySum = new Map<number, number[]>()
  const indexOf = (box: Box): number => {
    const sum = box.low.reduce((total, low, index) => total + low + 2 * box.high[index], 0)
    const alike = boxesBySum.get(sum) ?? []
    const twin = alike.find((index) => sameBox(boxes[index], box))
    if (twin !== undefined) return twin
    boxesBySum.set(sum, [...alike, boxes.length])
    return boxes.push(box) - 1
  }
  const curves = curvesOf(inputs).map((curve) => ({
    ...curve,
    levels: levelsOf(curve.height, alphas, frugal ? [0, ...alphas] : centroidLevels(curve.height)).map((level) => ({
      ...level,
      box: indexOf(boxAt(inputs, curve, level.alpha, method)),
    })),
  }))
  return { nominal: Float64Array.from(inputs, nominalOf), boxes, curves }
}

export function plainMeasure(nominal: number): Measure {
  return { nominal, curves: [], centroid: { low: nominal, high: nominal } }
}

/** Assembles a measure from its range over each of the plan's boxes. */
export function measureFrom(plan: CutPlan, nominal: number, ranges: readonly Range[]): Measure {
  if (plan.curves.length === 0) return plainMeasure(nominal)
  const cutsAt = (levels: PlannedLevel[]): Cut[] => levels.map(({ alpha, box }) => ({ alpha, ...ranges[box] }))
  const outlines = plan.curves.map(({ levels }) => cutsAt(levels.filter((level) => level.forCentroid)))
  return {
    nominal,
    curves: plan.curves.map(({ name, height, levels }, index) => ({
      name,
      height,
      centroid: centroidOf(outlines[index]),
      cuts: cutsAt(levels.filter((level) => level.reported)),
    })),
    centroid: centroidInterval(outlines),
  }
}
