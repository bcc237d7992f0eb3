import { nameOrId } from '@engine'
import { Bookmark, BookmarkPlus } from '@lucide/vue'
import { useResultsStore, useViewStore, type Feature } from '@/store'
import { actionsOf, findSaved, saveCurrentResult, TAB_KIND } from './actions'
import SavedResultTab from './SavedResultTab.vue'

export default {
  tabs: [
    {
      kind: TAB_KIND,
      icon: Bookmark,
      fills: 'window',
      component: SavedResultTab,
      title(id, project) {
        const saved = findSaved(project, id)
        return saved && nameOrId(saved)
      },
    },
  ],
  navigator: [
    {
      title: 'Saved results',
      order: 70,
      add: 'result.save',
      entries: ({ savedResults = [] }) =>
        savedResults.map((saved) => ({
          label: nameOrId(saved),
          tab: { kind: TAB_KIND, id: saved.id },
          actions: actionsOf(saved),
        })),
    },
  ],
  commands: () => [
    {
      id: 'result.save',
      label: 'Save result…',
      icon: BookmarkPlus,
      shortcut: 'Mod+Shift+B',
      menu: { name: 'Analysis', group: 70 },
      enabled: () => useViewStore().model !== undefined && useResultsStore().answer.status !== 'cancelled',
      run: saveCurrentResult,
    },
  ],
  reveal({ kind, id }) {
    if (kind === 'savedResult') useViewStore().openTab(TAB_KIND, id)
    return kind === 'savedResult'
  },
} satisfies Feature
