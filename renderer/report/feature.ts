import { FileCode, FileDown, FileText, Printer } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import { useViewStore, type Feature } from '@/store'
import { exportHtml, exportPdf, printReport } from './output'
import ReportButton from './ReportButton.vue'

const FILE_MENU = { name: 'File', group: 60 } as const

export default {
  tabs: [
    {
      kind: 'report',
      icon: FileText,
      title: () => 'Report',
      component: defineAsyncComponent(() => import('./ReportTab.vue')),
      fills: 'window',
    },
  ],
  navigator: [{ title: 'Studies', order: 61, entries: () => [{ label: 'Report', tab: { kind: 'report', id: '' } }] }],
  header: [{ side: 'end', order: 50, component: ReportButton }],
  commands: () => [
    {
      id: 'report.open',
      label: 'Report preview',
      icon: FileText,
      menu: FILE_MENU,
      run: () => useViewStore().openTab('report'),
    },
    {
      id: 'report.pdf',
      label: 'Export PDF…',
      icon: FileDown,
      shortcut: 'Mod+Shift+E',
      menu: FILE_MENU,
      run: exportPdf,
    },
    { id: 'report.html', label: 'Export HTML…', icon: FileCode, menu: FILE_MENU, run: exportHtml },
    { id: 'report.print', label: 'Print…', icon: Printer, shortcut: 'Mod+P', menu: FILE_MENU, run: printReport },
  ],
} satisfies Feature
