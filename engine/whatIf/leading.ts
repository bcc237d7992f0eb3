import { measureLabel, MEASURES } from '../analysis/labels'
import type { AnalysisResult, MeasureName } from '../analysis/result'
import { headlineMeasure } from '../analysis/words'
import type { Model } from '../project/types'
import { isNumber, own } from '../project/unknownData'
import { unitLabel } from '../values/text/unit'

/** The measure that a target is set on, or else the one that answers the model's question. */
export function leadingMeasureName(
  result: { measures?: Partial<Record<MeasureName, unknown>> },
  model: Model,
): MeasureName | undefined {
  const { target } = model
  if (target && own(result.measures, target.measure)) return target.measure as MeasureName
  return headlineMeasure(result as AnalysisResult, model)
}

/** A measure's name with its unit, as an axis or a row has it. */
export function measureTitle(name: MeasureName, result: Pick<AnalysisResult, 'meaning' | 'timeUnit'>): string {
  const unit = unitLabel(MEASURES[name].quantity, result.timeUnit)
  return measureLabel(name, result) + (unit && ` (${unit})`)
}

/** The limits of a model's target, where it is set on this measure. */
export function targetLimits({ target }: Model, name: string): number[] {
  return target?.measure === name ? [target.atLeast, target.atMost].filter(isNumber) : []
}
