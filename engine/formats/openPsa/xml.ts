import { SaxesParser } from 'saxes'
import { LIMITS } from '../../project/limits'
import { error, InputError, LimitError } from '../../project/problems'
import { decodeText, type DecodedText } from '../text'
import type { Faults } from './faults'

export interface Place {
  file: string
  line: number
}

export interface XmlElement extends Place {
  /** Without its namespace prefix. */
  tag: string
  /** The `name` attribute, trimmed; empty when there is none. */
  name: string
  attributes: Record<string, string | undefined>
  children: XmlElement[]
  /** Kept for labels only. */
  text: string
}

/** The root, a fault tree, a definition and a reference stand around the levels that count as nesting. */
const FRAME_DEPTH = 5
const ELEMENT_LIMIT = 4_000_000
const LONGEST_ENTITY = 200

export function placeOf({ file, line }: Place): string {
  return `${file}, line ${line}`
}

export function attribute(element: XmlElement, name: string): string | undefined {
  return element.attributes[name]?.trim()
}

/** XML names its own code page, so only a file that fails to is guessed at. */
function decodeXml(bytes: Uint8Array): DecodedText {
  const opening = String.fromCharCode(...bytes.subarray(0, 200))
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(opening)?.[1]
  return decodeText(bytes, declared && !/^utf/i.test(declared) ? declared : undefined)
}

/** Short literal entities of the file's own are plain abbreviations. Any other could read a file or swell without end. */
function literalEntities(doctype: string): [string, string][] {
  const declarations = doctype.matchAll(/<!ENTITY\s+([\w.-]+)\s+(?:"([^"<&%]*)"|'([^'<&%]*)')\s*>/g)
  return Array.from(declarations, ([, name, double, single]): [string, string] => [name, double ?? single]).filter(
    ([, value]) => value.length <= LONGEST_ENTITY,
  )
}

function malformed(place: Place, cause: string): InputError {
  const advice = cause.includes('undefined entity')
    ? 'it uses an entity that is undefined, external or built from others, and Frel never resolves those; write the text in its place.'
    : `this is not well-formed XML (${cause.replace(/\.$/, '')}); mend the file or export it again.`
  return new InputError([error('bad-xml', `${placeOf(place)}: ${advice}`)])
}

/** The root element. `spent` counts elements over all the files of a model. */
export function parseXml(
  content: Uint8Array | string,
  file: string,
  spent: { elements: number },
  faults: Faults,
): XmlElement {
  const { text: whole, guessed } = typeof content === 'string' ? { text: content, guessed: false } : decodeXml(content)
  if (guessed) {
    const message = 'the file is not UTF-8, so it is read as windows-1252; if letters look wrong, declare its encoding.'
    faults.warn({ file, line: 1 }, 'encoding-assumed', message)
  }
  // Pasted files often start with a blank line, which XML forbids before its declaration.
  const text = whole.trimStart()
  const linesSkipped = whole.slice(0, whole.length - text.length).split('\n').length - 1
  const parser = new SaxesParser()
  const [noAttributes, noChildren]: [XmlElement['attributes'], XmlElement[]] = [{}, []]
  const document: XmlElement = { tag: '', name: '', attributes: noAttributes, children: [], text: '', file, line: 1 }
  const open = [document]
  let current = document
  let line = 1

  const keepText = (piece: string): void => {
    if (current.tag === 'label') current.text += piece
  }
  parser.on('opentagstart', () => {
    // A name that ends its line has already been read past the line break.
    line = parser.line + linesSkipped - (parser.column === 0 ? 1 : 0)
  })
  parser.on('opentag', ({ name: qualified, attributes, isSelfClosing }) => {
    if (open.length > LIMITS.nesting + FRAME_DEPTH) {
      throw new LimitError(
        `${placeOf({ file, line })}: elements are nested past the limit of ${LIMITS.nesting} deep; give the inner formulas gates of their own.`,
      )
    }
    if (++spent.elements > ELEMENT_LIMIT) {
      throw new LimitError(`${file} passes the limit of ${ELEMENT_LIMIT} XML elements; split the model.`)
    }
    const tag = qualified.slice(qualified.indexOf(':') + 1)
    // References are most of a large model, and their name is all that they say.
    const isReference = tag === 'gate' || tag === 'basic-event'
    const element: XmlElement = {
      tag,
      name: attributes.name?.trim() ?? '',
      attributes: isReference ? noAttributes : attributes,
      children: isSelfClosing ? noChildren : [],
      text: '',
      file,
      line,
    }
    current.children.push(element)
    open.push((current = element))
    if (tag === 'label') parser.on('text', keepText)
  })
  parser.on('closetag', () => {
    if (current.tag === 'label') parser.off('text')
    open.pop()
    current = open[open.length - 1]
  })
  parser.on('cdata', keepText)
  parser.on('doctype', (doctype) => {
    for (const [name, value] of literalEntities(doctype)) parser.ENTITIES[name] = value
  })
  parser.on('error', ({ message }) => {
    throw malformed({ file, line: parser.line + linesSkipped }, message.replace(/^\d+:\d+: /, ''))
  })
  parser.write(text).close()
  return document.children[0]
}
