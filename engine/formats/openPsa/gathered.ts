import { InputError } from '../../project/problems'
import type { OpenPsaFile } from './includes'
import { readOpenPsa, type OpenPsaImport, type OpenPsaOptions } from './read'

/** A file with those of its includes that have been fetched so far, by path; undefined for one that cannot be read. */
export interface GatheredFile {
  name: string
  content: Uint8Array
  included: Map<string, Uint8Array | undefined>
}

/** `file` is an index into the files. */
export interface WantedInclude {
  file: number
  path: string
}

/** For a host that cannot read a file in the middle of a run: it fetches what is `wanted`, and asks again. */
export function readGathered(
  files: GatheredFile[],
  options: OpenPsaOptions,
): OpenPsaImport | { wanted: WantedInclude[] } {
  const wanted: WantedInclude[] = []
  const sources = files.map(({ name, content, included }, file): OpenPsaFile => {
    const include = (path: string): Uint8Array | undefined => {
      if (!included.has(path)) wanted.push({ file, path })
      return included.get(path)
    }
    return { name, content, include }
  })
  try {
    const imported = readOpenPsa(sources, options)
    if (wanted.length === 0) return imported
  } catch (thrown) {
    if (wanted.length === 0 || !(thrown instanceof InputError)) throw thrown
  }
  return { wanted }
}
