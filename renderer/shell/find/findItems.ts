import { modelTitle, type ItemKind, type ItemRef, type Named, type Project } from '@engine'

export interface Findable {
  item: ItemRef
  name: string
  /** The model that holds it. */
  place?: string
}

export function findables(project: Project): Findable[] {
  const listed = (kind: ItemKind, items: readonly Named[] = []): Findable[] =>
    items.map(({ id, name = '' }) => ({ item: { kind, id }, name }))
  return [
    ...listed(
      'model',
      project.models.map((model) => ({ id: model.id, name: modelTitle(model) })),
    ),
    ...listed('component', project.components),
    ...project.models.flatMap((model) => {
      const parts =
        model.kind === 'faultTree'
          ? listed('gate', model.gates)
          : model.kind === 'markov'
            ? listed('state', model.states)
            : []
      const place = modelTitle(model)
      return parts.map(({ item, name }) => ({ item: { ...item, model: model.id }, name, place }))
    }),
    ...listed('commonCause', project.commonCauses),
    ...listed('scenario', project.scenarios),
    ...listed('ruleBase', project.ruleBases),
    ...listed('expert', project.experts),
    ...listed('scale', project.scales),
    ...listed('savedResult', project.savedResults),
  ]
}

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

/** Gives a search over the entries: those with every word, a whole match first and then a matching start. */
export function searchIn<Entry>(
  entries: readonly Entry[],
  textsOf: (entry: Entry) => string[],
): (query: string) => Entry[] {
  const index = entries.map((entry) => ({ entry, texts: textsOf(entry).map(plain) }))
  return (query) => {
    const whole = plain(query.trim())
    const words = whole.split(/\s+/)
    const ranks: Entry[][] = [[], [], []]
    for (const { entry, texts } of index) {
      if (!words.every((word) => texts.some((text) => text.includes(word)))) continue
      ranks[whole && texts.includes(whole) ? 0 : texts.some((text) => text.startsWith(whole)) ? 1 : 2].push(entry)
    }
    return ranks.flat()
  }
}
