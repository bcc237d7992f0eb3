import { TABLE_FORMATS, writeTableFile, type TableFormat } from '@engine'
import { host } from '@/host'
import type { MenuEntry } from '@/shell/types'
import { notify } from '@/store/notices'
import { toClipboardText } from '../grid/blocks'
import type { SortValue } from './sorting'

/** The first line of `cells` is the heading. */
export function exportActions(label: string, cells: () => SortValue[][]): MenuEntry[] {
  async function copy(): Promise<void> {
    await host.clipboard.writeText(toClipboardText(cells().map((line) => line.map((cell) => String(cell ?? '')))))
    notify(`${label}: the table is on the clipboard.`, 'success')
  }

  async function save(format: TableFormat): Promise<void> {
    const { label: name, extension } = TABLE_FORMATS[format]
    const options = {
      title: 'Export table',
      suggestedName: `${label}.${extension}`,
      types: [{ name, extensions: [extension] }],
    }
    const saved = await host.files.export(options, await writeTableFile({ name: label, rows: cells() }, format))
    if (saved) notify(`Saved ${saved.name}.`, 'success')
  }

  const formats = Object.keys(TABLE_FORMATS) as TableFormat[]
  return [
    { label: 'Copy table', run: copy },
    '-',
    ...formats.map((format) => ({ label: `${TABLE_FORMATS[format].label}…`, run: () => save(format) })),
  ]
}
