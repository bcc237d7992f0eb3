import { nextTick, shallowRef, type Component } from 'vue'
import AskDialog from '@/controls/AskDialog.vue'
import PromptDialog from '@/controls/PromptDialog.vue'
import { focusTab } from '@/shell/regions'

interface OpenDialog {
  key: number
  component: Component
  props: object
  close: (answer?: unknown) => void
}

export interface Question<Answer extends string> {
  title: string
  message: string
  /** Listed under the message. */
  details?: string[]
  /** From left to right. Escape answers undefined. */
  buttons: { label: string; answer: Answer; tone?: 'primary' | 'danger' }[]
}

export interface TextQuestion {
  title: string
  label: string
  value?: string
  hint?: string
  action?: string
  /** Says what is wrong with the text, if anything is. */
  check?: (text: string) => string | undefined
}

export const dialogs = shallowRef<OpenDialog[]>([])
let lastKey = 0

/** Shows a component that wraps an `AppDialog` and emits `close`, with its answer unless it was cancelled. */
export function openDialog<Answer = void>(component: Component, props: object = {}): Promise<Answer | undefined> {
  const key = ++lastKey
  const opener = document.activeElement
  return new Promise((resolve) => {
    // The focus goes back before the answer is given, so that what follows may move it.
    const close = async (answer?: unknown): Promise<void> => {
      dialogs.value = dialogs.value.filter((dialog) => dialog.key !== key)
      await nextTick()
      const isFocusable = opener instanceof HTMLElement || opener instanceof SVGElement
      if (isFocusable && document.activeElement === document.body) {
        if (opener.isConnected) opener.focus({ preventScroll: true })
        else focusTab()
      }
      resolve(answer as Answer | undefined)
    }
    dialogs.value = [...dialogs.value, { key, component, props, close }]
  })
}

export function ask<Answer extends string>(question: Question<Answer>): Promise<Answer | undefined> {
  return openDialog<Answer>(AskDialog, question)
}

export async function confirmAction({
  action,
  danger,
  ...text
}: Omit<Question<string>, 'buttons'> & { action: string; danger?: boolean }): Promise<boolean> {
  const buttons: Question<'yes' | 'no'>['buttons'] = [
    { label: 'Cancel', answer: 'no' },
    { label: action, answer: 'yes', tone: danger ? 'danger' : 'primary' },
  ]
  return (await ask({ ...text, buttons })) === 'yes'
}

export function promptText(question: TextQuestion): Promise<string | undefined> {
  return openDialog<string>(PromptDialog, question)
}
