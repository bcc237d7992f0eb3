import { format } from 'prettier'
import { frelJsonSchema } from '../../engine/formats/frel/jsonSchema'
import { validationPage } from './validation'

/** The files under docs/ that are made from the code, by name. */
export async function generatedPages(): Promise<Map<string, string>> {
  return new Map([
    ['validation.md', await format(validationPage(), { parser: 'markdown', printWidth: 120, proseWrap: 'always' })],
    ['frel.schema.json', await format(JSON.stringify(frelJsonSchema()), { parser: 'json', printWidth: 120 })],
  ])
}
