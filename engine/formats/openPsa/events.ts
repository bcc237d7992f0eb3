import { quote } from '../../project/problems'
import type { CommonCause, CommonCauseModel, Component, FailureData } from '../../project/types'
import { tidy } from '../../project/units'
import type { Amount } from './amounts'
import { amountOf, type Evaluated, type Evaluator } from './expressions'
import type { Faults } from './faults'
import { truthOf } from './formulas'
import { componentDataOf, valueOf } from './laws'
import { bodyOf, described, titleOf, type Definition } from './names'
import { attribute, type XmlElement } from './xml'

export const GROUP_MODELS: Record<CommonCauseModel, string> = {
  beta: 'beta-factor',
  mgl: 'MGL',
  alpha: 'alpha-factor',
  phi: 'phi-factor',
}

const PHI_SUM_TOLERANCE = 1e-4

/** Turns basic events, house events and common-cause groups into components and groups. */
export class EventReader {
  /** Those whose probability changes with time by a formula that no component kind has. */
  readonly frozen: Definition[] = []

  constructor(
    private readonly evaluator: Evaluator,
    private readonly faults: Faults,
  ) {}

  component(event: Definition): Component {
    const item = described(event.id, event.element)
    const body = bodyOf(event.element)
    if (event.kind === 'house-event') {
      // The format gives a house event without a constant the value false.
      return { ...item, kind: 'switch', failed: body.length > 0 && truthOf(body[0], event, this.faults) }
    }
    return Object.assign(item, this.dataIn(body.length > 0 ? event.element : undefined, event))
  }

  /** The group, and the failure data that its members share. */
  group(group: Definition, id: string, members: string[]): { commonCause: CommonCause; data: FailureData } {
    const { element } = group
    const distribution = element.children.find(({ tag }) => tag === 'distribution')
    const data = this.dataIn(distribution, group)
    const commonCause: CommonCause = { ...described(id, element), members }
    const written = attribute(element, 'model')
    const models = Object.keys(GROUP_MODELS) as CommonCauseModel[]
    const model = models.find((key) => GROUP_MODELS[key].toLowerCase() === written?.toLowerCase())
    if (!model)
      this.refuse(element, group, `has the model ${quote(written)}; use ${Object.values(GROUP_MODELS).join(', ')}.`)
    else if (members.length < 2) this.refuse(element, group, 'has fewer than two members; list at least two.')
    else {
      const factors = this.factors(group, model, members.length)?.map((factor) => valueOf(factor, 'probability'))
      Object.assign(
        commonCause,
        model !== 'beta' && { model },
        factors && (model === 'beta' ? { beta: factors[0] } : { factors }),
      )
    }
    return { commonCause, data }
  }

  private refuse(place: XmlElement, group: Definition, message: string): undefined {
    return this.faults.fail(place, 'bad-common-cause', `${titleOf(group)} ${message}`)
  }

  private dataIn(holder: XmlElement | undefined, owner: Definition): FailureData {
    const evaluated = holder && this.evaluator.valueIn(holder, owner)
    const data =
      holder && evaluated && ('tag' in evaluated ? componentDataOf(evaluated) : this.partialTest(holder, owner))
    if (data) return data
    const amount = this.probability(evaluated, owner.element, owner, 'probability')
    return amount ? { kind: 'probability', probability: valueOf(amount, 'probability') } : { kind: 'probability' }
  }

  /** A test that covers only part of the rate, as an export writes it: found + (1 − found)·missed. */
  private partialTest(holder: XmlElement, owner: Definition): FailureData | undefined {
    const [whole] = bodyOf(holder)
    const [found, product] = whole.children[0]?.children ?? []
    const missed = product?.children[1]
    if (found?.tag !== 'periodic-test' || missed?.tag !== 'exponential') return undefined
    const outline = ({ tag, name, attributes, children }: XmlElement): string =>
      `${tag} ${name}${attributes.value ?? ''}(${children.map(outline).join()})`
    const sum = `add (${outline(found)},mul (sub (float 1(),${outline(found)}),${outline(missed)}))`
    if (outline(whole) !== `min (${sum},float 1())`) return undefined
    const [tested, untested] = [found, missed].map((element) => {
      const law = this.evaluator.evaluate(element, owner)
      return law && 'tag' in law ? componentDataOf(law) : undefined
    })
    if (typeof tested?.failureRate !== 'number' || typeof untested?.failureRate !== 'number') return undefined
    const failureRate = tidy(tested.failureRate + untested.failureRate)
    return failureRate > 0 ? { ...tested, failureRate, testCoverage: tidy(tested.failureRate / failureRate) } : tested
  }

  private probability(evaluated: Evaluated, place: XmlElement, owner: Definition, what: string): Amount | undefined {
    const amount = amountOf(evaluated)
    if (amount?.timed) this.frozen.push(owner)
    if (!amount || (amount.value >= 0 && amount.value <= 1)) return amount
    return this.faults.fail(
      place,
      'out-of-range',
      `${titleOf(owner)} has the ${what} ${amount.value}; enter a value from 0 to 1.`,
    )
  }

  /** By rising level. A factor without a level follows the one before it. */
  private factors(group: Definition, model: CommonCauseModel, size: number): Amount[] | undefined {
    const elements = group.element.children
      .flatMap((child) => (child.tag === 'factors' ? child.children : child))
      .filter(({ tag }) => tag === 'factor')
    if (elements.length === 0) return undefined
    if (model === 'beta' && elements.length > 1) {
      return this.refuse(
        elements[1],
        group,
        `has ${elements.length} factors, but the beta-factor model has one; remove the others.`,
      )
    }
    const first = model === 'alpha' || model === 'phi' ? 1 : 2
    const byLevel = new Map<number, Amount | undefined>()
    let level = first - 1
    for (const element of elements) {
      const written = attribute(element, 'level')
      level = written === undefined ? level + 1 : Number(written)
      const factor = this.probability(this.evaluator.valueIn(element, group), element, group, 'factor')
      if (!Number.isInteger(level) || level < first || level > size) {
        return this.refuse(
          element,
          group,
          `has a factor at level ${written ?? level}; its levels run from ${first} to ${size}.`,
        )
      }
      if (byLevel.has(level)) return this.refuse(element, group, `has two factors at level ${level}; keep one.`)
      byLevel.set(model === 'beta' ? first : level, factor)
    }
    const levels = elements.map((_, index) => first + index)
    const missing = levels.find((each) => !byLevel.has(each))
    if (missing) return this.refuse(group.element, group, `has no factor at level ${missing}; add it.`)
    const factors = levels.map((each) => byLevel.get(each))
    if (!factors.every((factor) => factor !== undefined)) return undefined
    const sum = factors.reduce((total, { value }) => total + value, 0)
    if (model !== 'phi' || Math.abs(sum - 1) <= PHI_SUM_TOLERANCE) return factors
    return this.refuse(
      group.element,
      group,
      `has phi factors that sum to ${Number(sum.toPrecision(6))}; make them sum to 1.`,
    )
  }
}
