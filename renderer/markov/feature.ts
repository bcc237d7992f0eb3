import { modelTitle } from '@engine'
import { Share2, WandSparkles } from '@lucide/vue'
import type { BottomPanel, Feature } from '@/store'
import { currentChain, generate, normalise } from './actions'
import { findChain, indicesIn } from './chain'
import ChainTab from './editor/ChainTab.vue'
import StateFields from './inspector/StateFields.vue'
import TransitionFields from './inspector/TransitionFields.vue'
import FuzzyNumberPanel from './panels/FuzzyNumberPanel.vue'
import MethodGapNote from './panels/MethodGapNote.vue'
import OverTimePanel from './panels/OverTimePanel.vue'
import ProbabilitiesPanel from './panels/ProbabilitiesPanel.vue'
import RankingPanel from './panels/RankingPanel.vue'

const PANELS: Omit<BottomPanel, 'modelKinds'>[] = [
  { id: 'markov.overTime', title: 'Over time', order: 20, component: OverTimePanel },
  { id: 'markov.fuzzyNumber', title: 'Exact and classic', order: 25, component: FuzzyNumberPanel },
  { id: 'markov.states', title: 'State probabilities', order: 30, component: ProbabilitiesPanel },
  { id: 'markov.ranking', title: 'Importance', order: 35, component: RankingPanel },
]

export default {
  tabs: [
    {
      kind: 'markov',
      icon: Share2,
      component: ChainTab,
      title(id, project) {
        const model = findChain(project, id)
        return model && modelTitle(model)
      },
    },
  ],
  panels: PANELS.map((panel) => ({ ...panel, modelKinds: ['markov'] })),
  inspector: (['states', 'transitions'] as const).map((list) => ({
    id: `markov.${list}`,
    order: 10,
    component: list === 'states' ? StateFields : TransitionFields,
    when(item, project) {
      const model = findChain(project, item.model)
      return model !== undefined && indicesIn(model, [item])[list].length > 0
    },
  })),
  answer: [{ order: 15, component: MethodGapNote }],
  commands: () => [
    {
      id: 'markov.generate',
      label: 'Generate chain…',
      icon: WandSparkles,
      menu: { name: 'Insert', group: 45 },
      enabled: () => currentChain() !== undefined,
      run: generate,
    },
    {
      id: 'markov.normalise',
      label: 'Normalise initial probabilities',
      menu: { name: 'Edit', group: 45 },
      enabled: () => currentChain()?.states.some(({ initial }) => initial !== undefined) ?? false,
      run: normalise,
    },
  ],
} satisfies Feature
