import type { Model, Project } from '@engine'

export interface Example {
  title: string
  /** The first line of its notes. */
  line: string
  kind: Model['kind'] | undefined
  text: string
}

const TEXTS = import.meta.glob<string>('../../assets/examples/*.frel', {
  eager: true,
  query: '?raw',
  import: 'default',
})
const KINDS: Example['kind'][] = ['faultTree', 'blockDiagram', 'markov']

/** Fault trees first, as the kind that most engineers know. */
export function listExamples(): Example[] {
  return Object.values(TEXTS)
    .map((text): Example => {
      const { title = '', notes = '', models }: Project = JSON.parse(text)
      return { title, line: notes.split('\n')[0], kind: models.at(0)?.kind, text }
    })
    .sort((one, other) => KINDS.indexOf(one.kind) - KINDS.indexOf(other.kind))
}
