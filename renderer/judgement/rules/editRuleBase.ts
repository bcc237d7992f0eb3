import type { Project, RuleBase } from '@engine'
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

export function inputTitle({ id, name, unit }: RuleBase['inputs'][number]): string {
  return unit ? `${name ?? id} (${unit})` : (name ?? id)
}
