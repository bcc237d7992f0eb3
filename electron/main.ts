import { join } from 'node:path'
import { app, Menu } from 'electron'
import * as z from 'zod/mini'
import { filesNamedIn } from './launchFiles'
import { lockDownApp } from './lockdown'
import { openWorkbench } from './workbench'

const launchPaths = filesNamedIn(process.argv, process.cwd(), process.defaultApp === true)

// A second launch sends its paths as data, because Chromium may reorder and extend the argv that the first one is shown.
if (app.requestSingleInstanceLock({ paths: launchPaths })) start()
else app.quit()

function start(): void {
  let wake: (() => void) | undefined
  function open(paths: string[]): void {
    launchPaths.push(...paths)
    wake?.()
  }

  lockDownApp()
  Menu.setApplicationMenu(null)
  app.on('second-instance', (_event, _argv, _workingFolder, data) => {
    open(z.object({ paths: z.array(z.string()) }).safeParse(data).data?.paths ?? [])
  })
  // macOS only, and possibly before the app is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault()
    open([path])
  })
  // Without a listener Electron would quit at once; the workbench quits when its last save is on disk.
  app.on('window-all-closed', () => {})
  void app.whenReady().then(() => {
    wake = openWorkbench(join(app.getAppPath(), 'dist'), launchPaths)
  })
}
