import { Copy, Maximize, ZoomIn, ZoomOut } from '@lucide/vue'
import type { Command } from '@/store'
import { copyPicture, savePicture, type Picture } from './pictures'
import type { Camera } from './useCamera'

const ZOOM_STEP = 1.25

/** For a context menu. */
export const PICTURE_COMMANDS = ['diagram.copy', 'diagram.saveSvg', 'diagram.savePng']

export function canvasCommands(camera: Camera, picture: () => Picture): Command[] {
  const view = { name: 'View', group: 30 } as const
  const file = { name: 'File', group: 45, submenu: 'Diagram' } as const
  return [
    {
      id: 'diagram.zoomIn',
      label: 'Zoom diagram in',
      icon: ZoomIn,
      shortcut: 'Plus',
      menu: view,
      run: () => camera.zoomBy(ZOOM_STEP),
    },
    {
      id: 'diagram.zoomOut',
      label: 'Zoom diagram out',
      icon: ZoomOut,
      shortcut: '-',
      menu: view,
      run: () => camera.zoomBy(1 / ZOOM_STEP),
    },
    { id: 'diagram.fit', label: 'Fit diagram', icon: Maximize, shortcut: '0', menu: view, run: camera.fit },
    { id: 'diagram.copy', label: 'Copy diagram as picture', icon: Copy, menu: file, run: () => copyPicture(picture()) },
    { id: 'diagram.saveSvg', label: 'Save diagram as SVG…', menu: file, run: () => savePicture(picture(), 'svg') },
    { id: 'diagram.savePng', label: 'Save diagram as PNG…', menu: file, run: () => savePicture(picture(), 'png') },
  ]
}
