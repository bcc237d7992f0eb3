import { failureProbabilityAt } from '../../logic/failureModels/componentLaw'
import type { FailureData, TestDetails } from '../../project/types'
import type { Quantity, Value } from '../../values/types'
import { apply, plain, type Amount } from './amounts'

/** A built-in failure law with its arguments, the time being the last. */
export interface Law {
  tag: string
  operands: Amount[]
}

type Role = 'rate' | 'probability' | 'duration' | 'delay' | 'positive' | 'number'
type Signature = [name: string, role: Role][]

const FAILURE_RATE: Signature[number] = ['failure rate', 'rate']
const REPAIR_RATE: Signature[number] = ['repair rate', 'rate']
const INTERVAL: Signature[number] = ['test interval', 'duration']
const FIRST_TEST: Signature[number] = ['first test', 'delay']

/** The arguments before the time. Their number picks the meaning. */
const SIGNATURES: Record<string, Signature[]> = {
  exponential: [[FAILURE_RATE]],
  GLM: [[['probability on demand', 'probability'], FAILURE_RATE, REPAIR_RATE]],
  Weibull: [
    [
      ['scale', 'duration'],
      ['shape', 'positive'],
      ['time shift', 'delay'],
    ],
  ],
  'periodic-test': [
    [FAILURE_RATE, INTERVAL, FIRST_TEST],
    [FAILURE_RATE, REPAIR_RATE, INTERVAL, FIRST_TEST],
    [
      FAILURE_RATE,
      ['failure rate under test', 'rate'],
      REPAIR_RATE,
      INTERVAL,
      FIRST_TEST,
      ['probability of failing at a test', 'probability'],
      ['test duration', 'delay'],
      ['availability under test', 'number'],
      ['detection probability', 'probability'],
      ['probability of a bad restart', 'probability'],
    ],
  ],
}

export function isLaw(tag: string): boolean {
  return Object.hasOwn(SIGNATURES, tag)
}

function signatureOf({ tag, operands }: Law): Signature | undefined {
  return SIGNATURES[tag].find(({ length }) => length === operands.length - 1)
}

function remedyFor(value: number, role: Role): string | undefined {
  if (role === 'probability') return value >= 0 && value <= 1 ? undefined : 'a value from 0 to 1'
  if (role === 'duration' || role === 'positive') return value > 0 ? undefined : 'a positive number'
  return role === 'number' || value >= 0 ? undefined : 'a number of 0 or more'
}

/** Each fault continues "basic event X has <tag> with". */
export function faultsOfLaw(law: Law): string[] {
  const signature = signatureOf(law)
  if (!signature) {
    return [
      `${law.operands.length} arguments; give it ${SIGNATURES[law.tag].map(({ length }) => length + 1).join(' or ')}.`,
    ]
  }
  const withTime: Signature = [...signature, ['time', 'delay']]
  return withTime.flatMap(([name, role], index) => {
    const { value } = law.operands[index]
    const remedy = remedyFor(value, role)
    return remedy ? `the ${name} ${value}; enter ${remedy}.` : []
  })
}

/** A number, or the triangle of its spread, cut back to what the quantity allows. */
export function valueOf({ value, low, high, flat }: Amount, quantity: Quantity): Value {
  if (low === high) return value
  const mustBePositive = quantity === 'duration' || quantity === 'positive'
  const least = low > 0 ? low : mustBePositive ? value / 1000 : 0
  const most = quantity === 'probability' ? Math.min(high, 1) : high
  if (flat && least === low && most === high) return [low, high]
  const round = (end: number): number => Number(end.toPrecision(4))
  return [Math.min(round(least), value), value, Math.max(round(most), value)]
}

function testDetailsOf(operands: Amount[]): TestDetails {
  const [, failureRateInTest, , , , failsAtTest, duration, available, detection, badRestart] = operands.map(
    ({ value }) => value,
  )
  return { failureRateInTest, failsAtTest, duration, availableInTest: available !== 0, detection, badRestart }
}

function periodicTest(operands: Amount[]): FailureData {
  const [repairAt, intervalAt] = operands.length === 3 ? [undefined, 1] : operands.length === 4 ? [1, 2] : [2, 3]
  const [testInterval, firstTest] = [operands[intervalAt].value, operands[intervalAt + 1].value]
  return {
    kind: 'tested',
    failureRate: valueOf(operands[0], 'rate'),
    ...(repairAt !== undefined && { repairRate: valueOf(operands[repairAt], 'rate') }),
    testInterval,
    ...(firstTest !== testInterval && { firstTest }),
    ...(operands.length > 4 && { testDetails: testDetailsOf(operands) }),
  }
}

/** The failure data of a law, given its arguments without the time. */
function dataOf(tag: string, operands: Amount[]): FailureData {
  const [first, second, third] = operands
  if (tag === 'exponential') return { kind: 'rate', failureRate: valueOf(first, 'rate') }
  if (tag === 'periodic-test') return periodicTest(operands)
  if (tag === 'Weibull') {
    const location = third.value > 0 && { location: third.value }
    return { kind: 'weibull', scale: valueOf(first, 'duration'), shape: valueOf(second, 'positive'), ...location }
  }
  return {
    kind: third.high > 0 ? 'repairable' : 'rate',
    failureRate: valueOf(second, 'rate'),
    ...(third.high > 0 && { repairRate: valueOf(third, 'rate') }),
    ...(first.high > 0 && { failsAtStart: valueOf(first, 'probability') }),
  }
}

/** The law as a component that follows the mission time; undefined if its own time is not a multiple of that. */
export function componentDataOf(law: Law): FailureData | undefined {
  const [signature, { slope }] = [signatureOf(law), law.operands[law.operands.length - 1]]
  const operands = law.operands.slice(0, -1)
  if (!signature || !slope || slope < 0 || operands.some(({ timed }) => timed)) return undefined
  // A clock that runs at `slope` times the mission's multiplies rates by it and divides durations by it.
  const onMissionClock = operands.map((operand, index) => {
    const role = signature[index][1]
    if (slope === 1 || role === 'probability' || role === 'positive' || role === 'number') return operand
    return apply((x) => (role === 'rate' ? x * slope : x / slope), [operand])
  })
  return dataOf(law.tag, onMissionClock)
}

/** The law's probability at its own time. */
export function amountOfLaw(law: Law): Amount {
  const signature = signatureOf(law) ?? []
  const probability = (...numbers: number[]): number => {
    const inRange = numbers.slice(0, -1).map((x, index) => {
      const role = signature[index][1]
      return plain(remedyFor(x, role) === undefined ? x : role === 'probability' && x > 1 ? 1 : Number.MIN_VALUE)
    })
    return failureProbabilityAt(dataOf(law.tag, inRange), Math.max(numbers[numbers.length - 1], 0))
  }
  return apply(probability, law.operands)
}
