import { counted, questionnaire, readTableFile, TABLE_EXTENSIONS, takeAnswers, writeTableFile } from '@engine'
import { host } from '@/host'
import { notify, useProjectStore, useViewStore } from '@/store'

export async function exportQuestionnaire(): Promise<void> {
  const { project } = useProjectStore()
  if (!project.experts?.length)
    return void notify('The questionnaire has a column for each expert; add the experts first.', 'warning')
  const saved = await host.files.export(
    {
      title: 'Export questionnaire',
      suggestedName: `${project.title ?? 'Study'} questionnaire.csv`,
      types: [{ name: 'CSV table', extensions: ['csv'] }],
    },
    await writeTableFile({ name: 'Questionnaire', rows: questionnaire(project) }, 'csv'),
  )
  if (saved) notify(`Wrote ${saved.name}. When it is filled in, take it back with Import answers.`, 'success')
}

/** Each expert may send back a copy of their own, so several files are one import. */
export async function importAnswers(): Promise<void> {
  const types = [{ name: 'Tables', extensions: [...TABLE_EXTENSIONS] }]
  const { files, failures } = await host.files.pick({ title: 'Import answers', types, multiple: true })
  for (const failure of failures) notify(failure, 'error')
  if (files.length === 0) return
  const tables = await Promise.all(files.map(({ bytes }) => readTableFile(bytes)))
  let count = 0
  const isTaken = useProjectStore().edit('Import answers', (draft) => {
    for (const [index, { sheets }] of tables.entries()) {
      count += takeAnswers(
        draft,
        (sheets.at(0)?.rows ?? []).map((row) => row.map(String)),
        files[index].name,
      )
    }
  })
  if (!isTaken) return
  useViewStore().openTab('panels')
  notify(
    count === 0 ? 'The questionnaire holds no answers yet.' : `Took ${counted(count, 'answer')}.`,
    count === 0 ? 'warning' : 'success',
  )
}
