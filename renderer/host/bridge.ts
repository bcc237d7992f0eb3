import type {
  Chosen,
  ChosenFile,
  FileContent,
  FileRef,
  PickOptions,
  PrintDocument,
  SaveOptions,
  Submenu,
  Theme,
  WriteOutcome,
} from './types'

/** A port cannot cross the context bridge, so the preload posts it to its own window with this message. */
export const ENGINE_PORT_MESSAGE = 'frel-engine-port'

/** What the page may ask of Electron's main process. Each is an IPC channel of the same name. */
export interface Requests {
  pickFiles(options: PickOptions): Promise<Chosen>
  /** The files that the system has asked Frel to open since the last call. */
  takeLaunchFiles(): Promise<Chosen>
  readFile(handle: string): Promise<ChosenFile>
  readIncluded(handle: string, path: string): Promise<Uint8Array>
  pickTarget(options: SaveOptions): Promise<FileRef | undefined>
  writeFile(handle: string, content: FileContent, expectedStamp: string | undefined): Promise<WriteOutcome>
  print(document: PrintDocument): Promise<boolean>
  savePdf(document: PrintDocument, suggestedName: string): Promise<FileRef | undefined>
  setMenu(bar: Submenu[]): Promise<void>
  setTitle(title: string, edited: boolean): Promise<void>
  setTheme(theme: Theme): Promise<void>
  closeWindow(): Promise<void>
  /** The port follows as a window message. */
  connectEngine(): Promise<void>
}

/** What the preload exposes as `window.frel`. */
export interface Bridge extends Requests {
  isMac: boolean
  readDropped(files: File[]): Promise<Chosen>
  onLaunchFiles(listener: () => void): void
  onMenuCommand(listener: (id: string) => void): void
  onCloseRequest(listener: () => void): void
  onEngineLost(listener: () => void): void
}
