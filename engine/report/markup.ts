/** HTML or SVG that is safe to show. Only `markup` and `trusted` make one, so text cannot pass for it by mistake. */
class Markup {
  constructor(readonly source: string) {}
}
export type { Markup }

export type Content = Markup | string | number | false | undefined | readonly Content[]

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source
  if (Array.isArray(content)) return content.map(sourceOf).join('')
  if (content === false || content === undefined) return ''
  return String(content)
    .replace(NOT_XML, '\ufffd')
    .replace(/[&<>"']/g, (character) => ENTITIES[character])
}

/** A template whose every insertion is escaped, unless it is markup itself. Attribute values must stand in quotes. */
export function markup(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(
    contents.reduce<string>((source, content, index) => source + sourceOf(content) + parts[index + 1], parts[0]),
  )
}

/** For source that another of the engine's writers has escaped already. Never for a user's text. */
export function trusted(source: string): Markup {
  return new Markup(source)
}
