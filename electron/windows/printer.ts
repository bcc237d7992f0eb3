import { randomUUID } from 'node:crypto'
import { BrowserWindow, session, type WebContents } from 'electron'
import type { PrintDocument } from '@/host/types'
import { confine, SANDBOXED } from '../lockdown'
import { SITES, urlOf } from '../sites'

/** Chromium draws its own date and address where a template is empty. */
const BLANK = '<span></span>'

/** Lays a document out in a hidden window, where none of its scripts can run, and prints it. */
export class Printer {
  private readonly pages = new Map<string, string>()
  private readonly session = session.fromPartition('print')

  constructor() {
    confine(this.session, SITES.print, async (path) => {
      const body = this.pages.get(path.slice(1))
      return body === undefined ? undefined : { body, mediaType: 'text/html; charset=utf-8' }
    })
  }

  toPdf({ html, header, footer }: PrintDocument): Promise<Uint8Array> {
    return this.withPage(html, (page) =>
      page.printToPDF({
        pageSize: 'A4',
        preferCSSPageSize: true,
        printBackground: true,
        displayHeaderFooter: Boolean(header || footer),
        headerTemplate: header || BLANK,
        footerTemplate: footer || BLANK,
      }),
    )
  }

  /** False when the user cancels, which Electron reports as a failure. */
  toPaper({ html, footer }: PrintDocument): Promise<boolean> {
    return this.withPage(
      html,
      (page) =>
        new Promise((resolve, reject) => {
          // Paper takes no templates, but any header or footer text turns on Chromium's own page numbers.
          const margins = footer ? { header: page.getTitle(), footer: ' ' } : {}
          page.print({ printBackground: true, ...margins }, (printed, reason) => {
            if (printed || /cancel/i.test(reason)) resolve(printed)
            else reject(new Error(`Printing failed (${reason}). Check the printer, or save a PDF and print that.`))
          })
        }),
    )
  }

  private async withPage<Result>(html: string, use: (page: WebContents) => Promise<Result>): Promise<Result> {
    const name = randomUUID()
    this.pages.set(name, html)
    const window = new BrowserWindow({
      show: false,
      webPreferences: { ...SANDBOXED, session: this.session, backgroundThrottling: false },
    })
    const page = window.webContents
    const crashed = new Promise<never>((_resolve, reject) => {
      page.on('render-process-gone', () =>
        setImmediate(
          reject,
          new Error('The document could not be laid out. Leave out its longest parts and try again.'),
        ),
      )
    })
    const print = async (): Promise<Result> => {
      await page.loadURL(urlOf(SITES.print, name))
      await page.executeJavaScript('document.fonts.ready.then(() => true)')
      return use(page)
    }
    try {
      return await Promise.race([print(), crashed])
    } finally {
      this.pages.delete(name)
      if (!window.isDestroyed()) window.destroy()
    }
  }
}
