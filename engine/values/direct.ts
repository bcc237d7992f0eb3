import { quote } from '../project/problems'
import { isNumber, isRecord } from '../project/unknownData'
import { singleLayer } from './layers'
import { caution, fail, inRange, type Reading } from './reading'
import type { Corners, Layer, Layers } from './types'

function listedCorners(list: unknown[], reading: Reading): Corners | undefined {
  if (list.length < 2 || list.length > 4 || !list.every(isNumber)) {
    return fail(reading, `is ${quote(list)}; list two, three or four numbers.`)
  }
  if (list.some((corner, index) => index > 0 && corner < list[index - 1])) {
    return fail(
      reading,
      `is ${quote(list)}, whose corners are out of order; list them from least to greatest.`,
      'corners-out-of-order',
    )
  }
  if (!inRange(list, list, reading)) return undefined
  const [a, b, c, d] = list
  return list.length === 2 ? [a, a, b, b] : list.length === 3 ? [a, b, b, c] : [a, b, c, d]
}

function triangleAround(shape: Record<string, unknown>, reading: Reading): Corners | undefined {
  const { value, spread, errorFactor } = shape
  if (!isNumber(value)) return fail(reading, `has the value ${quote(value)}; enter a number.`)
  if (!inRange([value], value, reading)) return undefined
  if ((spread === undefined) === (errorFactor === undefined)) {
    return fail(reading, `is ${quote(shape)}; give it either a spread or an error factor.`)
  }
  let ends: number[]
  if (spread !== undefined) {
    if (!isNumber(spread) || spread < 0)
      return fail(reading, `has the spread ${quote(spread)}; enter a fraction of 0 or more, such as 0.15.`)
    ends = [value * (1 - spread), value * (1 + spread)]
  } else {
    if (!isNumber(errorFactor) || errorFactor < 1)
      return fail(reading, `has the error factor ${quote(errorFactor)}; enter a number of 1 or more.`)
    ends = [value / errorFactor, value * errorFactor]
  }
  let [low, high] = ends.sort((x, y) => x - y)
  if (reading.quantity === 'probability' && (low < 0 || high > 1)) {
    caution(
      reading,
      'clipped',
      `is ${quote(shape)}, which reaches outside 0 to 1 and is clipped there; narrow it to avoid this.`,
    )
    ;[low, high] = [Math.max(low, 0), Math.min(high, 1)]
  }
  return inRange([low, high], [low, value, high], reading, `is ${quote(shape)}, which spans`)
    ? [low, value, value, high]
    : undefined
}

function readShape(shape: unknown, reading: Reading): Corners | undefined {
  if (shape === undefined) return fail(reading, 'is missing; enter a value.', 'missing-value')
  if (typeof shape === 'number') return inRange([shape], shape, reading) ? [shape, shape, shape, shape] : undefined
  if (Array.isArray(shape)) return listedCorners(shape, reading)
  if (isRecord(shape) && 'value' in shape) return triangleAround(shape, reading)
  return fail(
    reading,
    `is ${quote(shape)}, which cannot be read as a value; enter a number, an interval, a triangle or a trapezoid.`,
  )
}

function readHeight(height: unknown, name: string, reading: Reading): Layer['height'] | undefined {
  const ends: unknown[] = Array.isArray(height) ? height : [height, height]
  const [least, most] = ends
  if (ends.length === 2 && isNumber(least) && isNumber(most) && least > 0 && least <= most && most <= 1)
    return [least, most]
  const fault = height === undefined ? `lacks ${name}` : `has ${name} ${quote(height)}`
  return fail(reading, `${fault}; enter a grade above 0 and at most 1, or a rising interval of two.`)
}

function readVague(
  inner: Corners | undefined,
  outer: Corners | undefined,
  truth: unknown,
  notFalse: unknown,
  reading: Reading,
): Layers | undefined {
  const [innerHeight, outerHeight] = [readHeight(truth, 'truth', reading), readHeight(notFalse, 'notFalse', reading)]
  if (!inner || !outer || !innerHeight || !outerHeight) return undefined
  if (innerHeight[0] > outerHeight[0] || innerHeight[1] > outerHeight[1]) {
    return fail(
      reading,
      `has truth ${quote(truth)} above notFalse ${quote(notFalse)}; lower the first or raise the second.`,
    )
  }
  return { inner: { corners: inner, height: innerHeight }, outer: { corners: outer, height: outerHeight } }
}

/** A shape, or a vague or type-2 number made of shapes. */
export function readDirect(value: unknown, reading: Reading): Layers | undefined {
  const part = (name: string, shape: unknown): Corners | undefined =>
    readShape(shape, { ...reading, where: `${reading.where}(${name}) ` })
  if (isRecord(value) && 'vague' in value) {
    const corners = readShape(value.vague, reading)
    return readVague(corners, corners, value.truth, value.notFalse, reading)
  }
  if (isRecord(value) && ('membership' in value || 'nonMembership' in value)) {
    const [inner, outer] = [part('membership', value.membership), part('non-membership', value.nonMembership)]
    return readVague(inner, outer, value.truth ?? 1, value.notFalse ?? 1, reading)
  }
  if (isRecord(value) && ('upper' in value || 'lower' in value)) {
    const [outer, inner] = [part('upper', value.upper), part('lower', value.lower)]
    const height = readHeight(value.lowerHeight ?? 1, 'lowerHeight', reading)
    return inner && outer && height && { inner: { corners: inner, height }, outer: { corners: outer, height: [1, 1] } }
  }
  const corners = readShape(value, reading)
  return corners && singleLayer(corners)
}
