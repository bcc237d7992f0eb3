import type { Project } from '../../project/types'
import { isRecord } from '../../project/unknownData'

/** Every key of the format, in the order written. Unknown keys follow, as they came. */
const KEY_ORDER = `format version id expert title name kind type notes timeUnit settings digits nodeBudget currency
  report plant study author revision date checkedBy approvedBy assumptions paper
  term experts combine relaxation scales terms ruleBases commonCauses components models sections scenarios savedResults
  probability reliability failureRate repairTime repairRate failsAtStart testInterval firstTest testCoverage testDetails
  failureRateInTest failsAtTest duration availableInTest detection badRestart scale shape location failed
  members commonCause model beta factors source time target measure atLeast atMost outageCostPerHour top k gates structure
  series parallel of network from to block oneWay rate failureOf repairOf times up initial capacity position x y
  generator subsystems stopsWhenDown component installed needed standby crews states transitions
  savedAt frelVersion output unit inputs sets rules when then plus changes values set outOfService result
  weight value spread errorFactor vague membership nonMembership truth notFalse upper lower lowerHeight
  possibility ruleBase readings failures exposure confidence scaled factor`

/** Records whose keys are the user's words, in the user's order. */
const USER_KEYED = new Set(['terms', 'sets', 'when', 'plus', 'readings'])
/** Lists written one record a line. */
const RECORD_LISTS = new Set(
  'experts scales ruleBases commonCauses components models scenarios savedResults gates states transitions inputs rules changes values network'.split(
    ' ',
  ),
)

let ranks: Map<string, number> | undefined

function entriesOf(record: Record<string, unknown>, parentKey: string): [string, unknown][] {
  const order = (ranks ??= new Map(KEY_ORDER.split(/\s+/).map((key, rank) => [key, rank])))
  const rank = (key: string): number => order.get(key) ?? order.size
  const entries = Object.entries(record).filter(([, member]) => member !== undefined)
  return USER_KEYED.has(parentKey) ? entries : entries.sort(([one], [other]) => rank(one) - rank(other))
}

/** `indent` is that of the line in hand; without one, everything stays on that line. */
function write(json: unknown, key: string, indent: string | undefined): string {
  // JSON.stringify would turn an overflowed 1e999 into null, and so hide the fault.
  if (json === Infinity || json === -Infinity) return json > 0 ? '1e999' : '-1e999'
  if (Array.isArray(json)) {
    if (indent === undefined || !RECORD_LISTS.has(key) || !json.some(isRecord)) {
      return `[${json.map((member) => write(member, '', indent)).join(', ')}]`
    }
    const deeper = `${indent}  `
    const staysOnOneLine = key === 'components' || key === 'savedResults'
    return `[\n${json.map((member) => deeper + write(member, '', staysOnOneLine ? undefined : deeper)).join(',\n')}\n${indent}]`
  }
  if (!isRecord(json)) return JSON.stringify(json) ?? 'null'
  if (key === 'result') return JSON.stringify(json)
  const fields = entriesOf(json, key).map(
    ([name, member]) => `${JSON.stringify(name)}: ${write(member, USER_KEYED.has(key) ? '' : name, indent)}`,
  )
  return `{${fields.join(', ')}}`
}

/** The text of a .frel file: a stable key order and one record a line, so that a diff of two versions reads well. */
export function writeFrel(project: Project): string {
  const fields = entriesOf({ ...project }, '').map(
    ([key, member]) => `  ${JSON.stringify(key)}: ${write(member, key, '  ')}`,
  )
  return `{\n${fields.join(',\n')}\n}\n`
}
