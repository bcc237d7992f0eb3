import { ipcMain, type IpcMainInvokeEvent, type WebContents } from 'electron'
import * as z from 'zod/mini'
import type { MenuItem, Submenu } from '@/host/types'
import type { Channels, Notice, Reply } from './channels'
import { isAt, SITES } from './sites'

const text = z.string()
const types = z.array(z.object({ name: text, extensions: z.array(text.check(z.regex(/^(\w+|\*)$/))) }))
const printDocument = z.object({ html: text, header: z.optional(text), footer: z.optional(text) })
const menuItem: z.ZodMiniType<MenuItem> = z.union([
  z.object({
    type: z.literal('command'),
    id: text,
    label: text,
    shortcut: z.optional(text),
    enabled: z.boolean(),
    checked: z.optional(z.boolean()),
  }),
  z.object({ type: z.literal('separator') }),
  z.object({
    type: z.literal('role'),
    role: z.enum(['cut', 'copy', 'paste', 'selectAll', 'zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen', 'quit']),
  }),
  z.lazy(() => submenu),
])
const submenu: z.ZodMiniType<Submenu> = z.object({ type: z.literal('submenu'), label: text, items: z.array(menuItem) })

const ARGUMENTS: { [Name in keyof Channels]: z.ZodMiniType } = {
  pickFiles: z.tuple([z.object({ title: text, types, multiple: z.optional(z.boolean()) })]),
  takeLaunchFiles: z.tuple([]),
  readDroppedPaths: z.tuple([z.array(text)]),
  readFile: z.tuple([text]),
  readIncluded: z.tuple([text, text]),
  pickTarget: z.tuple([z.object({ title: text, suggestedName: text, types })]),
  writeFile: z.tuple([text, z.union([text, z.instanceof(Uint8Array)]), z.optional(text)]),
  print: z.tuple([printDocument]),
  savePdf: z.tuple([printDocument, text]),
  setMenu: z.tuple([z.array(submenu)]),
  setTitle: z.tuple([text, z.boolean()]),
  setTheme: z.tuple([z.enum(['system', 'light', 'dark'])]),
  acknowledgeClose: z.tuple([]),
  closeWindow: z.tuple([]),
  connectEngine: z.tuple([]),
}

/** The one gate: every request is checked for its sender and its arguments before its handler sees it. */
export function serveRequests(workbench: WebContents, handlers: Channels): void {
  for (const name of Object.keys(ARGUMENTS) as (keyof Channels)[]) {
    ipcMain.handle(name, async (event, ...args: unknown[]): Promise<Reply> => {
      if (!isFromWorkbench(event, workbench)) return { failure: `Only the workbench may ask for ${name}.` }
      const parsed = ARGUMENTS[name].safeParse(args)
      if (!parsed.success) return { failure: `The request ${name} is malformed: ${z.prettifyError(parsed.error)}` }
      try {
        return { value: await Reflect.apply(handlers[name], undefined, parsed.data as unknown[]) }
      } catch (thrown) {
        return { failure: thrown instanceof Error ? thrown.message : String(thrown) }
      }
    })
  }
}

/** `senderFrame` is null once the frame has navigated or died. */
function isFromWorkbench({ sender, senderFrame }: IpcMainInvokeEvent, workbench: WebContents): boolean {
  return sender === workbench && !!senderFrame && senderFrame.parent === null && isAt(senderFrame.url, SITES.workbench)
}

export function announce(page: WebContents, notice: Notice, payload?: string): void {
  if (!page.isDestroyed() && !page.isCrashed()) page.send(notice, payload)
}
