import { blockAt, modelTitle, type ItemRef, type Project } from '@engine'
import { Workflow } from '@lucide/vue'
import { useViewStore, type Feature } from '@/store'
import BlockDiagramTab from './BlockDiagramTab.vue'
import GroupInspector from './GroupInspector.vue'
import LinkInspector from './LinkInspector.vue'
import { useBlockEditor } from './useBlockEditor'

function isGroup({ kind, id, model }: ItemRef, { models }: Project): boolean {
  const diagram = kind === 'block' ? models.find((candidate) => candidate.id === model) : undefined
  return diagram?.kind === 'blockDiagram' && typeof blockAt(diagram.structure, id) === 'object'
}

function isLink({ kind }: ItemRef): boolean {
  const tab = useViewStore().activeTab
  return (
    (kind === 'component' || kind === 'block') &&
    tab?.kind === 'blockDiagram' &&
    useBlockEditor(tab.id).link.value !== undefined
  )
}

export default {
  tabs: [
    {
      kind: 'blockDiagram',
      icon: Workflow,
      component: BlockDiagramTab,
      title: (id, { models }) =>
        models.filter((model) => model.kind === 'blockDiagram' && model.id === id).map(modelTitle)[0],
    },
  ],
  inspector: [
    { id: 'link', title: 'Link', order: 15, component: LinkInspector, when: isLink },
    { id: 'group', order: 10, component: GroupInspector, when: isGroup },
  ],
} satisfies Feature
