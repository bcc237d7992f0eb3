import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join, resolve } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import type { MenuItem } from 'electron'
import { _electron, type ElectronApplication, type Page } from 'playwright-core'
import { electronForTests } from '../../../scripts/setup/electron.mjs'
import { ROOT, sandboxFlags } from '../../../scripts/setup/shell.mjs'
import { startDisplay, type Display } from './display'

export const TIMEOUT_MS = 60_000

/** The answers that the native dialogs will give, kept in the main process. */
interface Answers {
  open: string[][]
  save: (string | undefined)[]
  message: string[]
}
type Main = typeof globalThis & { answers: Answers }

export interface LaunchOptions {
  /** Paths for the command line. */
  files?: string[]
  /** Further switches for Electron. */
  switches?: string[]
}

export async function until<Value>(what: string, look: () => Value | Promise<Value>): Promise<NonNullable<Value>> {
  for (const deadline = Date.now() + TIMEOUT_MS; Date.now() < deadline; await delay(50)) {
    const found = await look()
    if (found) return found
  }
  throw new Error(`Timed out waiting for ${what}.`)
}

/** The built app on real Electron, with a profile and a scratch folder of its own. */
export class Frel {
  app!: ElectronApplication
  page!: Page
  /** Console errors and uncaught exceptions. `stop` fails if any are left here. */
  readonly errors: string[] = []
  private readonly home = mkdtempSync(join(tmpdir(), 'frel-test-'))
  readonly profile = join(this.home, 'profile')
  /** For the test's own files. */
  readonly folder = join(this.home, 'files')
  private exited: Promise<unknown> | undefined

  constructor(readonly display: Display) {
    mkdirSync(this.folder)
  }

  /** The arguments that start the app on this profile. */
  commandLine({ files = [], switches = [] }: LaunchOptions = {}): string[] {
    return [...sandboxFlags(), '--disable-gpu', `--user-data-dir=${this.profile}`, ...switches, ROOT, ...files]
  }

