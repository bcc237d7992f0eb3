import { Link2 } from '@lucide/vue'
import { useProjectStore, useViewStore, type Feature } from '@/store'
import { addGroup, useShownGroup } from './actions'
import CommonCausesTab from './CommonCausesTab.vue'

export default {
  tabs: [
    { kind: 'commonCauses', icon: Link2, title: () => 'Common causes', component: CommonCausesTab, fills: 'column' },
  ],
  navigator: [
    {
      title: 'Data',
      order: 11,
      entries: ({ commonCauses = [] }) => [
        {
          label: 'Common causes',
          tab: { kind: 'commonCauses', id: '' },
          holds: 'commonCause',
          detail: commonCauses.length > 0 ? String(commonCauses.length) : undefined,
          actions: ['commonCause.add'],
        },
      ],
    },
  ],
  commands: () => [
    {
      id: 'commonCause.add',
      label: 'New common-cause group',
      icon: Link2,
      menu: { name: 'Insert', group: 5 },
      run: addGroup,
    },
  ],
  reveal({ kind, id }) {
    if (kind !== 'commonCause') return false
    useShownGroup().value = useProjectStore().project.commonCauses?.findIndex((group) => group.id === id) ?? 0
    useViewStore().openTab('commonCauses')
    return true
  },
} satisfies Feature
