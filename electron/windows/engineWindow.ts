import { constants, setPriority } from 'node:os'
import { join } from 'node:path'
import { BrowserWindow, MessageChannelMain, session, type WebContents } from 'electron'
import { readBundled } from '../bundle'
import type { Notice } from '../channels'
import { announce } from '../ipc'
import { confine, SANDBOXED } from '../lockdown'
import { SITES, urlOf } from '../sites'

/** On few cores, busy workers would otherwise hold up the frame that shows an edit. */
function yieldToTheWorkbench(host: WebContents): void {
  const processId = host.getOSProcessId()
  try {
    // 0 would mean this process.
    if (processId > 0) setPriority(processId, constants.priority.PRIORITY_BELOW_NORMAL)
  } catch {
    // The system may refuse, and the engine then runs at the usual priority.
  }
}

/** The hidden window whose workers compute. A utilityProcess would have no OS sandbox. */
export class EngineWindow {
  private window: BrowserWindow | undefined
  /** In memory, and apart from the workbench's: the engine cannot see stored projects. */
  private readonly session = session.fromPartition('engine')

  constructor(
    private readonly distFolder: string,
    private readonly workbench: WebContents,
  ) {
    confine(this.session, SITES.engine, (path) => readBundled(join(distFolder, 'renderer'), path))
  }

  /** Opens a fresh host, ending the workers of any earlier one, and joins it to the workbench by a port. */
  async connect(): Promise<void> {
    this.close()
    const preload = join(this.distFolder, 'desktop/enginePreload.cjs')
    const window = new BrowserWindow({
      show: false,
      webPreferences: { ...SANDBOXED, session: this.session, preload, backgroundThrottling: false },
    })
    this.window = window
    const reportLoss = (): void => {
      if (this.window !== window) return
      this.close()
      announce(this.workbench, 'engineLost')
    }
    window.on('closed', reportLoss)
    // Destroying a window from inside this event crashes Electron.
    window.webContents.on('render-process-gone', () => setImmediate(reportLoss))
    // Before the page starts its workers: on Linux a thread takes its priority from the one that starts it.
    window.webContents.once('did-navigate', () => yieldToTheWorkbench(window.webContents))
    await window.loadURL(urlOf(SITES.engine, 'host/workers/host.html')).catch(reportLoss)
    if (this.window !== window) return
    const { port1, port2 } = new MessageChannelMain()
    window.webContents.postMessage('enginePort' satisfies Notice, null, [port1])
    this.workbench.postMessage('enginePort' satisfies Notice, null, [port2])
  }

  close(): void {
    const { window } = this
    this.window = undefined
    if (window && !window.isDestroyed()) window.destroy()
  }
}
