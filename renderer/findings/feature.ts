import type { ComponentKind, Project } from '@engine'
import { useProjectStore, useViewStore, type BottomPanel, type Command, type Feature } from '@/store'
import CutSetsPanel from './CutSetsPanel.vue'
import ImportancePanel from './ImportancePanel.vue'
import LambdaTauPanel from './LambdaTauPanel.vue'
import OverTimePanel from './OverTimePanel.vue'
import PathSetsPanel from './PathSetsPanel.vue'
import SafetyLine from './SafetyLine.vue'
import SafetyPanel from './SafetyPanel.vue'

const hasAny =
  (...kinds: ComponentKind[]) =>
  (_model: unknown, { components }: Project): boolean =>
    components.some(({ kind }) => kinds.includes(kind))

const panels: BottomPanel[] = [
  { id: 'cutSets', title: 'Cut sets', order: 20, component: CutSetsPanel },
  { id: 'pathSets', title: 'Path sets', order: 22, component: PathSetsPanel },
  { id: 'importance', title: 'Importance', order: 24, component: ImportancePanel },
  { id: 'lambdaTau', title: 'Lambda-tau', order: 26, component: LambdaTauPanel, when: hasAny('repairable') },
  {
    id: 'logicOverTime',
    title: 'Over time',
    order: 28,
    component: OverTimePanel,
    when: hasAny('rate', 'repairable', 'tested', 'weibull', 'model'),
  },
  { id: 'safety', title: 'Safety', order: 30, component: SafetyPanel, when: hasAny('tested') },
].map((panel) => ({ ...panel, modelKinds: ['faultTree', 'blockDiagram'] }))

function commands(): Command[] {
  const [store, view] = [useProjectStore(), useViewStore()]
  return panels.map(({ id, title, when }) => ({
    id: `findings.${id}`,
    label: title,
    menu: { name: 'Analysis', group: 30 },
    enabled: () =>
      view.model !== undefined && view.model.kind !== 'markov' && (when?.(view.model, store.project) ?? true),
    run: () => view.showPanel(id),
  }))
}

export default { panels, commands, answer: [{ order: 10, component: SafetyLine }] } satisfies Feature
