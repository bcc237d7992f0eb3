import { MEASURES } from '../analysis/labels'
import type { AnalysisResult, MeasureName } from '../analysis/result'
import { reviveResult } from '../analysis/stored'
import { refuse } from '../project/problems'
import type { SavedResult, TimeUnit } from '../project/types'
import { convertDuration } from '../project/units'
import { isRecord } from '../project/unknownData'
import type { Measure } from '../values/measure'

function hasNumbers(record: unknown, ...keys: string[]): record is Record<string, unknown> {
  return isRecord(record) && keys.every((key) => typeof record[key] === 'number')
}

function isMeasure(measure: unknown): measure is Measure {
  const isCurve = (curve: unknown): boolean =>
    hasNumbers(curve, 'height') &&
    typeof curve.name === 'string' &&
    Array.isArray(curve.cuts) &&
    curve.cuts.length > 0 &&
    curve.cuts.every((cut) => hasNumbers(cut, 'alpha', 'low', 'high'))
  return hasNumbers(measure, 'nominal') && Array.isArray(measure.curves) && measure.curves.every(isCurve)
}

function scaled(measure: Measure, factor: number): Measure {
  const curves = measure.curves.map((curve) => ({
    ...curve,
    centroid: curve.centroid * factor,
    cuts: curve.cuts.map((cut) => ({ ...cut, low: cut.low * factor, high: cut.high * factor })),
  }))
  const { low, high } = measure.centroid ?? { low: measure.nominal, high: measure.nominal }
  return { nominal: measure.nominal * factor, curves, centroid: { low: low * factor, high: high * factor } }
}

/** The measures of a saved result, in the time unit that the project has now. The file's word is not taken for their form. */
export function savedMeasures(saved: SavedResult, timeUnit: TimeUnit): AnalysisResult {
  const { model, method, time, scenario, meaning, twoShapes, measures = {}, warnings } = reviveResult(saved.result)
  const names = (Object.keys(MEASURES) as MeasureName[]).filter((name) => measures?.[name] !== undefined)
  if (names.length === 0 || !names.every((name) => isMeasure(measures[name]))) {
    const message = `Saved result ${saved.id} holds no readable measures; restore its inputs and save the result again.`
    refuse('bad-saved-result', message, { kind: 'savedResult', id: saved.id })
  }
  const stretch = convertDuration(1, saved.inputs.timeUnit, timeUnit)
  const factors: Record<string, number> = { duration: stretch, rate: 1 / stretch }
  const converted = names.flatMap((name) => {
    const measure = measures[name]
    return measure ? [[name, scaled(measure, factors[MEASURES[name].quantity] ?? 1)]] : []
  })
  return {
    model,
    method,
    time: typeof time === 'number' ? convertDuration(time, saved.inputs.timeUnit, timeUnit) : undefined,
    timeUnit,
    scenario,
    meaning,
    twoShapes,
    measures: Object.fromEntries(converted),
    warnings: Array.isArray(warnings) ? warnings.filter(isRecord) : [],
  }
}
