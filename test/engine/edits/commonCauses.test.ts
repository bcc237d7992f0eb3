import {
  newCommonCause,
  newProject,
  renameCommonCause,
  setCommonCauseFactor,
  setCommonCauseModel,
  type CommonCause,
  type Project,
} from '@engine'
import { describe, expect, it } from 'vitest'

const group = (rest: Partial<CommonCause>): CommonCause => ({ id: 'G', members: ['A', 'B', 'C'], ...rest })

describe('a common-cause group', () => {
  it('keeps β between the beta and MGL models, and no factor that another model would misread', () => {
    const edited = group({ beta: [0.02, 0.1] })
    setCommonCauseModel(edited, 'mgl')
    expect(edited).toEqual(group({ model: 'mgl', factors: [[0.02, 0.1]] }))
    setCommonCauseModel(edited, 'beta')
    expect(edited).toEqual(group({ beta: [0.02, 0.1] }))
    setCommonCauseModel(edited, 'alpha')
    expect(edited).toEqual(group({ model: 'alpha' }))
  })

  it('never takes a skipped factor for 0', () => {
    const edited = group({ model: 'alpha' })
    setCommonCauseFactor(edited, 1, 0.05)
    expect(edited.factors).toEqual(['', 0.05])
    setCommonCauseFactor(edited, 1, undefined)
    expect(edited).toEqual(group({ model: 'alpha' }))
  })

  it('has an id that no component has', () => {
    const project: Project = { ...newProject(), components: [{ id: 'CCF', kind: 'probability' }] }
    expect(newCommonCause(project, []).id).toBe('CCF-2')
    expect(() => renameCommonCause(project, group({}), 'CCF')).toThrow('already')
  })
})
