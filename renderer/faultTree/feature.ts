import { modelTitle } from '@engine'
import { Network } from '@lucide/vue'
import { useProjectStore, useViewStore, type Feature } from '@/store'
import FaultTreeTab from './FaultTreeTab.vue'
import { findGate } from './findGate'
import GateInspector from './GateInspector.vue'
import UnknownInspector from './UnknownInspector.vue'

export default {
  tabs: [
    {
      kind: 'faultTree',
      icon: Network,
      component: FaultTreeTab,
      title: (id, { models }) =>
        models.filter((model) => model.kind === 'faultTree' && model.id === id).map(modelTitle)[0],
    },
  ],
  inspector: [
    { id: 'gate', order: 10, component: GateInspector, when: (item, project) => findGate(project, item) !== undefined },
    {
      id: 'unknownComponent',
      order: 10,
      component: UnknownInspector,
      when: ({ kind, id }) =>
        kind === 'component' &&
        !useProjectStore().componentsById.has(id) &&
        useViewStore().activeTab?.kind !== 'components',
    },
  ],
} satisfies Feature
