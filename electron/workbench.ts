import { join } from 'node:path'
import { app, Menu, nativeTheme } from 'electron'
import { ChosenFiles } from './files/chosenFiles'
import { FileDialogs } from './files/fileDialogs'
import { Grants } from './files/grants'
import { announce, serveRequests } from './ipc'
import { menuTemplate } from './menu'
import { EngineWindow } from './windows/engineWindow'
import { Printer } from './windows/printer'
import { WorkbenchWindow } from './windows/workbenchWindow'

const PDF = { name: 'PDF document', extensions: ['pdf'] }

/**
 * Opens the window and answers its requests. The page takes its files from `launchPaths` when it is ready for them.
 * Returns the function that brings it forward and tells it that there are more.
 */
export function openWorkbench(distFolder: string, launchPaths: string[]): () => void {
  const workbench = new WorkbenchWindow(distFolder)
  const { window } = workbench
  const page = window.webContents
  const files = new ChosenFiles(new Grants(join(app.getPath('userData'), 'grants.json')))
  const dialogs = new FileDialogs(window)
  const engine = new EngineWindow(distFolder, page)
  const printer = new Printer()

  const open: ChosenFiles['open'] = (paths) => {
    dialogs.startNear(paths[0])
    return files.open(paths)
  }

  serveRequests(page, {
    pickFiles: async (options) => open(await dialogs.askToOpen(options)),
    takeLaunchFiles: () => open(launchPaths.splice(0)),
    readDroppedPaths: open,
    readFile: (handle) => files.read(handle),
    readIncluded: (handle, path) => files.readIncluded(handle, path),
    writeFile: (handle, content, expectedStamp) => files.write(handle, content, expectedStamp),
    async pickTarget(options) {
      const path = await dialogs.askToSave(options)
      return path ? files.target(path) : undefined
    },
    print: (document) => printer.toPaper(document),
    async savePdf(document, suggestedName) {
      const path = await dialogs.askToSave({ title: 'Save as PDF', suggestedName, types: [PDF] })
      const target = path ? await files.target(path) : undefined
      if (target) await files.write(target.handle, await printer.toPdf(document))
      return target
    },
    async setMenu(bar) {
      const template = menuTemplate(bar, (id) => announce(page, 'menuCommand', id), process.platform === 'darwin')
      Menu.setApplicationMenu(Menu.buildFromTemplate(template))
    },
    async setTitle(title, edited) {
      window.setTitle(title)
      window.setDocumentEdited(edited)
    },
    async setTheme(theme) {
      nativeTheme.themeSource = theme
    },
    acknowledgeClose: async () => workbench.pageAnswered(),
    closeWindow: () => workbench.close(),
    connectEngine: () => engine.connect(),
  })

  // Hidden windows would keep the app alive, so it ends with this one.
  window.on('closed', () => {
    engine.close()
    void files.settled().then(() => app.quit())
  })
  workbench.load()

  return () => {
    if (window.isDestroyed()) return
    workbench.bringForward()
    announce(page, 'launchFiles')
  }
}
