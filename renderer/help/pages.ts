import { Marked } from 'marked'

export interface HelpPage {
  /** From the root of the repository, such as `docs/values.md`. */
  path: string
  title: string
  markdown: string
}

const READING_ORDER = [
  'README',
  'tutorial',
  'workbench',
  'values',
  'editors',
  'judgement',
  'what-if',
  'reports',
  'projects',
  'import-export',
  'methods-trees',
  'methods-markov',
  'validation',
]

const fromRoot = (globbed: Record<string, string>): [path: string, content: string][] =>
  Object.entries(globbed).map(([path, content]) => [path.replace('../../', ''), content])

const pictures = new Map(
  fromRoot(
    import.meta.glob<string>('../../docs/**/*.{png,svg,jpg}', { eager: true, query: '?url', import: 'default' }),
  ),
)

function titleOf(path: string, markdown: string): string {
  return path === 'README.md' ? 'Overview' : (/^# (.+)/m.exec(markdown)?.[1].replaceAll('`', '') ?? path)
}

function placeOf({ path }: HelpPage): number {
  const place = READING_ORDER.findIndex((name) => path.replace('docs/', '') === `${name}.md`)
  return place < 0 ? READING_ORDER.length : place
}

export const PAGES: HelpPage[] = fromRoot(
  import.meta.glob<string>(['../../docs/*.md', '../../README.md'], { eager: true, query: '?raw', import: 'default' }),
)
  .map(([path, markdown]) => ({ path, markdown, title: titleOf(path, markdown) }))
  .sort((one, other) => placeOf(one) - placeOf(other) || one.title.localeCompare(other.title))

/** Where a link of a page leads, as a path from the root and an anchor. The path of an outside address is empty. */
export function resolveLink(page: HelpPage, href: string): { path: string; anchor: string } {
  const { host, pathname, hash } = new URL(href, `https://manual/${page.path}`)
  return { path: host === 'manual' ? decodeURI(pathname.slice(1)) : '', anchor: decodeURIComponent(hash.slice(1)) }
}

/** As GitHub makes them, so that one link serves there and here. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-')
}

/** A link to what the app does not carry is shown as its text. */
export function pageHtml(page: HelpPage): string {
  const marked = new Marked({
    walkTokens(token) {
      if (token.type === 'image') token.href = pictures.get(resolveLink(page, token.href).path) ?? token.href
    },
    renderer: {
      heading({ text, depth, tokens }) {
        const tag = `h${depth + 1}`
        return `<${tag} data-anchor="${anchorOf(text)}">${this.parser.parseInline(tokens)}</${tag}>`
      },
      link({ href, tokens }) {
        const { path } = resolveLink(page, href)
        return PAGES.some((other) => other.path === path) ? false : this.parser.parseInline(tokens)
      },
    },
  })
  return marked.parse(page.markdown, { async: false })
}

export function pagesWith(query: string): HelpPage[] {
  const words = query.toLowerCase().split(/\s+/)
  return PAGES.filter(({ markdown }) => words.every((word) => markdown.toLowerCase().includes(word)))
}
