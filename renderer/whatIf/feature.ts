import { nameOrId } from '@engine'
import { ChartSpline, Columns3, GitBranch } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import { useViewStore, type Feature } from '@/store'
import { addScenario, scenarioActions } from './scenarios'
import TargetAnswer from './TargetAnswer.vue'
import TargetSection from './TargetSection.vue'

const MENU = { name: 'Analysis', group: 50 } as const

export default {
  tabs: [
    {
      kind: 'scenario',
      icon: GitBranch,
      title: (id, { scenarios }) => {
        const scenario = scenarios?.find((candidate) => candidate.id === id)
        return scenario && nameOrId(scenario)
      },
      component: defineAsyncComponent(() => import('./ScenarioTab.vue')),
      fills: 'window',
    },
    {
      kind: 'compare',
      icon: Columns3,
      title: () => 'Compare',
      component: defineAsyncComponent(() => import('./CompareTab.vue')),
      fills: 'window',
    },
    {
      kind: 'sweep',
      icon: ChartSpline,
      title: () => 'Sweep',
      component: defineAsyncComponent(() => import('./SweepTab.vue')),
      fills: 'window',
    },
  ],
  navigator: [
    {
      title: 'Scenarios',
      order: 55,
      add: 'scenario.new',
      entries: ({ scenarios = [] }) =>
        scenarios.map(({ id, name }) => ({
          label: nameOrId({ id, name }),
          tab: { kind: 'scenario', id },
          item: { kind: 'scenario', id },
          actions: scenarioActions(id),
        })),
    },
    {
      title: 'Studies',
      order: 60,
      entries: () => [
        { label: 'Compare', tab: { kind: 'compare', id: '' } },
        { label: 'Sweep', tab: { kind: 'sweep', id: '' } },
      ],
    },
  ],
  inspector: [
    {
      id: 'target',
      title: 'Target and cost',
      order: 40,
      when: ({ kind }) => kind === 'model',
      component: TargetSection,
    },
  ],
  answer: [{ order: 30, component: TargetAnswer }],
  reveal: ({ kind, id }) => {
    if (kind === 'scenario') useViewStore().openTab(kind, id)
    return kind === 'scenario'
  },
  commands: () => [
    { id: 'scenario.new', label: 'New scenario…', icon: GitBranch, menu: MENU, run: addScenario },
    {
      id: 'whatIf.compare',
      label: 'Compare scenarios and results',
      icon: Columns3,
      menu: MENU,
      run: () => useViewStore().openTab('compare'),
    },
    {
      id: 'whatIf.sweep',
      label: 'Sweep a parameter',
      icon: ChartSpline,
      menu: MENU,
      run: () => useViewStore().openTab('sweep'),
    },
  ],
} satisfies Feature
