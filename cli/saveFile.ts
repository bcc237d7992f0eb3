import { existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { refuse } from '@engine'

const CAUSES = new Map([
  ['ENOENT', 'its folder does not exist; create it, or check the path'],
  ['EISDIR', 'it is a folder; name a file in it'],
  ['EACCES', 'you may not write there; choose another folder'],
  ['ENOSPC', 'the disk is full; free some space'],
])

/** Writes beside the file and then renames, so that a failure leaves the old one whole. */
export function saveFile(path: string, content: Uint8Array | string): void {
  const old = existsSync(path) ? statSync(path) : undefined
  const target = old ? realpathSync(path) : path
  const draft = `${target}.${process.pid}.tmp`
  try {
    if (old && !old.isFile()) return writeFileSync(path, content)
    writeFileSync(draft, content, { flush: true, mode: old?.mode })
    renameSync(draft, target)
  } catch (thrown) {
    if (existsSync(draft)) rmSync(draft)
    const { code = '', message } = thrown as NodeJS.ErrnoException
    refuse('unwritable', `${path} cannot be written: ${CAUSES.get(code) ?? message}.`)
  }
}
