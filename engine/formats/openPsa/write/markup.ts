import type { Named } from '../../../project/types'
import { escapeXml } from '../../../text/escape'
import { MARKS } from '../marks'
import { idMaker } from '../names'

type Attributes = Record<string, string | number | boolean>
export type Marks = [name: string, value: string | undefined][]

export function tag(name: string, attributes: Attributes, ...children: string[]): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`)
  return children.length === 0
    ? `<${name}${written.join('')}/>`
    : `<${name}${written.join('')}>${children.join('')}</${name}>`
}

export function float(value: number): string {
  return tag('float', { value })
}

/** A label and attributes, each only if there is something to put in it. */
export function description(label: string | undefined, marks: Marks = []): string {
  const kept = marks.flatMap(([name, value]) => (value?.trim() ? tag('attribute', { name, value }) : []))
  const labelXml = label?.trim() ? tag('label', {}, escapeXml(label.replace(/\s+/g, ' ').trim())) : ''
  return labelXml + (kept.length > 0 ? tag('attributes', {}, kept.join('')) : '')
}

/** The description of an item that is written under `name`. */
export function descriptionOf(item: Named, name: string, marks: Marks = []): string {
  return description(item.name, [[MARKS.id, item.id === name ? undefined : item.id], ...marks])
}

/** An Open-PSA name is an XML name without dots, whose hyphens stand singly between other characters. */
export function legalName(id: string): string {
  return id.replace(/[^\wÀ-ÖØ-öø-ÿ-]|^-|-$|(?<=-)-/g, '_').replace(/^(?=\d|$)/, '_')
}

/** Hands out names. An id that is a legal name keeps it, unless an item of another tree has it already. */
export function nameMaker(ids: Iterable<string>): { own: (id: string) => string; fresh: (stem: string) => string } {
  const reserved = new Set([...ids].filter((id) => legalName(id) === id))
  const unclaimed = new Set(reserved)
  const make = idMaker((name) => reserved.has(name))
  const fresh = (stem: string): string => make(legalName(stem))
  return { own: (id) => (unclaimed.delete(id) ? id : fresh(id)), fresh }
}
