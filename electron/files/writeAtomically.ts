import { randomBytes } from 'node:crypto'
import { constants, type Stats } from 'node:fs'
import { access, open, realpath, rename, rm, stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { codeOf, systemError } from './failures'

const RENAME_RETRIES_MS = [20, 50, 100, 200, 400, 800]
const HELD_BY_SCANNER = new Set(['EPERM', 'EACCES', 'EBUSY'])
const WRITE_BITS = 0o222

/**
 * Leaves either the old file or the whole new one, whenever the power goes.
 * The write-file-atomic package is not used: it ignores a short write, which is how a full disk first shows itself.
 */
export async function writeAtomically(path: string, content: Uint8Array | string): Promise<void> {
  const target = await realpath(path).catch(() => path)
  const old = await stat(target).catch(() => undefined)
  if (old) await refuseProtected(target, old)
  const temporary = join(dirname(target), `.frel-${randomBytes(6).toString('hex')}.tmp`)
  try {
    await writeFlushed(temporary, content, old)
    await renamePatiently(temporary, target)
  } catch (thrown) {
    await rm(temporary, { force: true }).catch(() => {})
    throw thrown
  }
  await flushFolder(dirname(target))
}

/** A rename needs only the folder's permission, so it would replace a file that its owner has protected. */
async function refuseProtected(path: string, stats: Stats): Promise<void> {
  if (!stats.isFile()) throw systemError('EISDIR')
  if ((stats.mode & WRITE_BITS) === 0) throw systemError('EACCES')
  await access(path, constants.W_OK)
}

async function writeFlushed(path: string, content: Uint8Array | string, old: Stats | undefined): Promise<void> {
  const file = await open(path, 'wx', old?.mode)
  try {
    await file.writeFile(content)
    if (old) {
      // Not every user may give a file away, and not every file system has owners and modes.
      await file.chown(old.uid, old.gid).catch(() => {})
      await file.chmod(old.mode).catch(() => {})
    }
    await file.sync()
  } finally {
    await file.close()
  }
}

/** On Windows a virus scanner or an indexer may hold either file for a moment. */
async function renamePatiently(from: string, to: string): Promise<void> {
  for (const pauseMs of RENAME_RETRIES_MS) {
    try {
      return await rename(from, to)
    } catch (thrown) {
      if (!HELD_BY_SCANNER.has(codeOf(thrown) ?? '')) throw thrown
      await delay(pauseMs)
    }
  }
  await rename(from, to)
}

/** Flushing a file does not flush its name. Windows and some network drives cannot flush a folder, and the file is saved by now. */
async function flushFolder(path: string): Promise<void> {
  const folder = await open(path, 'r').catch(() => undefined)
  await folder?.sync().catch(() => {})
  await folder?.close()
}
