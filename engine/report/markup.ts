import { escapeMarkup } from '../text/escape'

/** HTML or SVG that is safe to show. Only `markup` and `trusted` make one, so text cannot pass for it by mistake. */
class Markup {
  constructor(readonly source: string) {}
}
export type { Markup }

export type Content = Markup | string | number | false | undefined | readonly Content[]

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source
  if (Array.isArray(content)) return content.map(sourceOf).join('')
  if (content === false || content === undefined) return ''
  return escapeMarkup(String(content))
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
