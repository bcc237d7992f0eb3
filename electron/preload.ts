import { contextBridge, ipcRenderer, webUtils } from 'electron'
import type { Bridge } from '@/host/bridge'
import type { Channels, Notice, Reply } from './channels'
import { forwardEnginePort } from './forwardEnginePort'

function request<Name extends keyof Channels>(name: Name): Channels[Name] {
  const invoke = async (...args: unknown[]): Promise<unknown> => {
    const reply: Reply = await ipcRenderer.invoke(name, ...args)
    if ('failure' in reply) throw new Error(reply.failure)
    return reply.value
  }
  return invoke as Channels[Name]
}

/** The event object stays here: it would hand `ipcRenderer` to the page. */
function notice(name: Notice): (listener: (payload: string) => void) => void {
  return (listener) => void ipcRenderer.on(name, (_event, payload: string) => listener(payload))
}

/** Empty for a File that a script made. */
function pathOf(file: File): string {
  if (webUtils) return webUtils.getPathForFile(file)
  // Before Electron 29. The getter is called directly, so that it throws for an object that merely has a `path`.
  return Reflect.get(File.prototype, 'path', file) as string
}

const bridge: Bridge = {
  isMac: process.platform === 'darwin',
  pickFiles: request('pickFiles'),
  takeLaunchFiles: request('takeLaunchFiles'),
  readDropped: async (files) => request('readDroppedPaths')(Array.from(files, pathOf).filter(Boolean)),
  readFile: request('readFile'),
  readIncluded: request('readIncluded'),
  pickTarget: request('pickTarget'),
  writeFile: request('writeFile'),
  print: request('print'),
  savePdf: request('savePdf'),
  setMenu: request('setMenu'),
  setTitle: request('setTitle'),
  setTheme: request('setTheme'),
  closeWindow: request('closeWindow'),
  connectEngine: request('connectEngine'),
  onLaunchFiles: notice('launchFiles'),
  onMenuCommand: notice('menuCommand'),
  onEngineLost: notice('engineLost'),
  onCloseRequest: (listener) =>
    notice('closeRequest')(() => {
      void request('acknowledgeClose')()
      listener()
    }),
}

contextBridge.exposeInMainWorld('frel', bridge)
forwardEnginePort()
