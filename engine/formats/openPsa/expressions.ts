import { quote } from '../../project/problems'
import { counted, listNames } from '../../text/wording'
import { apply, operators, plain, slopeOf, type Amount } from './amounts'
import { deviateOf, isDeviate, spreadOut } from './deviates'
import type { Faults } from './faults'
import { truthOf } from './formulas'
import { amountOfLaw, faultsOfLaw, isLaw, type Law } from './laws'
import { fixedMissionTime } from './marks'
import { bodyOf, titleOf, type Definition, type Namespace } from './names'
import { attribute, type XmlElement } from './xml'

/** Undefined when there is no value; the reason has then been reported. */
export type Evaluated = Amount | Law | undefined

export interface EvaluationSettings {
  /** In hours. */
  missionTime: number
  /** Whether a deviate carries its spread, or only its mean. */
  fuzzyDeviates: boolean
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i
const NOT_MODELLED = /^(extern-function|test-(initiating|functional)-event)$/
const HOURS_PER_YEAR = 8760

export function amountOf(evaluated: Evaluated): Amount | undefined {
  return evaluated && 'tag' in evaluated ? amountOfLaw(evaluated) : evaluated
}

/** Evaluates the stochastic layer. Parameters are taken in dependency order, so that only nesting recurses. */
export class Evaluator {
  deviateCount = 0
  private readonly values = new Map<Definition, Evaluated>()
  private readonly operators = operators()

  constructor(
    private readonly parameters: Namespace,
    private readonly settings: EvaluationSettings,
    private readonly faults: Faults,
  ) {
    const clock = parameters.all.find((parameter) => fixedMissionTime(parameter) !== undefined)
    if (clock) this.values.set(clock, { ...plain(settings.missionTime), timed: true, slope: 1 })
    for (const parameter of parameters.all) this.settle(parameter)
    const inOtherUnits = parameters.all.filter(({ element }) => /^(years|fit)/.test(attribute(element, 'unit') ?? ''))
    if (inOtherUnits.length === 0) return
    const names = listNames(inOtherUnits.map(({ id, element }) => `${id} (${attribute(element, 'unit')})`))
    const advice = 'the mission time is in hours, so check that the model converts them itself'
    faults.warn(
      inOtherUnits[0].element,
      'unit-not-converted',
      `the numbers of ${names} are taken as they stand; ${advice}.`,
    )
  }

  /** The one expression that `holder` holds. */
  valueIn(holder: XmlElement, owner: Definition): Evaluated {
    const body = bodyOf(holder)
    if (body.length === 1) return this.evaluate(body[0], owner)
    return this.refuse(holder, owner, `has ${body.length} expressions in <${holder.tag}>; give it one.`)
  }

  private refuse(place: XmlElement, owner: Definition, message: string): undefined {
    return this.faults.fail(place, 'bad-expression', `${titleOf(owner)} ${message}`)
  }

  private parametersIn(element: XmlElement, scope: string): Definition[] {
    if (element.tag !== 'parameter') return element.children.flatMap((child) => this.parametersIn(child, scope))
    const parameter = this.parameters.find(element.name, scope)
    return parameter ? [parameter] : []
  }

  private settle(start: Definition): void {
    const path: { parameter: Definition; needs: Definition[] }[] = []
    const depthOf = new Map<Definition, number>()
    const descend = (parameter: Definition): void => {
      if (this.values.has(parameter)) return
      const depth = depthOf.get(parameter)
      if (depth === undefined) {
        depthOf.set(parameter, path.length)
        path.push({ parameter, needs: this.parametersIn(parameter.element, parameter.scope) })
        return
      }
      const loop = listNames(path.slice(depth).map((step) => step.parameter.id))
      this.faults.fail(
        parameter.element,
        'loop',
        `${titleOf(parameter)} depends on itself, through ${loop}; break the loop.`,
      )
      for (const step of path.splice(depth)) this.values.set(step.parameter, undefined)
    }
    descend(start)
    while (path.length > 0) {
      const { parameter, needs } = path[path.length - 1]
      const next = needs.pop()
      if (next) descend(next)
      else {
        this.values.set(parameter, this.valueIn(parameter.element, parameter))
        path.pop()
      }
    }
  }

  evaluate(element: XmlElement, owner: Definition): Evaluated {
    const { tag, children } = element
    if (tag === 'float' || tag === 'int') return this.number(element, owner)
    if (tag === 'parameter') return this.parameter(element, owner)
    if (tag === 'system-mission-time' || tag === 'mission-time') return this.missionTime(element, owner)
    if (tag === 'ite' || tag === 'switch') return this.choice(element, owner)
    if (tag === 'bool' || tag === 'constant') return plain(Number(truthOf(element, owner, this.faults) ?? 0))
    if (NOT_MODELLED.test(tag)) {
      const message = `uses <${tag}> ${element.name}, which Frel does not model, so it has no value; enter one.`
      this.faults.warn(element, 'not-modelled', `${titleOf(owner)} ${message}`)
      return undefined
    }
    const parts =
      tag === 'histogram' ? children.flatMap((child) => (child.tag === 'bin' ? child.children : child)) : children
    const operands = parts.map((part) => amountOf(this.evaluate(part, owner)))
    if (!operands.every((operand) => operand !== undefined)) return undefined
    if (isLaw(tag)) return this.law({ tag, operands }, element, owner)
    const result = isDeviate(tag) ? this.deviate(element, operands, owner) : this.operation(element, operands, owner)
    if (!result || Number.isFinite(result.value)) return result
    const given = listNames(operands.map(({ value }) => String(value)))
    return this.refuse(element, owner, `has <${tag}> of ${given}, which has no finite value; correct the arguments.`)
  }

