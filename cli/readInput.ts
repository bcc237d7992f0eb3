import { readFileSync, statSync } from 'node:fs'
import { checkFileSize, error, InputError, readFrel, type OpenedProject } from '@engine'
import { aboutFile } from './failure'
import { UsageError } from './usage'

const CAUSES = new Map([
  ['ENOENT', 'There is no such file; check the path.'],
  ['EISDIR', 'This is a folder; name a file in it.'],
  ['EACCES', 'You may not read this file; check its permissions.'],
])

export function readBytes(path: string): Uint8Array {
  try {
    checkFileSize(statSync(path).size)
    return readFileSync(path)
  } catch (thrown) {
    const { code, message } = thrown as NodeJS.ErrnoException
    if (code === undefined) throw thrown
    throw new InputError([error('unreadable', CAUSES.get(code) ?? `The file cannot be read (${message}).`)])
  }
}

/** Opens the project that the files hold. `model` is the one asked for, if any. */
export async function readInput(paths: string[], _model?: string): Promise<OpenedProject> {
  if (paths.length !== 1) throw new UsageError('Name one .frel file.')
  return aboutFile(paths[0], () => readFrel(readBytes(paths[0])))
}
