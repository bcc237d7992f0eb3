import { describe, expect, it } from 'vitest'
import { adoptModels, jobs, newProject, readOpenPsa, type GatheredFile, type Project } from '@engine'
import { answerOf, event, expectClose, gate, model, read, ref, T, x } from './support'

const including = (path: string, ...rest: string[]): string => x('opsa-mef', `<xi:include href="${path}"/>`, ...rest)
const TREE = model(gate('Top', x('and', ref('A'), ref('B'))), event('A', x('exponential', 1e-4, T)), event('B', 0.5))

describe('includes', () => {
  it('are asked for one level at a time by a host that must fetch them', () => {
    const folder = new Map([
      ['sub/a.xml', including('b.xml')],
      ['sub/b.xml', TREE],
    ])
    const files: GatheredFile[] = [{ name: 'm.xml', content: Buffer.from(including('sub/a.xml')), included: new Map() }]
    for (const [path, content] of folder) {
      expect(jobs.readOpenPsa({ files, options: {} })).toEqual({ wanted: [{ file: 0, path }] })
      files[0].included.set(path, Buffer.from(content))
    }
    expect(jobs.readOpenPsa({ files, options: {} })).toMatchObject({ project: { models: [{ id: 'Top' }] } })
    files[0].included.set('sub/b.xml', undefined)
    expect(() => jobs.readOpenPsa({ files, options: {} })).toThrow('"b.xml" cannot be read')
  })

  it('are read once when they are chosen too', () => {
    const { project, problems } = readOpenPsa([
      { name: 'tree.xml', content: TREE },
      { name: 'm.xml', content: including('tree.xml'), include: () => TREE },
    ])
    expect(project.components).toHaveLength(2)
    expect(problems).toMatchObject([{ code: 'already-included' }])
  })
})

describe('a model that joins a project', () => {
  const imported = read(TREE).project
  const project: Project = {
    ...newProject(),
    timeUnit: 'yr',
    components: [{ id: 'B', name: 'Valve', kind: 'reliability', reliability: 0.75 }],
    models: [{ id: 'Top', kind: 'blockDiagram', structure: 'B' }],
  }

  it.each([
    ['project', 0.25],
    ['file', 0.5],
  ] as const)('takes its time unit and a free id, with the %s’s values where ids match', (precedence, valve) => {
    const { shared, ...lists } = adoptModels(project, imported, precedence)
    expect(shared).toEqual(['B'])
    expect(lists.components).toMatchObject([{ name: 'Valve' }, { id: 'A', failureRate: 0.876 }])
    expectClose(answerOf({ ...project, ...lists }, 'Top-2').probability, -Math.expm1(-0.876) * valve)
  })

  it('never replaces a value by an undefined event', () => {
    const blank = read(model(gate('G', ref('B')))).project
    expect(adoptModels(project, blank, 'file').components).toEqual(project.components)
  })

  it('is refused when its gate has the id of a component', () => {
    expect(() => adoptModels(project, read(model(gate('B', ref('A')))).project, 'file')).toThrow('B would name both')
  })
})
