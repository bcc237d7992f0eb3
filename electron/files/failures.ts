import { basename } from 'node:path'

export function codeOf(thrown: unknown): string | undefined {
  return (thrown as NodeJS.ErrnoException | undefined)?.code
}

const NO_SPACE = 'the disk is full. Free some space, or save to another drive.'
const NO_RIGHT =
  'it or its folder is read-only, or another program has it open. Save under another name or in another folder.'
const NO_FOLDER = 'its folder is no longer there. Reconnect the drive, or save in another folder.'

const WRITE_REASONS = new Map([
  ['ENOSPC', NO_SPACE],
  ['EDQUOT', NO_SPACE],
  ['EFBIG', 'the disk does not take a file of this size. Save to another drive.'],
  ['EACCES', NO_RIGHT],
  ['EPERM', NO_RIGHT],
  ['EROFS', 'the disk is read-only. Save to another drive.'],
  ['EBUSY', 'another program has it open. Close it there, or save under another name.'],
  ['ENOENT', NO_FOLDER],
  ['ENOTDIR', NO_FOLDER],
  ['EISDIR', 'that name belongs to a folder or a device. Save under another name.'],
  ['ENAMETOOLONG', 'the name is too long. Choose a shorter one.'],
])

const READ_REASONS = new Map([
  ['ENOENT', 'it is not there. It may have been moved, renamed or deleted.'],
  ['EACCES', 'you do not have the right to read it. Ask its owner for a copy.'],
  ['EPERM', 'you do not have the right to read it. Ask its owner for a copy.'],
  ['EBUSY', 'another program has locked it. Close it there and try again.'],
  ['EISDIR', 'it is a folder or a device. Choose a file.'],
])

export function systemError(code: string): Error {
  return Object.assign(new Error(code), { code })
}

export function writeFailure(path: string, thrown: unknown): Error {
  const code = codeOf(thrown)
  const reason = WRITE_REASONS.get(code ?? '') ?? `the system reported ${code ?? thrown}. Try another folder or drive.`
  return new Error(`${basename(path)} was not saved: ${reason}`)
}

export function readFailure(path: string, thrown: unknown): Error {
  const code = codeOf(thrown)
  const reason = READ_REASONS.get(code ?? '') ?? `the system reported ${code ?? thrown}. Check the drive and try again.`
  return new Error(`${basename(path)} could not be read: ${reason}`)
}
