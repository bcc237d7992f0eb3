import { ipcRenderer } from 'electron'
import { ENGINE_PORT_MESSAGE } from '@/host/bridge'
import type { Notice } from './channels'

export function forwardEnginePort(): void {
  ipcRenderer.on('enginePort' satisfies Notice, ({ ports }) => window.postMessage(ENGINE_PORT_MESSAGE, '/', ports))
}
