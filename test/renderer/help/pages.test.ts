import { existsSync } from 'node:fs'
import { marked } from 'marked'
import { describe, expect, it } from 'vitest'
import { pageHtml, PAGES, resolveLink } from '@/help/pages'

describe('the manual', () => {
  it.each(PAGES)('$path links only to files and headings that exist', (page) => {
    const hrefs: string[] = []
    marked.walkTokens(marked.lexer(page.markdown), (token) => {
      if (token.type === 'link' || token.type === 'image') hrefs.push(token.href)
    })
    const broken = hrefs.filter((href) => {
      const { path, anchor } = resolveLink(page, href)
      const target = PAGES.find((other) => other.path === path)
      return target && anchor ? !pageHtml(target).includes(`data-anchor="${anchor}"`) : path && !existsSync(path)
    })
    expect(broken).toEqual([])
  })

  it('shows a link to anything but its own pages as text', () => {
    const markdown = '[out](https://example.com/docs/values.md), [code](../engine/index.ts), [in](values.md#x)'
    expect(pageHtml({ path: 'docs/a.md', title: 'A', markdown })).toBe(
      '<p>out, code, <a href="values.md#x">in</a></p>\n',
    )
  })
})
