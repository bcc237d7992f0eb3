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
  return [{ label: 'Copy table', run: copy }]
}
