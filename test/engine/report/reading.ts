import { SaxesParser } from 'saxes'

export interface ReadReport {
  /** With a space between elements that are not inline, and white space collapsed. */
  text: string
  elements: Set<string>
  attributes: Set<string>
}

const INLINE = new Set(['span', 'b', 'code', 'a'])

/** Reads a report's body with a strict XML parser, which throws at anything unbalanced or unescaped. */
export function readReport(html: string): ReadReport {
  const read: ReadReport = { text: '', elements: new Set(), attributes: new Set() }
  const parser = new SaxesParser()
  parser.on('text', (text) => (read.text += text))
  parser.on('opentag', ({ name, attributes }) => {
    read.elements.add(name)
    Object.keys(attributes).forEach((attribute) => read.attributes.add(attribute))
    if (!INLINE.has(name)) read.text += ' '
  })
  parser.write(html.slice(html.indexOf('<body>'), html.lastIndexOf('</html>'))).close()
  return { ...read, text: read.text.replace(/\s+/g, ' ') }
}
