import { useEventListener } from '@vueuse/core'
import { extensionOf, host, type Chosen } from '@/host'
import { fileHandlers, notify, notifyFailure } from '@/store'

const knownExtensions = (): string[] => fileHandlers().flatMap(({ extensions }) => extensions)

/** Hands each file to the feature that reads its kind. */
async function route({ files, failures }: Chosen): Promise<void> {
  for (const failure of failures) notify(failure, 'error')
  const known = knownExtensions()
  for (const { name } of files.filter((file) => !known.includes(extensionOf(file.name)))) {
    notify(`Frel cannot open ${name}. It opens ${known.map((extension) => `.${extension}`).join(', ')} files.`, 'error')
  }
  for (const handler of projectsFirst()) {
    const own = files.filter(({ name }) => handler.extensions.includes(extensionOf(name)))
    if (own.length > 0) await handler.open(own)
  }
}

/** A table that comes with a project is imported into that project. */
function projectsFirst(): ReturnType<typeof fileHandlers> {
  const rank = ({ extensions }: { extensions: string[] }): number => (extensions.includes('frel') ? 0 : 1)
  return fileHandlers().sort((one, other) => rank(one) - rank(other))
}

export async function pickAndOpen(): Promise<void> {
  const kinds = projectsFirst().map(({ name, extensions }) => ({ name, extensions }))
  const types = [{ name: 'Projects, models and tables', extensions: knownExtensions() }, ...kinds]
  await route(await host.files.pick({ title: 'Open', types, multiple: true }))
}

/** Takes files from the command line, a second launch, and a drop anywhere on the window. */
export function acceptIncomingFiles(): void {
  host.files.onOpen((chosen) => void route(chosen).catch(notifyFailure))
  useEventListener(window, 'dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault()
  })
  useEventListener(window, 'drop', (event) => {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    host.files.fromDrop(event.dataTransfer).then(route).catch(notifyFailure)
  })
}
