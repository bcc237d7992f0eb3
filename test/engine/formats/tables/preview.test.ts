import { describe, expect, it } from 'vitest'
import { jobs, mergedComponents, newProject, type Project, type TableChoices, type TablePreview } from '@engine'
import { csv } from './support'

const project: Project = {
  ...newProject(),
  timeUnit: 'd',
  components: [
    { id: 'P', name: 'Pump', kind: 'repairable', failureRate: 0.01, repairRate: 2 },
    { id: 'V', kind: 'probability', probability: 0.1, source: 'Vendor' },
    { id: 'F', kind: 'rate', failureRate: 0.02 },
  ],
}
const preview = (lines: string, choices: TableChoices = {}): Promise<TablePreview> =>
  jobs.previewTable({ bytes: csv(lines), choices, project })

describe('the preview of an import', () => {
  it('merges by id in the project’s unit: a filled cell replaces, an empty one leaves', async () => {
    const { changes } = await preview('Tag,Name,Rate (1/h),MTTR (h)|N,New,0.5,|P,,,12|V,,0.25,|F,,,')
    expect(changes.map(({ after, changed }) => [after.id, changed.length > 0])).toEqual([
      ['N', true],
      ['P', true],
      ['V', true],
      ['F', false],
    ])
    expect(mergedComponents(project.components, changes)).toEqual([
      { id: 'P', name: 'Pump', kind: 'repairable', failureRate: 0.01, repairTime: 0.5 },
      { id: 'V', kind: 'rate', failureRate: 6, source: 'Vendor' },
      project.components[2],
      { id: 'N', name: 'New', kind: 'rate', failureRate: 12 },
    ])
  })

  it('lists the rows that have no fault beside the faults', async () => {
    const { changes, problems } = await preview('Tag,Rate|A,soon|B,0.5')
    expect(changes).toMatchObject([{ after: { id: 'B' } }])
    expect(problems).toMatchObject([{ severity: 'error', code: 'bad-cell' }])
  })

  it('lets the user map a table that has no header', async () => {
    const { columns, problems } = await preview('A,48|B,24', { headerRow: -1 })
    expect(problems).toMatchObject([{ code: 'no-id-column' }])
    const chosen = [
      { ...columns[0], field: 'id' as const },
      { ...columns[1], field: 'mtbf' as const, unit: 'h' },
    ]
    const { changes } = await preview('A,48|B,24', { headerRow: -1, columns: chosen })
    expect(changes.map(({ after }) => after.failureRate)).toEqual([0.5, 1])
  })
})
