import type { Clipboard } from './types'

/** The web clipboard serves both hosts; Electron's own has changed shape between the versions that Frel runs on. */
export const webClipboard: Clipboard = {
  readText: () => navigator.clipboard.readText(),
  writeText: (text) => navigator.clipboard.writeText(text),
  writeImage: (png) =>
    navigator.clipboard.write([new ClipboardItem({ 'image/png': new Blob([png.slice()], { type: 'image/png' }) })]),
}
