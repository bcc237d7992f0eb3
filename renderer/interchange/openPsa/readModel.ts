import { error, InputError, type GatheredFile, type OpenPsaImport, type OpenPsaOptions } from '@engine'
import { host, type ChosenFile } from '@/host'

export type ModelReader = (options: OpenPsaOptions, signal: AbortSignal) => Promise<OpenPsaImport>

function refuseEmpty(imported: OpenPsaImport): OpenPsaImport {
  const { project, problems } = imported
  if (project.models.length > 0 || project.components.length > 0) return imported
  const message = 'No gate or basic event is defined; choose the files that hold the fault trees too.'
  throw new InputError([error('no-model', message), ...problems])
}

/** Reads the chosen files as one model, in a worker. What they include is fetched when the engine asks, and only once. */
export function modelReader(chosen: ChosenFile[]): ModelReader {
  const files = chosen.map(({ name, bytes }): GatheredFile => ({ name, content: bytes, included: new Map() }))
  // A browser reads no file but those chosen, so an include may be among them.
  const amongChosen = (path: string): Uint8Array | undefined =>
    host.kind === 'browser' ? chosen.find(({ name }) => name === path.split('/').at(-1))?.bytes : undefined
  return async (options, signal) => {
    for (;;) {
      const outcome = await host.engine.run('readOpenPsa', { files, options }, { signal })
      if (!('wanted' in outcome)) return refuseEmpty(outcome)
      for (const { file, path } of outcome.wanted) {
        const content = await host.files.readIncluded(chosen[file].handle, path).catch(() => amongChosen(path))
        files[file].included.set(path, content)
      }
    }
  }
}
