import gammaincinv from '@stdlib/math-base-special-gammaincinv'
import { quote } from '../project/problems'
import { isNumber } from '../project/unknownData'
import { singleLayer } from './layers'
import { fail, inRange, type Derivation, type Reading } from './reading'

export const DEFAULT_CONFIDENCE = 0.9
const MOST_FAILURES = 1e9

/**
 * n failures in the time T: n/T at the top, and at the base the two-sided bounds χ²(p; 2n)/2T and χ²(1 − p; 2n + 2)/2T
 * with p = (1 − confidence)/2. Half a chi-square quantile of 2n degrees is the gamma quantile of shape n.
 */
export function readFieldRecord(value: Record<string, unknown>, reading: Reading): Derivation | undefined {
  const { failures, exposure, confidence = DEFAULT_CONFIDENCE } = value
  if (reading.quantity !== 'rate' && reading.quantity !== 'number') {
    return fail(reading, `is a record of ${quote(failures)} failures, which gives a rate; enter it as a failure rate.`)
  }
  if (!isNumber(failures) || !Number.isInteger(failures) || failures < 0 || failures > MOST_FAILURES) {
    return fail(reading, `counts ${quote(failures)} failures; enter a whole number from 0 to ${MOST_FAILURES}.`)
  }
  if (!isNumber(exposure) || exposure <= 0)
    return fail(reading, `has the time in service ${quote(exposure)}; enter a positive duration.`)
  if (!isNumber(confidence) || confidence <= 0 || confidence >= 1) {
    return fail(reading, `has the confidence ${quote(confidence)}; enter a fraction between 0 and 1, such as 0.9.`)
  }
  const tail = (1 - confidence) / 2
  const top = failures / exposure
  const low = failures === 0 ? 0 : gammaincinv(tail, failures) / exposure
  const high = gammaincinv(tail, failures + 1, true) / exposure
  if (!inRange([low, high], [low, high], reading, 'spans')) return undefined
  return {
    form: 'fieldRecord',
    description: `${failures} ${failures === 1 ? 'failure' : 'failures'} in service, with two-sided ${Number((confidence * 100).toPrecision(12))} % chi-square bounds`,
    layers: singleLayer([low, top, top, high]),
    sources: [],
  }
}
