import type { ComponentParameters } from '../../project/study'

/** μ from whichever of the two fields is given. With neither, repair is instant. */
export function repairRateOf({ repairTime, repairRate }: ComponentParameters, point: Float64Array): number {
  if (repairRate !== undefined) return point[repairRate]
  return repairTime === undefined ? Infinity : 1 / point[repairTime]
}

/** The parameters that are given, each with the way in which it moves the failure probability. */
export function trendsOf(fields: [index: number | undefined, trend: 1 | -1][]): {
  parameters: number[]
  trends: (1 | -1)[]
} {
  const given = { parameters: [] as number[], trends: [] as (1 | -1)[] }
  for (const [index, trend] of fields) {
    if (index === undefined) continue
    given.parameters.push(index)
    given.trends.push(trend)
  }
  return given
}
