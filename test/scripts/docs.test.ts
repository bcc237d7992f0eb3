import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import * as z from 'zod'
import { generatedPages } from '../../scripts/docs/pages'

it('keeps the generated pages current: run `npm run docs`', async () => {
  for (const [name, text] of await generatedPages()) expect(readFileSync(`docs/${name}`, 'utf8')).toBe(text)
})

it('publishes a schema that takes every example and refuses a bad value', () => {
  const schema = z.fromJSONSchema(JSON.parse(readFileSync('docs/frel.schema.json', 'utf8')))
  for (const name of readdirSync('assets/examples')) {
    const project = JSON.parse(readFileSync(`assets/examples/${name}`, 'utf8'))
    expect(schema.safeParse(project).error).toBeUndefined()
    project.components[0].probability = { vague: [1, 2] }
    expect(schema.safeParse(project).success).toBe(false)
  }
})

it('links only to files that exist', () => {
  const pages = [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ]
  const targets = pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) => join(dirname(page), link)),
  )
  expect(targets.filter((target) => !existsSync(target))).toEqual([])
})
