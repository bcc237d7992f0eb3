import { extremeOver, type Extreme, type Objective, type SearchOptions, type Side } from '../bounds/extreme'
import type { Box } from '../values/cutPlan'
import type { Chain } from './chain'
import type { Gauge, Reading } from './gauges'
import { withExtremeStart } from './start'

/** One end of a gauge's range. */
export interface End extends Omit<Extreme, 'value'> {
  reading: Reading
}

/** The logarithm of the odds, or of the value: it keeps its digits at both ends, and is near linear in log rates. */
function scoreOf({ value, rest = 1 }: Reading): number {
  return value === 0 ? -Infinity : Math.log(value) - Math.log(rest)
}

/** What each share's state is worth as a start: by one adjoint solve, or else by a solve from each. */
function startWorths({ start: { shares } }: Chain, gauge: Gauge, point: Float64Array, box: Box): number[] {
  const gradient = gauge.gradient?.(point)
  return shares.map(({ parameter }) => {
    if (gradient) return gradient[parameter]
    if (box.low[parameter] === box.high[parameter]) return 0
    const alone = point.slice()
    for (const other of shares) alone[other.parameter] = Number(other.parameter === parameter)
    return scoreOf(gauge.read(alone))
  })
}

/** The least or greatest reading over a box. Rates are searched; for given rates the best start is known outright. */
export function gaugeExtreme(
  chain: Chain,
  gauge: Gauge,
  box: Box,
  side: Side,
  options: Pick<SearchOptions, 'starts' | 'effort' | 'checks'> = {},
): End {
  const sign = side === 'high' ? 1 : -1
  const started = (point: Float64Array): Float64Array =>
    withExtremeStart(chain.start, point, box, sign, () => startWorths(chain, gauge, point, box))
  const objective: Objective = {
    value: (point) => scoreOf(gauge.read(started(point))),
    gradient(point) {
      if (!gauge.gradient) return undefined
      const whole = started(point)
      const { value, rest = Infinity } = gauge.read(whole)
      return gauge.gradient(whole)?.map((slope) => slope / value + slope / rest)
    },
  }
  const trends = gauge.trends(box.low)
  const found = extremeOver(objective, box, side, { ...options, variables: chain.uncertainRates, trends })
  const point = started(found.point)
  const end: End = { point, reading: gauge.read(point), status: found.status, by: found.by }
  if (chain.start.shares.every(({ parameter }) => box.low[parameter] === box.high[parameter])) return end
  if (gauge.isRatio) return { ...end, status: 'searched', by: 'gradient search' }
  return found.by === 'one point' ? { ...end, by: 'monotone' } : end
}
