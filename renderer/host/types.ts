import type { Engine } from './workers/types'

/** A file that the user chose. The page never names a path: it gives the handle back. */
export interface FileRef {
  /** Opaque. The same for the same file, also after a restart. */
  handle: string
  name: string
  /** The folder, to show to the user. Empty in a browser. */
  folder: string
}

export interface ChosenFile extends FileRef {
  bytes: Uint8Array
  /** Names the content that was read, so that a save can tell whether someone else has written since. */
  stamp: string
}

/** The chosen files that could be read, and a sentence for each that could not. Both empty when cancelled. */
export interface Chosen {
  files: ChosenFile[]
  failures: string[]
}

export interface FileType {
  name: string
  /** Without the dot. */
  extensions: string[]
}

export interface PickOptions {
  title: string
  types: FileType[]
  multiple?: boolean
}

export interface SaveOptions {
  title: string
  /** With its extension. Characters that a file name cannot hold are replaced. */
  suggestedName: string
  types: FileType[]
}

export type FileContent = Uint8Array | string

export type WriteOutcome = { status: 'written'; stamp: string } | { status: 'changed-elsewhere' }

/** A call that fails rejects with an Error whose message names the file and the remedy. */
export interface Files {
  pick(options: PickOptions): Promise<Chosen>
  /** The files of a `drop` event. Call it before any `await`. */
  fromDrop(transfer: DataTransfer): Promise<Chosen>
  /** Files from the command line, a second launch or the file manager. They wait for the first listener. */
  onOpen(listener: (chosen: Chosen) => void): Unsubscribe
  /** Reads a file that was chosen earlier. */
  read(handle: string): Promise<ChosenFile>
  /** Reads a file that a chosen XML file includes. `path` is relative to that file's folder and cannot leave it. */
  readIncluded(handle: string, path: string): Promise<Uint8Array>
  /** Asks where to save. Undefined when cancelled. */
  pickTarget(options: SaveOptions): Promise<FileRef | undefined>
  /** Replaces the file atomically, unless it no longer has the content that `expectedStamp` names. */
  write(handle: string, content: FileContent, expectedStamp?: string): Promise<WriteOutcome>
  /** Asks where, then writes there. Undefined when cancelled. */
  export(options: SaveOptions, content: FileContent): Promise<FileRef | undefined>
}

/** A self-contained page: no script runs and nothing is fetched. Its CSS `@page` rule gives the size and margins. */
export interface PrintDocument {
  html: string
  /**
   * HTML drawn in the top and bottom margins of each page of a PDF, with inline styles only (set a font size).
   * Elements of class `pageNumber`, `totalPages` and `title` are filled in.
   */
  header?: string
  footer?: string
}

export interface Printing {
  /** Opens the system's print dialog. False when cancelled. */
  print(document: PrintDocument): Promise<boolean>
  /** Asks where, then writes a PDF. Undefined when cancelled, and in a browser, which opens its print dialog instead. */
  savePdf(document: PrintDocument, suggestedName: string): Promise<FileRef | undefined>
}

export interface Clipboard {
  readText(): Promise<string>
  writeText(text: string): Promise<void>
  writeImage(png: Uint8Array): Promise<void>
}

export interface MenuCommand {
  type: 'command'
  id: string
  label: string
  /** Such as `Mod+Shift+S`, Mod being Ctrl or ⌘. The menu only shows it: the page handles the keys. */
  shortcut?: string
  enabled: boolean
  checked?: boolean
}

export interface Submenu {
  type: 'submenu'
  label: string
  items: MenuItem[]
}

/** Done by the system. Cut, copy and paste reach the page as its ordinary clipboard events. */
export type MenuRole =
  'cut' | 'copy' | 'paste' | 'selectAll' | 'zoomIn' | 'zoomOut' | 'resetZoom' | 'togglefullscreen' | 'quit'

export type MenuItem = MenuCommand | Submenu | { type: 'separator' } | { type: 'role'; role: MenuRole }

export interface Menus {
  /** False in a browser, where the page draws its own menu bar. */
  readonly native: boolean
  /** Cheap to call again: an equal menu is left alone. */
  set(bar: Submenu[]): void
  onCommand(listener: (id: string) => void): Unsubscribe
}

export type Theme = 'system' | 'light' | 'dark'

export interface AppWindow {
  setTitle(title: string, edited: boolean): void
  /** Themes the native menus and dialogs, and sets `prefers-color-scheme` where the host can. */
  setTheme(theme: Theme): void
  /** The guard is asked before the window closes, and keeps it open by answering false. */
  guardClose(guard: () => Promise<boolean>): Unsubscribe
}

export type Unsubscribe = () => void

/** All that the page can ask of the world outside it. */
export interface Host {
  readonly kind: 'electron' | 'browser'
  readonly isMac: boolean
  readonly version: string
  readonly files: Files
  readonly printing: Printing
  readonly clipboard: Clipboard
  readonly menus: Menus
  readonly window: AppWindow
  readonly engine: Engine
}
