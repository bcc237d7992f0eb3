import { readFileSync } from 'node:fs'
import type * as z from 'zod/mini'
import { writeAtomically } from './writeAtomically'

/** A small JSON file in the profile. It holds conveniences only, so one that is missing, damaged or unwritable is no error. */
export class SettingsFile<Content> {
  private written = Promise.resolve()

  constructor(
    private readonly path: string,
    private readonly schema: z.ZodMiniType<Content>,
  ) {}

  read(): Content | undefined {
    try {
      return this.schema.parse(JSON.parse(readFileSync(this.path, 'utf8')))
    } catch {
      return undefined
    }
  }

  write(content: Content): Promise<void> {
    this.written = this.written.then(() => writeAtomically(this.path, JSON.stringify(content))).catch(() => {})
    return this.written
  }
}
