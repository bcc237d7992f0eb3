import { quote } from '../../project/problems'
import type { Gate, GateType } from '../../project/types'
import type { Faults } from './faults'
import { bodyOf, described, KIND_WORDS, titleOf, type Definition, type Namespace } from './names'
import { attribute, type XmlElement } from './xml'

type Logic = Pick<Gate, 'type' | 'inputs' | 'k'>

const REFERENCES = new Set(['event', 'gate', 'basic-event', 'house-event'])
const SAME_IN_FREL = new Set<string>(['and', 'or', 'nand', 'nor', 'xor', 'not'] satisfies GateType[])
const ARGUMENT_COUNTS = new Map([
  ['not', 1],
  ['iff', 2],
  ['imply', 2],
])

function isGateType(tag: string): tag is GateType {
  return SAME_IN_FREL.has(tag)
}

/** The value of a `<constant>` or a `<bool>`. */
export function truthOf(element: XmlElement, owner: Definition, faults: Faults): boolean | undefined {
  const text = attribute(element, 'value')
  if (text !== undefined && /^(true|1|false|0)$/i.test(text)) return /^[t1]/i.test(text)
  return faults.fail(element, 'bad-value', `${titleOf(owner)} has the constant ${quote(text)}; write true or false.`)
}

/** Turns formulas into gates. A nested formula, and a connective that Frel lacks, gets gates named after its owner. */
export class FormulaReader {
  /** Each gate is followed by those made for its nested formulas. */
  readonly gates: Gate[] = []
  /** Events that are used but never defined, each with its first reference. */
  readonly undefinedEvents = new Map<string, XmlElement>()
  /** The ids of the switches that stand for the constants. */
  readonly constants = new Map<boolean, string>()

  constructor(
    private readonly events: Namespace,
    private readonly newId: (wanted: string) => string,
    private readonly faults: Faults,
  ) {}

  read(owner: Definition): void {
    const gate: Gate = Object.assign(described(owner.id, owner.element), { type: 'or' as const, inputs: [] })
    this.gates.push(gate)
    const body = bodyOf(owner.element)
    if (body.length === 1) Object.assign(gate, this.logicOf(body[0], owner))
    else if (body.length > 1)
      this.refuse(body[1], owner, `has ${body.length} formulas; join them in one <and> or <or>.`)
  }

  private refuse(place: XmlElement, owner: Definition, message: string): undefined {
    return this.faults.fail(place, 'bad-formula', `${titleOf(owner)} ${message}`)
  }

  private logicOf(formula: XmlElement, owner: Definition): Logic | undefined {
    const { tag, children } = formula
    if (REFERENCES.has(tag) || tag === 'constant') return { type: 'or', inputs: [this.inputFor(formula, owner)] }
    const needed = ARGUMENT_COUNTS.get(tag) ?? children.length
    if (children.length !== needed) {
      return this.refuse(formula, owner, `has <${tag}> with ${children.length} arguments; give it ${needed}.`)
    }
    const inputs = children.map((child) => this.inputFor(child, owner))
    if (isGateType(tag)) return { type: tag, inputs: this.distinct(inputs, formula, owner) }
    if (tag === 'iff')
      return {
        type: 'not',
        inputs: [this.helper(owner, { type: 'xor', inputs: this.distinct(inputs, formula, owner) })],
      }
    if (tag === 'imply')
      return { type: 'or', inputs: [this.helper(owner, { type: 'not', inputs: [inputs[0]] }), inputs[1]] }
    if (tag === 'atleast' || tag === 'cardinality')
      return this.vote(formula, this.distinct(inputs, formula, owner), owner)
    return this.refuse(formula, owner, `has <${tag}>, which is no Open-PSA formula; use a connective such as <and>.`)
  }

