import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { readFile, realpath, stat } from 'node:fs/promises'
import { basename, dirname, resolve } from 'node:path'
import { gather, refuseOversized } from '@/host/chosen'
import { extensionOf } from '@/host/fileNames'
import type { Chosen, ChosenFile, FileContent, FileRef, WriteOutcome } from '@/host/types'
import { codeOf, readFailure, systemError, writeFailure } from './failures'
import { refTo, type Grants } from './grants'
import { isInside } from './paths'
import { writeAtomically } from './writeAtomically'

/** All file access on the page's behalf. A path comes in only through `open` and `target`, from the user's own choice. */
export class ChosenFiles {
  /** Saves run one after another, so that each one's check sees the one before. */
  private lastWrite: Promise<unknown> = Promise.resolve()

  constructor(private readonly grants: Grants) {}

  open(paths: string[]): Promise<Chosen> {
    return gather(paths.map(async (path) => this.read((await this.grants.grant(path, 'read')).handle)))
  }

  target(path: string): Promise<FileRef> {
    return this.grants.grant(path, 'write')
  }

  async read(handle: string): Promise<ChosenFile> {
    const path = this.grants.pathFor(handle, 'read')
    const bytes = await readWithinLimit(path)
    return { ...refTo(handle, path), bytes, stamp: stampOf(bytes) }
  }

  /** Choosing an XML model also opens the XML files in its folder and below, which XInclude may name. */
  async readIncluded(handle: string, includedPath: string): Promise<Uint8Array> {
    const includer = this.grants.pathFor(handle, 'read')
    const folder = dirname(includer)
    const refuseUnlessBeside = (path: string): void => {
      if (extensionOf(includer) === 'xml' && extensionOf(path) === 'xml' && isInside(folder, path)) return
      throw new Error(
        `${basename(includer)} includes ${includedPath}, which is not an .xml file in its folder or below. Move it there, or choose both files together.`,
      )
    }
    const named = resolve(folder, includedPath)
    refuseUnlessBeside(named)
    const real = await realpath(named).catch((thrown) => Promise.reject(readFailure(named, thrown)))
    refuseUnlessBeside(real)
    return readWithinLimit(real)
  }

  async write(handle: string, content: FileContent, expectedStamp?: string): Promise<WriteOutcome> {
    const path = this.grants.pathFor(handle, 'write')
    const writing = this.lastWrite.then(() => replace(path, content, expectedStamp))
    this.lastWrite = writing.catch(() => {})
    return writing
  }

  /** Resolves when no save is under way. */
  async settled(): Promise<void> {
    await this.lastWrite
  }
}

async function replace(path: string, content: FileContent, expectedStamp: string | undefined): Promise<WriteOutcome> {
  try {
    if (expectedStamp !== undefined && (await differsFrom(path, expectedStamp))) return { status: 'changed-elsewhere' }
    await writeAtomically(path, content)
    return { status: 'written', stamp: stampOf(content) }
  } catch (thrown) {
    throw writeFailure(path, thrown)
  }
}

/** By content, since shared drives and sync clients make modification times unreliable. A file that is gone has nothing to lose. */
async function differsFrom(path: string, stamp: string): Promise<boolean> {
  const hash = createHash('sha256')
  try {
    for await (const chunk of createReadStream(path)) hash.update(chunk)
  } catch (thrown) {
    if (codeOf(thrown) === 'ENOENT') return false
    throw thrown
  }
  return hash.digest('base64') !== stamp
}

function stampOf(content: FileContent): string {
  return createHash('sha256').update(content).digest('base64')
}

async function readWithinLimit(path: string): Promise<Uint8Array> {
  const explain = (thrown: unknown): Promise<never> => Promise.reject(readFailure(path, thrown))
  const stats = await stat(path).catch(explain)
  // Reading a pipe or a device might never end.
  if (!stats.isFile()) throw readFailure(path, systemError('EISDIR'))
  refuseOversized(basename(path), stats.size)
  return readFile(path).catch(explain)
}
