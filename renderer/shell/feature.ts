import { isError, modelTitle, type Model } from '@engine'
import { Redo2, Settings, Undo2 } from '@lucide/vue'
import {
  liveJobs,
  METHODS,
  openDialog,
  runCommand,
  useProjectStore,
  useResultsStore,
  useViewStore,
  type Action,
  type BottomPanel,
  type Command,
  type Feature,
} from '@/store'
import FindDialog from './find/FindDialog.vue'
import { noteWhereEditsAreMade, redo, undo } from './history'
import { actionsOn, addModel, MODEL_ACTIONS, MODEL_KINDS } from './models/modelActions'
import ModelInspector from './models/ModelInspector.vue'
import ProblemList from './ProblemList.vue'
import SettingsDialog from './SettingsDialog.vue'
import { viewCommands } from './viewCommands'

const KINDS = Object.keys(MODEL_KINDS) as Model['kind'][]

async function find(start: string): Promise<void> {
  const chosen = await openDialog<Action>(FindDialog, { start })
  if (chosen) await runCommand(chosen)
}

function editCommands(): Command[] {
  const store = useProjectStore()
  const history = { name: 'Edit', group: 10 } as const
  const finding = { name: 'Edit', group: 90 } as const
  return [
    {
      id: 'edit.undo',
      label: 'Undo',
      icon: Undo2,
      shortcut: 'Mod+Z',
      menu: history,
      enabled: () => store.undoLabel !== undefined,
      run: undo,
    },
    {
      id: 'edit.redo',
      label: 'Redo',
      icon: Redo2,
      shortcut: 'Mod+Y',
      otherShortcut: 'Mod+Shift+Z',
      menu: history,
      enabled: () => store.redoLabel !== undefined,
      run: redo,
    },
    { id: 'edit.find', label: 'Find…', shortcut: 'Mod+F', otherShortcut: 'Mod+K', menu: finding, run: () => find('') },
    { id: 'edit.commands', label: 'Run a command…', shortcut: 'Mod+Shift+P', menu: finding, run: () => find('>') },
    {
      id: 'project.settings',
      label: 'Project settings…',
      icon: Settings,
      shortcut: 'Mod+,',
      menu: { name: 'File', group: 800 },
      run: () => openDialog(SettingsDialog),
    },
  ]
}

function modelCommands(): Command[] {
  const view = useViewStore()
  return [
    ...KINDS.map((kind): Command => ({
      id: `model.new.${kind}`,
      label: `New ${MODEL_KINDS[kind].name.replace(/^[FB]/, (first) => first.toLowerCase())}…`,
      menu: { name: 'Insert', group: 5 },
      run: () => addModel(kind),
    })),
    ...MODEL_ACTIONS.map(({ key, label, act }): Command => ({
      id: `model.${key}`,
      label,
      menu: { name: 'Edit', group: 85 },
      enabled: () => view.model !== undefined,
      run: () => view.model && act(view.model),
    })),
    ...METHODS.map(({ value, label }): Command => ({
      id: `method.${value}`,
      label: `${label} method`,
      menu: { name: 'Analysis', group: 5 },
      checked: () => view.method === value,
      run: () => (view.method = value),
    })),
    {
      id: 'analysis.cancel',
      label: 'Cancel calculations',
      shortcut: 'Mod+.',
      menu: { name: 'Analysis', group: 90 },
      run: () => liveJobs.forEach((job) => job.cancel()),
    },
    {
      id: 'analysis.resume',
      label: 'Resume calculations',
      shortcut: 'F9',
      menu: { name: 'Analysis', group: 90 },
      run: () => liveJobs.forEach((job) => job.status === 'cancelled' && job.retry()),
    },
  ]
}

const problemCount: BottomPanel['badge'] = () => {
  const { problems } = useResultsStore()
  return problems.length > 0
    ? { text: String(problems.length), tone: isError(problems[0]) ? 'error' : 'warning' }
    : undefined
}

export default {
  navigator: KINDS.map((kind, index) => ({
    title: MODEL_KINDS[kind].section,
    order: 20 + 10 * index,
    add: `model.new.${kind}`,
    entries: ({ models }) =>
      models
        .filter((model) => model.kind === kind)
        .map((model) => ({
          label: modelTitle(model),
          tab: { kind, id: model.id },
          item: { kind: 'model', id: model.id },
          actions: actionsOn(model),
        })),
  })),
  panels: [{ id: 'problems', title: 'Problems', order: 0, badge: problemCount, component: ProblemList }],
  inspector: [
    {
      id: 'model',
      order: 10,
      when: ({ kind, id }, { models }) => kind === 'model' && models.some((model) => model.id === id),
      component: ModelInspector,
    },
  ],
  commands: () => [...editCommands(), ...modelCommands(), ...viewCommands()],
  start: noteWhereEditsAreMade,
  reveal({ kind }) {
    if (kind === 'project') void runCommand('project.settings')
    return kind === 'project'
  },
} satisfies Feature
