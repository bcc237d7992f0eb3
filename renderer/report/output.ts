import { localDate, type Project, type ReportDocument, type ReportOptions } from '@engine'
import { host, type FileRef, type PrintDocument } from '@/host'
import { notify, useProjectStore, useViewStore } from '@/store'

/** Sends the preview and the exports to one worker, which then solves the models only once. */
export const REPORT_SUBJECT = 'report'
const PATIENCE_MS = 500

export function reportInput(): { project: Project; options: ReportOptions } {
  const { savedResults: _savedResults, ...project } = useProjectStore().project
  return { project, options: { method: useViewStore().method, today: localDate(new Date()) } }
}

/** Makes the report and hands it on, unless the user cancels the wait. */
async function withReport(use: (report: ReportDocument) => Promise<unknown>): Promise<void> {
  const controller = new AbortController()
  let dismiss = (): void => {}
  const cancel = { label: 'Cancel', run: () => controller.abort() }
  const timer = setTimeout(() => (dismiss = notify('Preparing the report…', 'info', cancel)), PATIENCE_MS)
  const report = await host.engine
    .run('report', reportInput(), { signal: controller.signal, affinity: REPORT_SUBJECT })
    .catch((thrown: unknown) => {
      if (!controller.signal.aborted) throw thrown
    })
    .finally(() => {
      clearTimeout(timer)
      dismiss()
    })
  if (report) await use(report)
}

/** Electron draws the margins itself; a browser needs them in the page. */
function printable({ html, forPdf }: ReportDocument): PrintDocument {
  return host.kind === 'electron' ? forPdf : { html }
}

function announce(file: FileRef | undefined): void {
  if (file) notify(`The report is saved as ${file.name}.`, 'success')
}

export function printReport(): Promise<void> {
  return withReport((report) => host.printing.print(printable(report)))
}

export function exportPdf(): Promise<void> {
  return withReport(async (report) => announce(await host.printing.savePdf(printable(report), `${report.title}.pdf`)))
}

export function exportHtml(): Promise<void> {
  const types = [{ name: 'Web page', extensions: ['html'] }]
  return withReport(async ({ title, html }) =>
    announce(await host.files.export({ title: 'Export HTML', suggestedName: `${title}.html`, types }, html)),
  )
}
