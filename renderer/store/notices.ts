import { shallowRef } from 'vue'

export interface Notice {
  message: string
  tone: 'info' | 'success' | 'warning' | 'error'
  action?: { label: string; run: () => unknown }
}

const MOST_SHOWN = 4
const SHOWN_FOR_MS = { info: 5000, success: 4000, warning: 12_000 }

export const notices = shallowRef<(Notice & { key: number })[]>([])
let lastKey = 0

export function dismiss(key: number): void {
  notices.value = notices.value.filter((notice) => notice.key !== key)
}

/** Shows a toast, and gives the function that takes it away. An error stays until it is dismissed. */
export function notify(message: string, tone: Notice['tone'] = 'info', action?: Notice['action']): () => void {
  const key = ++lastKey
  const others = notices.value.filter((notice) => notice.message !== message)
  notices.value = [...others, { key, message, tone, action }].slice(-MOST_SHOWN)
  if (tone !== 'error') setTimeout(() => dismiss(key), SHOWN_FOR_MS[tone])
  return () => dismiss(key)
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown)
}

export function notifyFailure(thrown: unknown): void {
  notify(messageOf(thrown), 'error')
}
