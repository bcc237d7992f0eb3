import type { Project } from './types'

export function newProject(title = 'Untitled study'): Project {
  return { format: 'frel', version: 1, title, timeUnit: 'h', components: [], models: [] }
}
