import { join } from 'node:path'
import { app, BrowserWindow, dialog, nativeTheme, screen, session, type Rectangle } from 'electron'
import * as z from 'zod/mini'
import { readBundled } from '../bundle'
import { SettingsFile } from '../files/settingsFile'
import { announce } from '../ipc'
import { confine, SANDBOXED } from '../lockdown'
import { SITES, urlOf } from '../sites'

const FIRST_SIZE = { width: 1440, height: 900 }
const SILENCE_BEFORE_ASKING_MS = 5000

const appearance = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() }),
  maximized: z.boolean(),
  theme: z.enum(['system', 'light', 'dark']),
})

/** The one visible window. It reopens as it was left, and closes only once its page agrees. */
export class WorkbenchWindow {
  readonly window: BrowserWindow
  private readonly settings = new SettingsFile(join(app.getPath('userData'), 'window.json'), appearance)
  private silence: NodeJS.Timeout | undefined

  constructor(distFolder: string) {
    confine(session.defaultSession, SITES.workbench, (path) => readBundled(join(distFolder, 'renderer'), path))
    const last = this.settings.read()
    nativeTheme.themeSource = last?.theme ?? 'system'
    this.window = new BrowserWindow({
      ...(last && isOnScreen(last.bounds) ? last.bounds : firstSize()),
      minWidth: 900,
      minHeight: 560,
      title: app.name,
      icon: join(distFolder, 'desktop/icon.png'),
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#16191d' : '#ffffff',
      // Autosave runs on a timer, which must not slow down while the window is hidden.
      webPreferences: { ...SANDBOXED, preload: join(distFolder, 'desktop/preload.cjs'), backgroundThrottling: false },
    })
    if (last?.maximized) this.window.maximize()
    this.window.on('page-title-updated', (event) => event.preventDefault())
    this.window.on('close', (event) => {
      event.preventDefault()
      this.askPageToClose()
    })
    this.window.webContents.on('render-process-gone', () => setImmediate(() => void this.offerReload()))
  }

  load(): void {
    // A failed load ends in `render-process-gone`, or in a page that can still be closed.
    this.window.loadURL(urlOf(SITES.workbench, 'index.html')).catch(() => {})
  }

  bringForward(): void {
    if (this.window.isMinimized()) this.window.restore()
    this.window.focus()
  }

  pageAnswered(): void {
    clearTimeout(this.silence)
    this.silence = undefined
  }

  async close(): Promise<void> {
    const { window } = this
    this.pageAnswered()
    if (window.isDestroyed()) return
    window.webContents.session.flushStorageData()
    await this.settings.write({
      bounds: window.getNormalBounds(),
      maximized: window.isMaximized(),
      theme: nativeTheme.themeSource,
    })
    if (!window.isDestroyed()) window.destroy()
  }

  private askPageToClose(): void {
    const page = this.window.webContents
    if (page.isCrashed() || page.isLoadingMainFrame()) return void this.close()
    announce(page, 'closeRequest')
    this.silence ??= setTimeout(async () => {
      const giveUp = await this.ask('Frel is not responding.', ['Close anyway', 'Wait'])
      if (giveUp) await this.close()
      else this.pageAnswered()
    }, SILENCE_BEFORE_ASKING_MS)
  }

  private async offerReload(): Promise<void> {
    if (this.window.isDestroyed()) return
    if (await this.ask('Frel’s window stopped unexpectedly.', ['Reopen', 'Quit'])) this.load()
    else await this.close()
  }

  /** Whether the user took the first of the two choices. */
  private async ask(message: string, buttons: [string, string]): Promise<boolean> {
    const detail = 'Your project is stored as you edit it, and will be offered when Frel opens again.'
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      message,
      detail,
      buttons,
      cancelId: 1,
    })
    return response === 0
  }
}

function firstSize(): { width: number; height: number } {
  const { width, height } = screen.getPrimaryDisplay().workAreaSize
  return { width: Math.min(FIRST_SIZE.width, width), height: Math.min(FIRST_SIZE.height, height) }
}

/** False when the monitor that the window was on has been unplugged. */
function isOnScreen(bounds: Rectangle): boolean {
  const area = screen.getDisplayMatching(bounds).workArea
  const [x, y] = [bounds.x + bounds.width / 2, bounds.y + bounds.height / 2]
  return x >= area.x && x <= area.x + area.width && y >= area.y && y <= area.y + area.height
}
