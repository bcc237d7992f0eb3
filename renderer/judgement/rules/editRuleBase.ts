import { nameOrId, type Project, type RuleBase } from '@engine'
import { useProjectStore } from '@/store'

/** One undo step on one rule base. */
export function editRuleBase(
  { id }: RuleBase,
  label: string,
  recipe: (base: RuleBase, project: Project) => unknown,
): boolean {
  return useProjectStore().edit(label, (draft) => {
    const base = draft.ruleBases?.find((candidate) => candidate.id === id)
    if (base) recipe(base, draft)
  })
}

export function inputTitle(input: RuleBase['inputs'][number]): string {
  return input.unit ? `${nameOrId(input)} (${input.unit})` : nameOrId(input)
}
