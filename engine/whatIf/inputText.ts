import { isComponentRate } from '../edits/values'
import type { Block, Gate, Project, TransitionRate } from '../project/types'
import { isRecord } from '../project/unknownData'
import { nominalOf } from '../values/layers'
import { resolveValue } from '../values/resolve'
import { describeValue, formatNumber } from '../values/text/format'
import { unitLabel } from '../values/text/unit'
import type { Quantity, Value } from '../values/types'

/** A value as it was entered, with its unit; a derived one also with the nominal value that it comes to. */
export function valueInWords(value: Value | undefined, quantity: Quantity, project: Project, digits = 4): string {
  if (value === undefined) return 'missing'
  const { timeUnit } = project
  const text = describeValue(value, { quantity, timeUnit, judgement: project })
  const { derivation } = resolveValue(value, quantity, project)
  if (!derivation) return text
  const unit = ` ${unitLabel(quantity, timeUnit)}`.trimEnd()
  if (derivation.form !== 'given') return `${text} ≈ ${formatNumber(nominalOf(derivation.layers), digits)}${unit}`
  const hasHeights = isRecord(value) && ('truth' in value || 'notFalse' in value || 'lowerHeight' in value)
  return hasHeights && unit ? `${text}, in${unit.replace('/', '1/')}` : text + unit
}

export function rateInWords(rate: TransitionRate | undefined, project: Project): string {
  if (!isComponentRate(rate)) return valueInWords(rate, 'rate', project)
  const times = rate.times === undefined || rate.times === 1 ? '' : `${rate.times} × `
  return times + ('failureOf' in rate ? `failure rate of ${rate.failureOf}` : `repair rate of ${rate.repairOf}`)
}

export function gateInWords({ type, k, inputs }: Gate): string {
  return `${type === 'atLeast' ? `at least ${k}` : String(type).toUpperCase()} of ${inputs.join(', ') || 'nothing'}`
}

export function blockInWords(block: Block): string {
  if (typeof block === 'string') return block
  const list = (members: Block[]): string => `(${members.map(blockInWords).join(', ')})`
  if ('series' in block) return `series ${list(block.series)}`
  if ('parallel' in block) return `parallel ${list(block.parallel)}`
  if ('of' in block) return `${block.atLeast} of ${list(block.of)}`
  const links = block.network.map(
    (link) => `${link.from} ${link.oneWay ? '→' : '–'} ${link.to}: ${blockInWords(link.block)}`,
  )
  return `network (${links.join('; ')})`
}
