import { normaliseInitial, regenerateChain, type ChainRecipe, type MarkovModel } from '@engine'
import { openDialog, useViewStore } from '@/store'
import { editChain } from './chain'
import GeneratorDialog from './generator/GeneratorDialog.vue'

export function currentChain(): MarkovModel | undefined {
  const { model } = useViewStore()
  return model?.kind === 'markov' ? model : undefined
}

export async function generate(): Promise<void> {
  const model = currentChain()
  const recipe = model && (await openDialog<ChainRecipe>(GeneratorDialog, { model }))
  if (!recipe || !editChain(model.id, 'Generate chain', (draft, project) => regenerateChain(project, draft, recipe)))
    return
  useViewStore().openTab('markov', model.id)
  useViewStore().select()
}

export function normalise(): void {
  editChain(currentChain()?.id, 'Normalise initial probabilities', (model, project) => normaliseInitial(project, model))
}
