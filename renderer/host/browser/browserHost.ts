import { FREL_VERSION } from '@engine'
import { webClipboard } from '../clipboard'
import { startEngine } from '../workers/pool'
import { spawnWorker } from '../workers/spawn'
import type { AppWindow, Host, PrintDocument } from '../types'
import { browserFiles } from './browserFiles'

/** The workbench in a plain browser tab, for machines where Electron cannot be downloaded. */
export function browserHost(): Host {
  return {
    kind: 'browser',
    isMac: navigator.userAgent.includes('Mac OS'),
    version: FREL_VERSION,
    files: browserFiles(),
    printing: { print, savePdf: (document) => print(document).then(() => undefined) },
    clipboard: webClipboard,
    menus: { native: false, set() {}, onCommand: () => () => {} },
    window: tabWindow(),
    engine: startEngine((onDeath) => {
      const { port1, port2 } = new MessageChannel()
      return { port: port1, terminate: spawnWorker(port2, onDeath) }
    }),
  }
}

/** A tab cannot wait for a guard's answer; all it can do is have the browser ask about unsaved changes. */
function tabWindow(): AppWindow {
  let unsaved = false
  window.addEventListener('beforeunload', (event) => {
    if (unsaved) event.preventDefault()
  })
  return {
    setTitle(title, edited) {
      document.title = title
      unsaved = edited
    },
    setTheme() {},
    guardClose: () => () => {},
  }
}

async function print({ html }: PrintDocument): Promise<boolean> {
  const frame = document.createElement('iframe')
  frame.setAttribute('sandbox', 'allow-same-origin allow-modals')
  frame.style.cssText = 'position: fixed; width: 0; height: 0; border: 0'
  frame.srcdoc = html
  await new Promise((resolve) => {
    frame.onload = resolve
    document.body.append(frame)
  })
  await frame.contentDocument?.fonts.ready
  frame.contentWindow?.addEventListener('afterprint', () => setTimeout(() => frame.remove()))
  frame.contentWindow?.print()
  return true
}
