import { BookOpen, CircleQuestionMark } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import { openDialog, useProjectStore, useViewStore, type Command, type Feature } from '@/store'
import AboutDialog from './AboutDialog.vue'
import { turnTo, type Place } from './place'

/** A tab beside the work, so that one can follow the tutorial; a dialog while no project is open. */
async function showHelp(place?: Place): Promise<void> {
  if (place) turnTo({ ...place })
  if (useProjectStore().isOpen) useViewStore().openTab('help')
  else await openDialog((await import('./HelpDialog.vue')).default)
}

function helpCommand(name: string, label: string, place?: Place): Command {
  const menu = { name: 'Help', group: 10 } as const
  return { id: `help.${name}`, label, menu, withoutProject: true, run: () => showHelp(place) }
}

export default {
  tabs: [
    {
      kind: 'help',
      icon: BookOpen,
      title: () => 'Manual',
      component: defineAsyncComponent(() => import('./HelpView.vue')),
      fills: 'window',
    },
  ],
  commands: () => [
    { ...helpCommand('manual', 'Manual'), icon: BookOpen, shortcut: 'F1' },
    helpCommand('tutorial', 'Tutorial', { path: 'docs/tutorial.md' }),
    helpCommand('values', 'Choosing a kind of value', { path: 'docs/values.md' }),
    {
      ...helpCommand('answer', 'How to read the answer', { path: 'docs/values.md', anchor: 'reading-a-result' }),
      icon: CircleQuestionMark,
    },
    helpCommand('keys', 'Keyboard shortcuts', { path: 'docs/workbench.md', anchor: 'keys' }),
    {
      id: 'help.about',
      label: 'About Frel',
      menu: { name: 'Help', group: 90 },
      withoutProject: true,
      run: () => openDialog(AboutDialog),
    },
  ],
} satisfies Feature
