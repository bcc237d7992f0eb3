import { answerInWords } from '@engine'
import { host } from '@/host'
import { notify, useResultsStore, useViewStore, type Feature } from '@/store'
import TablePanel from './TablePanel.vue'

async function copyAnswer(): Promise<void> {
  const [{ model }, { result }] = [useViewStore(), useResultsStore().answer]
  if (!model || !result) return
  await host.clipboard.writeText(answerInWords(result, model))
  notify('The answer is on the clipboard.', 'success')
}

export default {
  panels: [{ id: 'table', title: 'Table', order: 10, when: () => true, component: TablePanel }],
  commands: () => [
    {
      id: 'answer.copy',
      label: 'Copy the answer',
      menu: { name: 'Analysis', group: 80 },
      enabled: () => useResultsStore().answer.status === 'done',
      run: copyAnswer,
    },
  ],
} satisfies Feature
