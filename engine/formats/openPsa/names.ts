import type { Named } from '../../project/types'
import type { Faults } from './faults'
import { attribute, placeOf, type XmlElement } from './xml'

export type DefinitionKind = 'gate' | 'basic-event' | 'house-event' | 'parameter' | 'CCF-group'

export interface Definition {
  kind: DefinitionKind
  /** Its name if it is public, its dotted path if it is private. */
  id: string
  /** The dotted path of the fault tree or component that holds it; empty at the model's level. */
  scope: string
  element: XmlElement
}

export const KIND_WORDS: Record<DefinitionKind, string> = {
  gate: 'gate',
  'basic-event': 'basic event',
  'house-event': 'house event',
  parameter: 'parameter',
  'CCF-group': 'common-cause group',
}

export function pathOf(scope: string, name: string): string {
  return scope === '' ? name : `${scope}.${name}`
}

/** "gate TrainOne". */
export function titleOf({ kind, id }: Definition): string {
  return `${KIND_WORDS[kind]} ${id}`
}

/** One namespace: events share one, parameters have another and common-cause groups a third. */
export class Namespace {
  readonly all: Definition[] = []
  private readonly byId = new Map<string, Definition>()
  private readonly byScope = new Map<string, Map<string, Definition>>()

  /** Enters a definition, or reports that its name is taken. */
  add(definition: Definition, faults: Faults): boolean {
    const { id, scope, element } = definition
    const rival = this.byId.get(id) ?? this.inScope(scope, element.name)
    if (rival) {
      const first = `${KIND_WORDS[rival.kind]} at ${placeOf(rival.element)}`
      faults.fail(
        element,
        'defined-twice',
        `${titleOf(definition)} is already defined, as the ${first}; rename or remove one.`,
      )
      return false
    }
    let neighbours = this.byScope.get(scope)
    if (!neighbours) this.byScope.set(scope, (neighbours = new Map()))
    neighbours.set(element.name, definition)
    this.byId.set(id, definition)
    this.all.push(definition)
    return true
  }

  withId(id: string): Definition | undefined {
    return this.byId.get(id)
  }

  /** What a reference means from `scope`: the local name, else the public name or full path, else an enclosing scope's. */
  find(reference: string, scope: string, kind?: string): Definition | undefined {
    const local = this.inScope(scope, reference)
    if (local && (!kind || local.kind === kind)) return local
    const shared = this.byId.get(reference)
    if (shared && (!kind || shared.kind === kind)) return shared
    for (let outer = scope; ; outer = outer.slice(0, Math.max(outer.lastIndexOf('.'), 0))) {
      const found = this.inScope(outer, reference)
      if (found && (!kind || found.kind === kind)) return found
      if (outer === '') return undefined
    }
  }

  private inScope(scope: string, reference: string): Definition | undefined {
    const dot = reference.lastIndexOf('.')
    const direct = this.byScope.get(scope)?.get(reference)
    if (direct || dot < 0) return direct
    return this.byScope.get(pathOf(scope, reference.slice(0, dot)))?.get(reference.slice(dot + 1))
  }
}

/** Hands out ids that nothing else has: `wanted`, else `wanted_2`, `wanted_3` … */
export function idMaker(isTaken: (id: string) => boolean): (wanted: string) => string {
  const made = new Set<string>()
  const lastSuffix = new Map<string, number>()
  return (wanted) => {
    let id = wanted
    while (made.has(id) || isTaken(id)) {
      const suffix = (lastSuffix.get(wanted) ?? 1) + 1
      lastSuffix.set(wanted, suffix)
      id = `${wanted}_${suffix}`
    }
    made.add(id)
    return id
  }
}

function isDescription({ tag }: XmlElement): boolean {
  return tag === 'label' || tag === 'attributes'
}

/** An element's children but for its label and attributes. */
export function bodyOf({ children }: XmlElement): XmlElement[] {
  return children.some(isDescription) ? children.filter((child) => !isDescription(child)) : children
}

/** The name and value of each `<attribute>` of a definition. */
export function attributesOf(element: XmlElement): [string, string][] {
  return element.children
    .flatMap((child) => (child.tag === 'attributes' ? child.children : []))
    .map((entry) => [entry.name, attribute(entry, 'value') ?? ''])
}

/** An item whose name is the element's label and whose notes are its attributes. */
export function described(id: string, element: XmlElement): Named {
  const item: Named = { id }
  if (!element.children.some(isDescription)) return item
  const label = element.children
    .find(({ tag }) => tag === 'label')
    ?.text.replace(/\s+/g, ' ')
    .trim()
  const notes = attributesOf(element).filter(([name]) => !name.startsWith('frel-'))
  if (label) item.name = label
  if (notes.length > 0) item.notes = notes.map(([name, value]) => `${name}: ${value}`).join('\n')
  return item
}
