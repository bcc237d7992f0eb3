import type { GatheredFile, OpenPsaImport, OpenPsaOptions } from '@engine'
import { host, type ChosenFile } from '@/host'

export type ModelReader = (options: OpenPsaOptions, signal: AbortSignal) => Promise<OpenPsaImport>

/** Reads the chosen files as one model, in a worker. What they include is fetched when the engine asks, and only once. */
export function modelReader(chosen: ChosenFile[]): ModelReader {
  const files = chosen.map(({ name, bytes }): GatheredFile => ({ name, content: bytes, included: new Map() }))
  // A browser reads no file but those chosen, so an include may be among them.
  const amongChosen = (path: string): Uint8Array | undefined =>
    host.kind === 'browser' ? chosen.find(({ name }) => name === path.split('/').at(-1))?.bytes : undefined
  return async (options, signal) => {
    for (;;) {
      const outcome = await host.engine.run('readOpenPsa', { files, options }, { signal })
      if (!('wanted' in outcome)) return outcome
      for (const { file, path } of outcome.wanted) {
        const content = await host.files.readIncluded(chosen[file].handle, path).catch(() => amongChosen(path))
        files[file].included.set(path, content)
      }
    }
  }
}
