import { LimitError, quote } from '../../project/problems'
import { checkFileSize } from '../text'
import type { Faults } from './faults'
import { attribute, parseXml, type XmlElement } from './xml'

export interface OpenPsaFile {
  name: string
  content: Uint8Array | string
  /** A file that this one includes, by its path under this one's folder; undefined when it cannot be read. */
  include?: (path: string) => Uint8Array | string | undefined
}

const INCLUDE_LIMIT = 2000
const INCLUDE_DEPTH_LIMIT = 16

interface Inclusion {
  source: OpenPsaFile
  faults: Faults
  spent: { elements: number; includes: number; size: number }
  /** The paths of the files being read, outermost first. */
  chain: string[]
  /** Every file that has been included, with the name of the model's file that led to it. */
  included: { content: Uint8Array | string; by: string }[]
}

/** The path under the model's folder that `href` names from the file at `from`; undefined if it leads anywhere else. */
function confine(href: string, from: string): string | undefined {
  const unescaped = href.replace(/(%[0-9a-f]{2})+/gi, (escapes) =>
    new TextDecoder().decode(Uint8Array.from(escapes.slice(1).split('%'), (hex) => parseInt(hex, 16))),
  )
  if (/^[/\\]|[:\0]/.test(unescaped)) return undefined
  const steps = from.split('/').slice(0, -1)
  for (const step of unescaped.split(/[/\\]/)) {
    if (step === '..' && steps.pop() === undefined) return undefined
    if (step !== '..' && step !== '.' && step !== '') steps.push(step)
  }
  return steps.length > 0 ? steps.join('/') : undefined
}

function descendants(element: XmlElement): XmlElement[] {
  return element.children.flatMap((child) => [child, ...descendants(child)])
}

/** The pointers that models use: `element(/1/2)`, and `xpointer(/a/*)` with `//`, `[2]` and `[@name='x']`. */
function select(root: XmlElement, pointer: string): XmlElement[] | undefined {
  const positions = /^element\(((?:\/\d+)+)\)$/.exec(pointer)?.[1]
  let path = positions?.replace(/\d+/g, '*[$&]') ?? /^xpointer\((.+)\)$/.exec(pointer)?.[1]
  if (path === undefined) return undefined
  let found: XmlElement[] = [{ ...root, children: [root] }]
  while (path !== '') {
    const step = /^(\/\/?)(\*|node\(\)|[\w-]+)(?:\[(?:(\d+)|@name\s*=\s*["']([^"']*)["'])\])?/.exec(path)
    if (!step) return undefined
    const [whole, axis, tag, position, name] = step
    const next = found.flatMap((parent) =>
      (axis === '//' ? descendants(parent) : parent.children)
        .filter((child) => tag === '*' || tag === 'node()' || child.tag === tag)
        .filter((child, index) => (position ? index + 1 === Number(position) : !name || child.name === name)),
    )
    found = [...new Set(next)]
    path = path.slice(whole.length)
  }
  return found
}

function includedBy(directive: XmlElement, inclusion: Inclusion): XmlElement[] | undefined {
  const { source, faults, spent, chain } = inclusion
  const href = attribute(directive, 'href') ?? attribute(directive, 'file') ?? ''
  const refuse = (why: string): undefined => faults.fail(directive, 'bad-include', `the include ${quote(href)} ${why}`)
  const path = confine(href, chain[chain.length - 1])
  if (!path) return refuse("is not a file in the model's own folder, and Frel reads no other; move the file there.")
  if (attribute(directive, 'parse') === 'text') return refuse('is included as text; include it as XML.')
  if (chain.includes(path)) return refuse('leads back to itself; break the loop.')
  if (++spent.includes > INCLUDE_LIMIT || chain.length > INCLUDE_DEPTH_LIMIT) {
    throw new LimitError(
      `${source.name} passes the limit of ${INCLUDE_LIMIT} includes, ${INCLUDE_DEPTH_LIMIT} deep; join some of its files.`,
    )
  }
  const content = source.include?.(path)
  if (content === undefined) {
    const fallback = directive.children.find(({ tag }) => tag === 'fallback')
    if (!fallback) return refuse("cannot be read; put the file in the model's own folder.")
    faults.warn(directive, 'include-fallback', `the include ${quote(href)} cannot be read, so its fallback is used.`)
    return expand(fallback, inclusion).children
  }
  checkFileSize((spent.size += content.length))
  inclusion.included.push({ content, by: source.name })
  const root = parseXml(content, path, spent, faults)
  const inner = expand({ ...root, children: [root] }, { ...inclusion, chain: [...chain, path] }).children
  const pointer = attribute(directive, 'xpointer')
  if (!pointer) return inner.flatMap((element) => (element.tag === 'opsa-mef' ? element.children : [element]))
  const chosen = inner.length === 1 ? select(inner[0], pointer) : undefined
  if (chosen?.length) return chosen
  const why = chosen ? 'matches nothing' : 'Frel cannot follow'
  return refuse(`has the pointer ${quote(pointer)}, which ${why}; use a plain path such as xpointer(/opsa-mef/*).`)
}

function isInclude({ tag }: XmlElement): boolean {
  return tag === 'include'
}

/** Puts what each include names in its place. */
function expand(root: XmlElement, inclusion: Inclusion): XmlElement {
  const pending = [root]
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    let includes = false
    for (const child of parent.children) {
      if (isInclude(child)) includes = true
      else if (child.children.length > 0) pending.push(child)
    }
    if (!includes) continue
    parent.children = parent.children.flatMap((child) =>
      isInclude(child) ? (includedBy(child, inclusion) ?? []) : child,
    )
  }
  return root
}

function isSame(one: Uint8Array | string, other: Uint8Array | string): boolean {
  if (typeof one === 'string' || typeof other === 'string') return one === other
  return one.length === other.length && one.every((byte, index) => byte === other[index])
}

/** The root element of each file, with its includes in place. People choose a whole folder, included files and all. */
export function loadDocuments(files: OpenPsaFile[], faults: Faults): XmlElement[] {
  const spent = { elements: 0, includes: 0, size: 0 }
  const included: Inclusion['included'] = []
  const roots = files.map((source) => {
    checkFileSize((spent.size += source.content.length))
    const chain = [source.name.replace(/^.*[/\\]/, '')]
    return expand(parseXml(source.content, source.name, spent, faults), { source, faults, spent, chain, included })
  })
  return roots.filter((root, index) => {
    const { name, content } = files[index]
    const by = included.find((other) => other.by !== name && isSame(other.content, content))?.by
    if (by) faults.warn(root, 'already-included', `${by} includes this file, so it is read only there.`)
    return !by
  })
}
