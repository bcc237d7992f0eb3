import { existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { app, dialog, type BrowserWindow } from 'electron'
import { extensionOf, safeFileName } from '@/host/fileNames'
import type { PickOptions, SaveOptions } from '@/host/types'

/** The native Open and Save dialogs, each starting in the folder last used. */
export class FileDialogs {
  private folder: string | undefined

  constructor(private readonly window: BrowserWindow) {}

  startNear(path: string | undefined): void {
    if (path) this.folder = dirname(path)
  }

  async askToOpen({ title, types, multiple }: PickOptions): Promise<string[]> {
    const { filePaths } = await dialog.showOpenDialog(this.window, {
      title,
      defaultPath: this.startFolder(),
      filters: types,
      properties: multiple ? ['openFile', 'multiSelections'] : ['openFile'],
    })
    this.startNear(filePaths[0])
    return filePaths
  }

  async askToSave({ title, suggestedName, types }: SaveOptions): Promise<string | undefined> {
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      title,
      defaultPath: join(this.startFolder(), safeFileName(suggestedName)),
      filters: types,
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    })
    if (canceled || !filePath) return undefined
    this.startNear(filePath)
    const extensions = types.flatMap((type) => type.extensions)
    if (extensions.length === 0 || extensions.includes(extensionOf(filePath))) return filePath
    // Linux dialogs add no extension, so they have not asked about replacing the file that has one.
    const completed = `${filePath}.${extensions[0]}`
    return !existsSync(completed) || (await this.mayReplace(completed)) ? completed : undefined
  }

  private startFolder(): string {
    return this.folder ?? app.getPath('documents')
  }

  private async mayReplace(path: string): Promise<boolean> {
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      message: `${basename(path)} already exists. Replace it?`,
      buttons: ['Replace', 'Cancel'],
      defaultId: 1,
      cancelId: 1,
    })
    return response === 0
  }
}