  private number(element: XmlElement, owner: Definition): Evaluated {
    const text = attribute(element, 'value')
    if (text !== undefined && NUMBER.test(text) && Number.isFinite(Number(text))) return plain(Number(text) + 0)
    return this.refuse(element, owner, `has the number ${quote(text)}; write a finite number such as 1.5e-3.`)
  }

  private parameter(reference: XmlElement, owner: Definition): Evaluated {
    const parameter = this.parameters.find(reference.name, owner.scope)
    if (!parameter) {
      const message = `uses the parameter ${reference.name}, which is not defined; define it, or add the file that does.`
      return this.faults.fail(reference, 'undefined', `${titleOf(owner)} ${message}`)
    }
    const [asked, given] = [attribute(reference, 'unit'), attribute(parameter.element, 'unit')]
    if (!asked || !given || asked === given) return this.values.get(parameter)
    return this.refuse(
      reference,
      owner,
      `uses ${titleOf(parameter)} in ${asked}, but its unit is ${given}; make them agree.`,
    )
  }

  private missionTime(element: XmlElement, owner: Definition): Evaluated {
    const unit = attribute(element, 'unit') ?? 'hours'
    if (unit !== 'hours' && unit !== 'years')
      return this.refuse(element, owner, `has the mission time in ${unit}; use hours.`)
    const hours = unit === 'years' ? HOURS_PER_YEAR : 1
    return { ...plain(this.settings.missionTime / hours), timed: true, slope: 1 / hours }
  }

  /** Only the chosen branch is evaluated, since a condition often guards a division by zero in the other. */
  private choice(element: XmlElement, owner: Definition): Evaluated {
    const { tag, children } = element
    const cases = tag === 'ite' ? [children.slice(0, -1)] : children.slice(0, -1).map((each) => each.children)
    if (children.length === 0 || cases.some(({ length }) => length !== 2)) {
      return this.refuse(
        element,
        owner,
        `has a malformed <${tag}>; give each condition a value, and end with a default.`,
      )
    }
    let [chosen, timed] = [children[children.length - 1], false]
    for (const [condition, branch] of cases) {
      const holds = amountOf(this.evaluate(condition, owner))
      if (!holds) return undefined
      timed ||= holds.timed
      if (holds.value === 0) continue
      chosen = branch
      break
    }
    const result = this.evaluate(chosen, owner)
    if (!timed) return result
    const amount = amountOf(result)
    return amount && { ...amount, timed, slope: undefined }
  }

  private law(law: Law, element: XmlElement, owner: Definition): Evaluated {
    const faults = faultsOfLaw(law)
    for (const fault of faults) this.refuse(element, owner, `has <${law.tag}> with ${fault}`)
    return faults.length === 0 ? law : undefined
  }

  private deviate(element: XmlElement, operands: Amount[], owner: Definition): Amount | undefined {
    const numbers = operands.map(({ value }) => value)
    const deviate = deviateOf(element.tag, numbers)
    if (typeof deviate === 'string') {
      return this.refuse(element, owner, `has <${element.tag}> of ${quote(numbers)}; give it ${deviate}.`)
    }
    this.deviateCount++
    const amount = this.settings.fuzzyDeviates
      ? spreadOut(deviate, element.tag === 'uniform-deviate')
      : plain(deviate.mean)
    return { ...amount, timed: operands.some(({ timed }) => timed) }
  }

  private operation(element: XmlElement, operands: Amount[], owner: Definition): Amount | undefined {
    const { tag } = element
    const operator = this.operators.get(tag === 'mean' ? 'add' : tag)
    if (!operator) return this.refuse(element, owner, `has <${tag}>, which is no Open-PSA expression; replace it.`)
    const { formula, arity } = operator
    // One argument is refused for `sub` and its like, since it could mean the number or its negative.
    if (arity === 'chain' ? operands.length < 2 : operands.length !== arity) {
      const count = counted(operands.length, 'argument')
      return this.refuse(
        element,
        owner,
        `has <${tag}> with ${count}; give it ${arity === 'chain' ? '2 or more' : arity}.`,
      )
    }
    if (arity !== 'chain') return apply(formula, operands)
    const joined = operands.reduce((left, right) => ({
      ...apply(formula, [left, right]),
      slope: slopeOf(tag, left, right),
    }))
    return tag === 'mean' ? apply((sum) => sum / operands.length, [joined]) : joined
  }
}
