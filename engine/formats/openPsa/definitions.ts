import { quote } from '../../project/problems'
import { checkCount } from '../counts'
import { listNames } from '../../text/wording'
import type { Faults } from './faults'
import { bodyOf, Namespace, pathOf, titleOf, type Definition, type DefinitionKind } from './names'
import { attribute, placeOf, type XmlElement } from './xml'

export interface Definitions {
  events: Namespace
  parameters: Namespace
  groups: Namespace
  members: Map<Definition, Definition[]>
  /** Fault trees and components, by their dotted path. */
  containers: Map<string, XmlElement>
}

interface Scope {
  path: string
  isPrivate: boolean
}

const NOT_MODELLED: Record<string, string> = {
  'define-event-tree': 'event trees',
  'define-initiating-event': 'initiating events',
  'define-initiating-event-group': 'initiating-event groups',
  'define-consequence': 'consequences',
  'define-consequence-group': 'consequence groups',
  'define-rule': 'event-tree rules',
  'define-substitution': 'substitutions',
  'define-alignment': 'alignments',
  'define-extern-library': 'external libraries',
  'define-extern-function': 'external functions',
}

/** Walks the containers of a model and enters what they define, so that references may go forward. */
class Collector {
  readonly definitions: Definitions = {
    events: new Namespace(),
    parameters: new Namespace(),
    groups: new Namespace(),
    members: new Map(),
    containers: new Map(),
  }
  private readonly leftOut = new Map<string, XmlElement[]>()
  private readonly groupScopes = new Map<Definition, Scope>()

  constructor(private readonly faults: Faults) {}

  visit(container: XmlElement, scope: Scope): void {
    const { events, parameters, groups } = this.definitions
    for (const element of bodyOf(container)) {
      const { tag } = element
      if (tag === 'define-gate') this.define(events, 'gate', element, scope)
      else if (tag === 'define-basic-event') this.define(events, 'basic-event', element, scope)
      else if (tag === 'define-house-event') this.define(events, 'house-event', element, scope)
      else if (tag === 'define-parameter') this.define(parameters, 'parameter', element, scope)
      else if (tag === 'model-data') this.visit(element, scope)
      else if (tag === 'define-fault-tree' || tag === 'define-component') this.enter(element, scope)
      else if (tag === 'define-CCF-group') {
        const group = this.define(groups, 'CCF-group', element, scope)
        if (group) this.groupScopes.set(group, { path: scope.path, isPrivate: this.isPrivate(element, scope) })
      } else if (this.leftOut.has(tag)) this.leftOut.get(tag)?.push(element)
      else this.leftOut.set(tag, [element])
    }
  }

  /** A group defines its members. Some tools also declare them, without a value, to give them labels. */
  defineMembers(): void {
    const { events, members } = this.definitions
    const groupOf = new Map<Definition, Definition>()
    for (const [group, scope] of this.groupScopes) {
      const references = group.element.children.find(({ tag }) => tag === 'members')?.children ?? []
      const found = references.flatMap((reference) => {
        const known = events.withId(scope.isPrivate ? pathOf(scope.path, reference.name) : reference.name)
        const rival = known && groupOf.get(known)
        if (rival) {
          const fault = rival === group ? 'twice' : `though it belongs to ${rival.id}`
          this.faults.fail(reference, 'defined-twice', `${titleOf(group)} lists ${known.id} ${fault}; list it once.`)
          return []
        }
        const isDeclared = known?.kind === 'basic-event' && bodyOf(known.element).length === 0
        const member = isDeclared ? known : this.define(events, 'basic-event', reference, scope)
        if (member) groupOf.set(member, group)
        return member ?? []
      })
      members.set(group, found)
    }
  }

  nameWhatIsLeftOut(): void {
    for (const [tag, elements] of this.leftOut) {
      const names = listNames(elements.map(({ name, line }) => name || `the one at line ${line}`))
      const what = Object.hasOwn(NOT_MODELLED, tag) ? `model ${NOT_MODELLED[tag]}` : `know the element <${tag}>`
      this.faults.warn(
        elements[0],
        'not-modelled',
        `Frel does not ${what}, so the results take no account of ${names}.`,
      )
    }
  }

  private isPrivate(element: XmlElement, scope: Scope): boolean {
    const role = attribute(element, 'role')
    if (role === undefined) return scope.isPrivate
    if (role !== 'private' && role !== 'public') {
      this.faults.fail(element, 'bad-role', `${element.name} has the role ${quote(role)}; use private or public.`)
    } else if (role === 'private' && scope.path === '') {
      const remedy = 'make it public, or move it into a fault tree'
      this.faults.fail(element, 'bad-role', `${element.name} is private at the model's level; ${remedy}.`)
    }
    return role === 'private'
  }

  private hasName(element: XmlElement): boolean {
    if (element.name === '') this.faults.fail(element, 'no-name', `<${element.tag}> has no name; give it one.`)
    return element.name !== ''
  }

  private define(space: Namespace, kind: DefinitionKind, element: XmlElement, scope: Scope): Definition | undefined {
    if (!this.hasName(element)) return undefined
    const id = this.isPrivate(element, scope) ? pathOf(scope.path, element.name) : element.name
    const definition = { kind, id, scope: scope.path, element }
    return space.add(definition, this.faults) ? definition : undefined
  }

  private enter(element: XmlElement, scope: Scope): void {
    if (!this.hasName(element)) return
    const path = pathOf(scope.path, element.name)
    const rival = this.definitions.containers.get(path)
    if (rival) {
      const what = element.tag === 'define-component' ? 'component' : 'fault tree'
      this.faults.fail(element, 'defined-twice', `${what} ${path} is already defined at ${placeOf(rival)}; rename one.`)
    }
    this.definitions.containers.set(path, element)
    this.visit(element, { path, isPrivate: this.isPrivate(element, { ...scope, path }) })
  }
}

export function collectDefinitions(roots: XmlElement[], faults: Faults): Definitions {
  const collector = new Collector(faults)
  for (const root of roots) {
    if (root.tag === 'opsa-mef' || root.tag === 'open-psa') collector.visit(root, { path: '', isPrivate: false })
    else
      faults.fail(root, 'not-open-psa', `the root element is <${root.tag}>, not <opsa-mef>; choose an Open-PSA model.`)
  }
  collector.defineMembers()
  collector.nameWhatIsLeftOut()
  const { all } = collector.definitions.events
  const gateCount = all.filter(({ kind }) => kind === 'gate').length
  checkCount(gateCount, 'gates')
  checkCount(all.length - gateCount, 'components')
  return collector.definitions
}
