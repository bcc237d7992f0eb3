import { deleteComponents, idMaker, type Component } from '@engine'
import { confirmAction, fileHandlers, openDialog, runCommand, useProjectStore, useViewStore } from '@/store'
import { useUsages } from './usages'
import WidenDialog from './WidenDialog.vue'

const MOST_USES_LISTED = 50

function selectedIds(): string[] {
  return useViewStore().selection.flatMap(({ kind, id }) => (kind === 'component' ? [id] : []))
}

/** Adds a component of its neighbour's kind, and gives its id. */
export function insertComponent(row: number): string {
  const store = useProjectStore()
  const { components } = store.project
  const like = (components[row] ?? components.at(-1))?.kind
  const kind = like === undefined || like === 'switch' || like === 'model' ? 'probability' : like
  const component: Component = { id: idMaker(store.project)('C'), kind }
  store.edit('Add component', (draft) => (draft.components = components.toSpliced(row, 0, component)))
  return component.id
}

/** Asks first when any of them is in use. */
export async function removeRows(rows: readonly number[]): Promise<void> {
  const [store, usages] = [useProjectStore(), useUsages()]
  const doomed = new Set(rows)
  const kept = store.project.components.filter((_, row) => !doomed.has(row))
  // A row that only doubles another's id takes no references with it.
  const keptIds = new Set(kept.map(({ id }) => id))
  const ids = rows.map((row) => store.project.components[row].id).filter((id) => !keptIds.has(id))
  const what = rows.length === 1 ? store.project.components[rows[0]].id : `${rows.length} components`
  const uses = ids.flatMap((id) =>
    [...new Set(usages.of(id).map(({ owner }) => owner))].map((owner) =>
      rows.length > 1 ? `${id} in ${owner}` : owner,
    ),
  )
  const more = uses.length > MOST_USES_LISTED ? [`and ${uses.length - MOST_USES_LISTED} more`] : []
  const question = {
    title: `Delete ${what}?`,
    message: `${rows.length > 1 ? 'They' : 'It'} will be taken out of these too, which can change their answers. You can undo this.`,
    details: [...uses.slice(0, MOST_USES_LISTED), ...more],
    action: 'Delete',
    danger: true,
  }
  if (uses.length > 0 && !(await confirmAction(question))) return
  store.edit(`Delete ${what}`, (draft) => {
    draft.components = kept
    deleteComponents(draft, ids)
  })
}

const MOST_LINES_TO_FIRST_ROW = 6
const ID_HEADING = /(^|\t)(id|tag|name|component)(\t|$)/i

/** Rows under their own headings go through the import, which matches columns and units. True if these do. */
export function importPasted(text: string): boolean {
  // A table copied from a page starts with an empty line, and one from a spreadsheet may start with its title.
  const lines = text.split(/\r?\n/, MOST_LINES_TO_FIRST_ROW)
  const [heading = '', firstRow] = lines.filter((line) => line.trim().includes('\t'))
  const handler = fileHandlers().find(({ extensions }) => extensions.includes('tsv'))
  if (!handler || !firstRow || !ID_HEADING.test(heading)) return false
  const file = { name: 'Pasted rows.tsv', bytes: new TextEncoder().encode(text), handle: '', folder: '', stamp: '' }
  void runCommand({ label: 'Paste', run: () => handler.open([file]) })
  return true
}

export function widenSelected(): Promise<void> {
  return openDialog(WidenDialog, { ids: selectedIds() })
}
