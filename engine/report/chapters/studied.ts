import type { AnalysisResult, MeasureName } from '../../analysis/result'
import type { Model } from '../../project/types'
import type { Measure } from '../../values/measure'
import { leadingMeasureName, measureTitle, targetLimits } from '../../whatIf/leading'
import type { ModelFindings } from '../findings'
import type { Writer } from '../writer'

/** A model's findings, with the model in place of its id. */
export type Studied = Omit<ModelFindings, 'model'> & { model: Model }

export type Solved = Studied & { result: AnalysisResult }

export function isSolved(studied: Studied): studied is Solved {
  return studied.result !== undefined
}

/** " at 8760 h", or nothing where time plays no part. */
export function momentOf(writer: Writer, { result }: Studied): string {
  return result?.time === undefined || result.meaning === 'probability' ? '' : ` at ${writer.duration(result.time)}`
}

export interface LabelledMeasure {
  label: string
  measure: Measure
}

export function leadingMeasure({ model, result }: Solved): (LabelledMeasure & { name: MeasureName }) | undefined {
  const name = leadingMeasureName(result, model)
  const measure = name && result.measures?.[name]
  return name && measure && { name, measure, label: measureTitle(name, result) }
}

/** Marks for a chart that has the measure on either axis. */
export function targetMarks(model: Model, name: MeasureName): { label: string; x: number; y: number }[] {
  return targetLimits(model, name).map((limit) => ({ label: 'Target', x: limit, y: limit }))
}
