import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { isInside } from './files/paths'

const MEDIA_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff2', 'font/woff2'],
])

export interface Resource {
  body: Uint8Array<ArrayBuffer> | string
  mediaType: string
}

/** The file that a URL's path names inside the folder, and nothing outside it. */
export async function readBundled(folder: string, urlPath: string): Promise<Resource | undefined> {
  try {
    const path = join(folder, decodeURIComponent(urlPath))
    const mediaType = MEDIA_TYPES.get(extname(path))
    return mediaType && isInside(folder, path) ? { body: await readFile(path), mediaType } : undefined
  } catch {
    return undefined
  }
}
