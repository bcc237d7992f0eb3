import { SaxesParser } from 'saxes'
import { error, InputError, LimitError } from '../../project/problems'
import { decodeText } from '../text'
import { openZip } from './zip'

export type Attributes = Record<string, string | undefined>

export interface PartHandlers {
  open?: (tag: string, attributes: Attributes) => void
  /** `text` is what stood in the element after its last child. */
  close?: (tag: string, text: string) => void
}

export function damaged(cause: string): InputError {
  return new InputError([
    error('bad-workbook', `This is not a readable Excel workbook (${cause}); save it again as .xlsx or CSV.`),
  ])
}

/** Reads the XML part at a path of the archive; false if there is none. */
export type PartReader = (path: string, handlers: PartHandlers) => boolean

const DEEPEST_ELEMENT = 100

function refuseArchive(thrown: unknown): never {
  throw thrown instanceof LimitError ? thrown : damaged('its archive is damaged')
}

export async function openArchive(bytes: Uint8Array): Promise<PartReader> {
  const fileAt = await openZip(bytes).catch(refuseArchive)
  const unpack = (path: string): Uint8Array | undefined => {
    try {
      return fileAt(path)
    } catch (thrown) {
      refuseArchive(thrown)
    }
  }
  if (unpack('META-INF/manifest.xml') && !unpack('[Content_Types].xml')) throw damaged('it is an OpenDocument file')
  return (path, { open, close }) => {
    const part = unpack(path)
    if (!part) return false
    const parser = new SaxesParser()
    const local = (name: string): string => name.slice(name.indexOf(':') + 1)
    let [text, depth] = ['', 0]
    parser.on('opentag', ({ name, attributes }) => {
      if (++depth > DEEPEST_ELEMENT) throw damaged(`${path} is nested too deeply`)
      text = ''
      open?.(local(name), attributes)
    })
    parser.on('text', (piece) => (text += piece))
    parser.on('cdata', (piece) => (text += piece))
    parser.on('closetag', ({ name }) => {
      depth--
      close?.(local(name), text)
    })
    parser.on('error', () => {
      throw damaged(`${path} is not well-formed XML`)
    })
    parser.write(decodeText(part).text).close()
    return true
  }
}

export interface Relationship {
  /** The last word of its type, such as `worksheet`. */
  type: string
  path: string
}

/** What the part at `path` links to, by relationship id. The archive's own links are those of the empty path. */
export function relationshipsOf(path: string, readPart: PartReader): Map<string, Relationship> {
  const folder = path.slice(0, path.lastIndexOf('/') + 1)
  const links = new Map<string, Relationship>()
  readPart(`${folder}_rels/${path.slice(folder.length)}.rels`, {
    open: (tag, { Id = '', Type = '', Target = '' }) => {
      if (tag !== 'Relationship') return
      const type = Type.slice(Type.lastIndexOf('/') + 1)
      links.set(Id, { type, path: Target.startsWith('/') ? Target.slice(1) : folder + Target })
    },
  })
  return links
}
