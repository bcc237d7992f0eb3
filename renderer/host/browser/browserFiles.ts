import { gather, refuseOversized } from '../chosen'
import { safeFileName } from '../fileNames'
import type { ChosenFile, FileContent, FileRef, Files, PickOptions } from '../types'

/** Files come in by upload and go out by download, so a handle is only a name and no file is ever overwritten. */
export function browserFiles(): Files {
  return {
    pick: async (options) => gather((await askForFiles(options)).map(read)),
    fromDrop: (transfer) => gather([...transfer.files].map(read)),
    onOpen: () => () => {},
    read: (name) => Promise.reject(new Error(`A browser cannot read ${name} again by itself. Choose it with Open.`)),
    readIncluded: (name, path) =>
      Promise.reject(new Error(`A browser cannot read ${path}, which ${name} includes. Choose both files together.`)),
    pickTarget: async ({ suggestedName }) => refTo(safeFileName(suggestedName)),
    async write(name, content) {
      download(name, content)
      return { status: 'written', stamp: await stampOf(await blobOf(content).arrayBuffer()) }
    },
    async export({ suggestedName }, content) {
      const target = refTo(safeFileName(suggestedName))
      download(target.name, content)
      return target
    },
  }
}

function refTo(name: string): FileRef {
  return { handle: name, name, folder: '' }
}

function askForFiles({ types, multiple = false }: PickOptions): Promise<File[]> {
  const accept = types.flatMap(({ extensions }) => extensions.map((extension) => `.${extension}`)).join()
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple })
  return new Promise((resolve) => {
    for (const event of ['change', 'cancel']) input.addEventListener(event, () => resolve([...(input.files ?? [])]))
    input.click()
  })
}

async function read(file: File): Promise<ChosenFile> {
  refuseOversized(file.name, file.size)
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} could not be read. Check that it is a file and that it is still there.`)
  })
  return { ...refTo(file.name), bytes: new Uint8Array(buffer), stamp: await stampOf(buffer) }
}

async function stampOf(buffer: ArrayBuffer): Promise<string> {
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest('SHA-256', buffer))))
}

function blobOf(content: FileContent): Blob {
  return new Blob([typeof content === 'string' ? content : content.slice()], { type: 'application/octet-stream' })
}

function download(name: string, content: FileContent): void {
  const href = URL.createObjectURL(blobOf(content))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}
