import { FREL_VERSION } from '@engine'
import type { Bridge } from './bridge'
import { webClipboard } from './clipboard'
import { startEngine } from './workers/pool'
import { remoteWorkers } from './workers/remoteWorkers'
import type { AppWindow, Chosen, Files, Host, Menus, Unsubscribe } from './types'

export function electronHost(bridge: Bridge): Host {
  return {
    kind: 'electron',
    isMac: bridge.isMac,
    version: FREL_VERSION,
    files: files(bridge),
    printing: { print: bridge.print, savePdf: bridge.savePdf },
    clipboard: webClipboard,
    menus: menus(bridge),
    window: appWindow(bridge),
    engine: startEngine(remoteWorkers(bridge)),
  }
}

function subscribe<Listener>(listeners: Set<Listener>, listener: Listener): Unsubscribe {
  listeners.add(listener)
  return () => void listeners.delete(listener)
}

function files(bridge: Bridge): Files {
  const listeners = new Set<(chosen: Chosen) => void>()
  async function deliver(): Promise<void> {
    if (listeners.size === 0) return
    const chosen = await bridge.takeLaunchFiles()
    if (chosen.files.length + chosen.failures.length > 0) listeners.forEach((listener) => listener(chosen))
  }
  bridge.onLaunchFiles(deliver)
  return {
    pick: bridge.pickFiles,
    fromDrop: (transfer) => bridge.readDropped([...transfer.files]),
    onOpen(listener) {
      const unsubscribe = subscribe(listeners, listener)
      void deliver()
      return unsubscribe
    },
    read: bridge.readFile,
    readIncluded: bridge.readIncluded,
    pickTarget: bridge.pickTarget,
    write: bridge.writeFile,
    async export(options, content) {
      const target = await bridge.pickTarget(options)
      if (target) await bridge.writeFile(target.handle, content, undefined)
      return target
    },
  }
}

function menus(bridge: Bridge): Menus {
  const listeners = new Set<(id: string) => void>()
  let shown = ''
  bridge.onMenuCommand((id) => listeners.forEach((listener) => listener(id)))
  return {
    native: true,
    set(bar) {
      const text = JSON.stringify(bar)
      if (text === shown) return
      shown = text
      void bridge.setMenu(JSON.parse(text))
    },
    onCommand: (listener) => subscribe(listeners, listener),
  }
}

function appWindow(bridge: Bridge): AppWindow {
  const guards = new Set<() => Promise<boolean>>()
  let asking = false
  bridge.onCloseRequest(async () => {
    if (asking) return
    asking = true
    try {
      for (const guard of guards) if (!(await guard())) return
      await bridge.closeWindow()
    } finally {
      asking = false
    }
  })
  return {
    setTitle(title, edited) {
      document.title = title
      void bridge.setTitle(title, edited)
    },
    setTheme: (theme) => void bridge.setTheme(theme),
    guardClose: (guard) => subscribe(guards, guard),
  }
}
