import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import * as z from 'zod'
import { generatedPages } from '../../scripts/docs/pages'
import { EXAMPLE_NAMES, exampleText } from '../support/examples'

it('keeps the generated pages current: run `npm run docs`', async () => {
  for (const [name, text] of await generatedPages()) expect(readFileSync(`docs/${name}`, 'utf8')).toBe(text)
})

it('publishes a schema that takes every example and refuses a bad value', () => {
  const schema = z.fromJSONSchema(JSON.parse(readFileSync('docs/frel.schema.json', 'utf8')))
  for (const name of EXAMPLE_NAMES) {
    const project = JSON.parse(exampleText(name))
    expect(schema.safeParse(project).error).toBeUndefined()
    project.components[0].probability = { vague: [1, 2] }
    expect(schema.safeParse(project).success).toBe(false)
  }
})
