import { readFileSync, realpathSync, statSync } from 'node:fs'
import { dirname, extname, join, sep } from 'node:path'
import { checkFileSize, error, InputError, LimitError, readFrel, readOpenPsa, refuse } from '@engine'
import type { OpenedProject, OpenPsaFile, OpenPsaOptions } from '@engine'
import { aboutFile } from './failure'
import { requestFrom, type RequestWords } from './request'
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
    refuse('unreadable', CAUSES.get(code) ?? `The file cannot be read (${message}).`)
  }
}

/** An included file must still lie under the model's folder once symbolic links are followed. */
function readIncluded(model: string, path: string): Uint8Array | undefined {
  try {
    const folder = realpathSync(dirname(model))
    const file = realpathSync(join(folder, path))
    return file.startsWith(join(folder, sep)) && statSync(file).isFile() ? readBytes(file) : undefined
  } catch (thrown) {
    if (thrown instanceof LimitError) throw thrown
    return undefined
  }
}

export function extensionOf(path: string): string {
  return extname(path).slice(1).toLowerCase()
}

export function isOpenPsa(paths: string[]): boolean {
  return paths.every((path) => extensionOf(path) === 'xml')
}

export async function readOpenPsaFiles(
  paths: string[],
  time: string | undefined,
  options: OpenPsaOptions,
): Promise<OpenedProject> {
  const hours = requestFrom({ time }, 'h').time
  const missionTime = hours !== undefined && hours >= 0 ? hours : undefined
  const files: OpenPsaFile[] = []
  for (const name of new Set(paths)) {
    const content = await aboutFile(name, () => readBytes(name))
    files.push({ name, content, include: (path) => readIncluded(name, path) })
  }
  const read = (): OpenedProject => readOpenPsa(files, { ...options, missionTime })
  return paths.length === 1 ? aboutFile(paths[0], read) : read()
}

/** Opens the project that the files hold. With an analysis's options, an Open-PSA model gives only the tree asked for. */
export async function readInput(paths: string[], analysis?: RequestWords): Promise<OpenedProject> {
  if (isOpenPsa(paths)) {
    const opened = await readOpenPsaFiles(paths, analysis?.time, { only: analysis && { top: analysis.model } })
    if (opened.project.models.length > 0) return opened
    const message = `${paths.join(', ')}: no gate is defined, so there is no fault tree; name the files that hold the trees too.`
    throw new InputError([error('no-model', message), ...opened.problems])
  }
  if (paths.length > 1) throw new UsageError('Name one file, or the .xml files of one Open-PSA model.')
  if (/^(csv|tsv|xlsx)$/.test(extensionOf(paths[0]))) {
    throw new UsageError(`${paths[0]} is a table, which holds no model; turn it into a project with frel convert.`)
  }
  return aboutFile(paths[0], () => readFrel(readBytes(paths[0])))
}
