import { randomUUID } from 'node:crypto'
import { realpath } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import * as z from 'zod/mini'
import { extensionOf } from '@/host/fileNames'
import type { FileRef } from '@/host/types'
import { SettingsFile } from './settingsFile'

export type Right = 'read' | 'write'

interface Grant {
  path: string
  rights: Set<Right>
}

/**
 * The files that the user has chosen, by handle. A project may be read and written, also after a restart.
 * Any other file may only be read, or only written, as it was chosen, and only until Frel quits.
 */
export class Grants {
  private readonly byHandle = new Map<string, Grant>()
  private readonly file: SettingsFile<[string, string][]>

  constructor(storePath: string) {
    this.file = new SettingsFile(storePath, z.array(z.tuple([z.string(), z.string()])))
    for (const [handle, path] of this.file.read() ?? []) {
      this.byHandle.set(handle, { path, rights: new Set(['read', 'write']) })
    }
  }

  async grant(chosenPath: string, right: Right): Promise<FileRef> {
    // One handle a file, by whichever route its folder was reached.
    const path = join(await realpath(dirname(chosenPath)).catch(() => dirname(chosenPath)), basename(chosenPath))
    const known = [...this.byHandle].find(([, grant]) => grant.path === path)
    const [handle, grant] = known ?? [randomUUID(), { path, rights: new Set<Right>() }]
    this.byHandle.set(handle, grant)
    grant.rights.add(right)
    if (isProject(path) && !known) {
      grant.rights.add('read').add('write')
      await this.file.write([...this.byHandle].flatMap(([id, { path }]) => (isProject(path) ? [[id, path]] : [])))
    }
    return refTo(handle, path)
  }

  pathFor(handle: string, right: Right): string {
    const grant = this.byHandle.get(handle)
    if (grant?.rights.has(right)) return grant.path
    throw new Error(
      `Frel may ${right} only a file that you have chosen. Choose it with ${right === 'read' ? 'Open' : 'Save As'}.`,
    )
  }
}

export function refTo(handle: string, path: string): FileRef {
  return { handle, name: basename(path), folder: dirname(path) }
}

function isProject(path: string): boolean {
  return extensionOf(path) === 'frel'
}
