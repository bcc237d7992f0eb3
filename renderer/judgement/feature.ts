import {
  addRuleBase,
  addScale,
  DEFAULT_SCALE,
  deleteRuleBase,
  deleteScale,
  nameOrId,
  ruleBaseUses,
  scalesOf,
  termUses,
  type Project,
  type RuleBase,
  type Scale,
} from '@engine'
import { ListTree, MessageSquareQuote, Users } from '@lucide/vue'
import { nextTick } from 'vue'
import { focusTab } from '@/shell/regions'
import { confirmAction, promptText, useProjectStore, useViewStore, type Feature, type NavigatorEntry } from '@/store'
import OriginSection from './origin/OriginSection.vue'
import { derivedValuesOf, hasValues } from './origin/derivedValues'
import PanelsTab from './panels/PanelsTab.vue'
import { exportQuestionnaire, importAnswers } from './panels/questionnaire'
import RuleBaseTab from './rules/RuleBaseTab.vue'
import ScaleTab from './words/ScaleTab.vue'

async function create(
  kind: 'scale' | 'ruleBase',
  noun: string,
  add: (project: Project, name: string) => string,
): Promise<void> {
  const name = await promptText({ title: `New ${noun}`, label: 'Name', action: 'Create' })
  if (name === undefined) return
  useProjectStore().edit(`New ${noun}`, (draft) => {
    const id = add(draft, name)
    queueMicrotask(() => {
      useViewStore().openTab(kind, id)
      void nextTick(focusTab)
    })
  })
}

async function remove(
  label: string,
  uses: number,
  consequence: string,
  recipe: (draft: Project) => void,
): Promise<void> {
  const message = `${uses} ${uses === 1 ? 'value uses' : 'values use'} it. ${consequence}`
  if (uses === 0 || (await confirmAction({ title: `${label}?`, message, action: label, danger: true })))
    useProjectStore().edit(label, recipe)
}

function scaleTitle(scale: Scale): string {
  return scale.id === DEFAULT_SCALE.id ? 'Words' : nameOrId(scale)
}

function scaleEntry(scale: Scale, project: Project): NavigatorEntry {
  const { id } = scale
  const [label, consequence] =
    id === DEFAULT_SCALE.id
      ? ['Restore the built-in words', 'They will take the built-in meanings.']
      : ['Delete scale', 'They will be listed as problems.']
  const run = (): Promise<void> =>
    remove(label, termUses(project, id).length, consequence, (draft) => deleteScale(draft, id))
  return {
    label: scaleTitle(scale),
    tab: { kind: 'scale', id },
    item: { kind: 'scale', id },
    actions: [{ label, shortcut: 'Delete', enabled: () => scale !== DEFAULT_SCALE, run }, 'judgement.newScale'],
  }
}

function ruleBaseEntry({ id, name }: RuleBase, project: Project): NavigatorEntry {
  const label = 'Delete rule base'
  const run = (): Promise<void> =>
    remove(label, ruleBaseUses(project, id).length, 'They will be listed as problems.', (draft) =>
      deleteRuleBase(draft, id),
    )
  return {
    label: nameOrId({ id, name }),
    tab: { kind: 'ruleBase', id },
    item: { kind: 'ruleBase', id },
    actions: [{ label, shortcut: 'Delete', run }],
  }
}

export default {
  tabs: [
    { kind: 'panels', icon: Users, title: () => 'Expert panels', component: PanelsTab, fills: 'column' },
    {
      kind: 'scale',
      icon: MessageSquareQuote,
      title: (id, project) =>
        scalesOf(project)
          .filter((scale) => scale.id === id)
          .map(scaleTitle)
          .at(0),
      component: ScaleTab,
      fills: 'column',
    },
    {
      kind: 'ruleBase',
      icon: ListTree,
      title: (id, project) =>
        project.ruleBases
          ?.filter((base) => base.id === id)
          .map(nameOrId)
          .at(0),
      component: RuleBaseTab,
      fills: 'column',
    },
  ],
  navigator: [
    {
      title: 'Judgement',
      order: 50,
      add: 'judgement.newRuleBase',
      entries: (project) => [
        { label: 'Expert panels', tab: { kind: 'panels', id: '' } },
        ...scalesOf(project).map((scale) => scaleEntry(scale, project)),
        ...(project.ruleBases ?? []).map((base) => ruleBaseEntry(base, project)),
      ],
    },
  ],
  inspector: [
    {
      id: 'origin',
      title: 'Judgement',
      order: 15,
      when: (item, project) =>
        item.kind === 'component' ? hasValues(item.id, project) : derivedValuesOf(item, project).length > 0,
      component: OriginSection,
    },
  ],
  commands: () => [
    {
      id: 'judgement.newRuleBase',
      label: 'New rule base…',
      icon: ListTree,
      menu: { name: 'Insert', group: 70 },
      run: () => create('ruleBase', 'rule base', addRuleBase),
    },
    {
      id: 'judgement.newScale',
      label: 'New word scale…',
      icon: MessageSquareQuote,
      menu: { name: 'Insert', group: 70 },
      run: () => create('scale', 'word scale', addScale),
    },
    { id: 'judgement.exportQuestionnaire', label: 'Export questionnaire…', run: exportQuestionnaire },
    { id: 'judgement.importAnswers', label: 'Import answers…', run: importAnswers },
  ],
  reveal: ({ kind, id }) => {
    if (kind === 'expert') useViewStore().openTab('panels')
    else if (kind === 'scale' || kind === 'ruleBase') useViewStore().openTab(kind, id)
    else return false
    return true
  },
} satisfies Feature
