import { drawingToSvg, type Drawing, type Overlay } from '@engine'
import { exportPicture } from '@/controls'
import { host } from '@/host'
import { notify } from '@/store'

export interface Picture {
  drawing: Drawing
  title: string
  overlay?: Overlay
}

const PNG_SCALE = 2
const LONGEST_PNG_SIDE = 16_000
const MOST_PNG_PIXELS = 64e6
const LEAST_PNG_SCALE = 0.5

function svgOf({ drawing, title, overlay }: Picture): string {
  return drawingToSvg(drawing, title, overlay)
}

async function pngOf(picture: Picture): Promise<Uint8Array> {
  const { width, height } = picture.drawing
  const scale = Math.min(
    PNG_SCALE,
    LONGEST_PNG_SIDE / Math.max(width, height),
    Math.sqrt(MOST_PNG_PIXELS / (width * height)),
  )
  if (scale < LEAST_PNG_SCALE) {
    throw new Error(
      `${picture.title} is ${width} by ${height} pixels, too large for a readable PNG; save it as SVG, or fold some branches.`,
    )
  }
  const image = new Image()
  image.src = URL.createObjectURL(new Blob([svgOf(picture)], { type: 'image/svg+xml' }))
  await image.decode().finally(() => URL.revokeObjectURL(image.src))
  const canvas = new OffscreenCanvas(Math.round(width * scale), Math.round(height * scale))
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height)
  return new Uint8Array(await (await canvas.convertToBlob({ type: 'image/png' })).arrayBuffer())
}

export async function copyPicture(picture: Picture): Promise<void> {
  await host.clipboard.writeImage(await pngOf(picture))
  notify('The diagram is on the clipboard, as a picture.', 'success')
}

export async function savePicture(picture: Picture, extension: 'svg' | 'png'): Promise<void> {
  const content = extension === 'svg' ? svgOf(picture) : await pngOf(picture)
  await exportPicture('Save diagram', picture.title, extension, content)
}