  /** A repeat changes nothing under AND and OR. Where inputs are counted it does, and may or may not be meant. */
  private distinct(inputs: string[], formula: XmlElement, owner: Definition): string[] {
    const seen = new Set(inputs)
    if (seen.size === inputs.length) return inputs
    const unique = [...seen]
    const repeats = inputs.filter((input) => !seen.delete(input))
    const named = repeats.find((input) => ![...this.constants.values()].includes(input))
    const isIdempotent = /^n?(and|or)$/.test(formula.tag)
    if (named !== undefined && isIdempotent) {
      this.faults.warn(formula, 'repeated-input', `${titleOf(owner)} lists ${named} more than once; it is taken once.`)
    } else if (named !== undefined)
      this.refuse(formula, owner, `lists ${named} more than once in <${formula.tag}>; list it once.`)
    if (isIdempotent) return unique
    return [...unique, ...repeats.map((input) => this.helper(owner, { type: 'or', inputs: [input] }))]
  }

  /** Between min and max inputs have failed: at least min, and not at least max + 1. */
  private vote(formula: XmlElement, inputs: string[], owner: Definition): Logic | undefined {
    const count = (name: string): number | undefined => {
      const text = attribute(formula, name)
      if (text !== undefined && /^\+?\d+$/.test(text)) return Number(text)
      return this.refuse(formula, owner, `has <${formula.tag}> with ${name} ${quote(text)}; give a whole number.`)
    }
    const [min, max] = [count('min'), formula.tag === 'cardinality' ? count('max') : Infinity]
    if (min === undefined || max === undefined) return undefined
    if (min > max) return this.refuse(formula, owner, `has a cardinality with min ${min} above max ${max}; swap them.`)
    if (min > inputs.length && inputs.length > 0) {
      return this.refuse(formula, owner, `needs ${min} of only ${inputs.length} arguments; lower min or add arguments.`)
    }
    const enough: Logic = min > 0 ? { type: 'atLeast', k: min, inputs } : { type: 'or', inputs: [this.constant(true)] }
    if (max >= inputs.length) return enough
    const tooMany = this.helper(owner, { type: 'atLeast', k: max + 1, inputs: [...inputs] })
    const fewEnough: Logic = { type: 'not', inputs: [tooMany] }
    return min === 0 ? fewEnough : { type: 'and', inputs: [this.helper(owner, enough), this.helper(owner, fewEnough)] }
  }

  private inputFor(formula: XmlElement, owner: Definition): string {
    if (REFERENCES.has(formula.tag)) return this.resolve(formula, owner)
    if (formula.tag === 'constant') return this.constant(truthOf(formula, owner, this.faults) ?? false)
    return this.helper(owner, this.logicOf(formula, owner) ?? { type: 'or', inputs: [] })
  }

  private helper(owner: Definition, logic: Logic): string {
    const id = this.newId(`${owner.id}_${logic.type}`)
    this.gates.push({ id, ...logic })
    return id
  }

  private constant(truth: boolean): string {
    const id = this.constants.get(truth) ?? this.newId(truth ? 'TRUE' : 'FALSE')
    this.constants.set(truth, id)
    return id
  }

  private resolve(reference: XmlElement, owner: Definition): string {
    const { tag, name } = reference
    const kind = tag === 'event' ? attribute(reference, 'type') : tag
    const found = this.events.find(name, owner.scope, kind)
    if (found) return found.id
    const other = this.events.find(name, owner.scope)
    const fail = (message: string): undefined =>
      this.faults.fail(reference, 'undefined', `${titleOf(owner)} ${message}`)
    if (name === '') fail(`has a <${tag}> without a name; name the event.`)
    else if (other) fail(`uses ${name} as a ${kind}, but it is a ${KIND_WORDS[other.kind]}; correct the reference.`)
    else if (kind === 'gate' || name.includes('.')) {
      fail(`uses the ${kind ?? 'event'} ${name}, which is not defined; define it, or add the file that does.`)
    } else if (!this.undefinedEvents.has(name)) this.undefinedEvents.set(name, reference)
    return name
  }
}