  /** Starts the app, or starts it again on the same profile after `quit` or `kill`. */
  async start(options?: LaunchOptions): Promise<void> {
    this.app = await _electron.launch({
      executablePath: electronForTests(),
      args: this.commandLine(options),
      env: this.display.env,
      colorScheme: null,
      timeout: 2 * TIMEOUT_MS,
    })
    this.exited = once(this.app.process(), 'exit')
    const context = this.app.context()
    context.setDefaultTimeout(TIMEOUT_MS)
    context.on('weberror', (error) => this.errors.push(error.error().stack ?? error.error().message))
    context.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()))
    this.page = await this.windowAt('frel://app/')
    await this.page.waitForLoadState()
    await this.replaceNativeDialogs()
    await this.resize(1280, 720)
  }

  windowAt(url: string): Promise<Page> {
    return until(url, () => this.app.windows().find((page) => page.url().startsWith(url)))
  }

  processIdOf(url: string): Promise<number> {
    return this.app.evaluate(
      ({ webContents }, url) =>
        webContents
          .getAllWebContents()
          .find((page) => page.getURL().startsWith(url))!
          .getOSProcessId(),
      url,
    )
  }

  /** Sets the size of the page, which on Linux and Windows lies below the menu bar. */
  async resize(width: number, height: number): Promise<void> {
    await until('the menu bar', () => this.app.evaluate(({ Menu }) => Menu.getApplicationMenu() !== null))
    await this.app.evaluate(
      ({ BrowserWindow }, size) => {
        const window = BrowserWindow.getAllWindows().find(({ webContents }) => webContents.getURL().includes('//app/'))
        window!.setContentSize(size.width, size.height)
      },
      { width, height },
    )
  }

  /** Writes a file into the scratch folder and returns its path. An object is written as JSON. */
  write(name: string, content: string | Uint8Array | object): string {
    const path = join(this.folder, name)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(
      path,
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    )
    return path
  }

  /** Opens files as the file manager would. For a .frel, waits until the window's title names it. */
  async open(...paths: string[]): Promise<void> {
    await this.handOver(...paths)
    if (paths[0].endsWith('.frel'))
      await until(paths[0], async () => (await this.page.title()).includes(basename(paths[0])))
  }

  /** As `open`, without waiting: for a file that will be refused or will raise a question. */
  async handOver(...paths: string[]): Promise<void> {
    await this.app.evaluate(
      ({ app }, paths) => void app.emit('second-instance', {}, [], '', { paths }),
      paths.map((path) => resolve(path)),
    )
  }

  /** Drags real files onto the middle of the window. */
  async drop(...paths: string[]): Promise<void> {
    const session = await this.app.context().newCDPSession(this.page)
    const data = { items: [], files: paths.map((path) => resolve(path)), dragOperationsMask: 1 }
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', { type, x: 640, y: 360, data })
    }
    await session.detach()
  }

  /** What the next Open dialog will answer. A dialog with no answer waiting is cancelled. */
  async answerOpen(...paths: string[]): Promise<void> {
    const absolute = paths.map((path) => resolve(path))
    await this.app.evaluate((_electron, paths) => (globalThis as Main).answers.open.push(paths), absolute)
  }

  /** Makes the next Save dialog choose this name in the scratch folder, or this absolute path. Returns the path. */
  async answerSave(name: string): Promise<string> {
    const path = resolve(this.folder, name)
    await this.app.evaluate((_electron, path) => (globalThis as Main).answers.save.push(path), path)
    return path
  }

  /** The button that the next native message box will be answered with. */
  async answerMessage(button: string): Promise<void> {
    await this.app.evaluate((_electron, button) => (globalThis as Main).answers.message.push(button), button)
  }

  /** Clicks a native menu item, by its command's id or its label (a closing … may be left out), once it is enabled. */
  async menu(name: string): Promise<void> {
    await until(`the menu item "${name}" to be enabled`, () =>
      this.app.evaluate(({ Menu }, name) => {
        const items: MenuItem[] = [...(Menu.getApplicationMenu()?.items ?? [])]
        for (const item of items) items.push(...(item.submenu?.items ?? []))
        const found = items.find(
          ({ id, label, enabled, submenu }) =>
            enabled && !submenu && [id, label, label.replace(/…$/, '')].includes(name),
        )
        found?.click()
        return found !== undefined
      }, name),
    )
  }

  /** Acts as the system's light or dark setting, which the workbench follows by default. */
  async setTheme(colorScheme: 'light' | 'dark'): Promise<void> {
    await this.page.emulateMedia({ colorScheme })
  }

  clipboardText(): Promise<string> {
    return this.app.evaluate(({ clipboard }) => clipboard.readText())
  }

  async setClipboardText(text: string): Promise<void> {
    await this.app.evaluate(({ clipboard }, text) => clipboard.writeText(text), text)
  }

  async screenshot(path: string): Promise<void> {
    await this.page.screenshot({ path, animations: 'disabled' })
  }

  /** Presses the window's close button. The app may ask about unsaved changes. */
  async requestClose(): Promise<void> {
    await this.app.evaluate(({ BrowserWindow }) => {
      const window = BrowserWindow.getAllWindows().find(({ webContents }) => webContents.getURL().includes('//app/'))
      setImmediate(() => window!.close())
    })
  }

  async ended(): Promise<void> {
    await this.exited
    this.exited = undefined
  }

  /** Waits for the exit that a click causes. The window may be gone before Playwright has finished clicking. */
  async lastClick(clicking: Promise<void>): Promise<void> {
    await clicking.catch((thrown: Error) => (/closed/.test(thrown.message) ? undefined : Promise.reject(thrown)))
    await this.ended()
  }

  /** Closes the app as a user does. It must have no unsaved changes. */
  async quit(): Promise<void> {
    await this.requestClose()
    await this.ended()
  }

  /** Ends every process of the app at once, as a power cut would. */
  async kill(): Promise<void> {
    const child = this.exited && this.app.process()
    if (child && child.exitCode === null && child.signalCode === null) {
      // Playwright starts the app as the leader of a process group.
      if (process.platform === 'win32') await this.app.evaluate(({ app }) => app.exit()).catch(() => {})
      else process.kill(-child.pid!, 'SIGKILL')
    }
    await this.ended()
  }

  /** Ends the app, removes its files, and fails if it logged an error. */
  async stop(): Promise<void> {
    const errors = [...this.errors]
    await this.kill()
    this.display.stop()
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 })
    if (errors.length > 0) throw new Error(`The app logged errors:\n${errors.join('\n')}`)
  }

  private async replaceNativeDialogs(): Promise<void> {
    await this.app.evaluate(({ dialog }) => {
      const answers: Answers = ((globalThis as Main).answers = { open: [], save: [], message: [] })
      Object.assign(dialog, {
        async showOpenDialog() {
          const filePaths = answers.open.shift() ?? []
          return { canceled: filePaths.length === 0, filePaths }
        },
        async showSaveDialog() {
          const filePath = answers.save.shift()
          return { canceled: !filePath, filePath }
        },
        async showMessageBox(_window: unknown, { buttons, cancelId }: { buttons: string[]; cancelId: number }) {
          const button = answers.message.shift()
          return { response: button ? buttons.indexOf(button) : cancelId }
        },
      })
    })
  }
}

/** Starts the app that `npm run build` left in dist/. Call `stop` when done. */
export async function launchFrel(options?: LaunchOptions): Promise<Frel> {
  const frel = new Frel(await startDisplay())
  try {
    await frel.start(options)
  } catch (thrown) {
    await frel.stop()
    throw thrown
  }
  return frel
}

/** Runs the steps against a fresh app, and stops it whatever happens. */
export async function withFrel(steps: (frel: Frel) => Promise<void>, options?: LaunchOptions): Promise<void> {
  const frel = await launchFrel(options)
  try {
    await steps(frel)
  } catch (thrown) {
    const picture = join(ROOT, 'test-results', `failure-${Date.now()}.png`)
    await frel.page.screenshot({ path: picture, timeout: 10_000 }).then(
      () => console.error(`The window at the failure: ${picture}`),
      () => {},
    )
    await frel.stop().catch((errors: Error) => console.error(errors.message))
    throw thrown
  }
  await frel.stop()
}
