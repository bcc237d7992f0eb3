import type { Requests } from '@/host/bridge'
import type { Chosen } from '@/host/types'

/** The page's requests, and two that only the preload makes. */
export interface Channels extends Requests {
  /** The preload takes the paths from real dropped files; the page cannot supply one. */
  readDroppedPaths(paths: string[]): Promise<Chosen>
  /** The page is alive and has been told that the user wants to close. */
  acknowledgeClose(): Promise<void>
}

/** What the main process announces. */
export type Notice = 'launchFiles' | 'menuCommand' | 'closeRequest' | 'engineLost' | 'enginePort'

/** Electron would prefix a thrown message with the channel's name, so a failure travels as data. */
export type Reply = { value: unknown } | { failure: string }
