import type { ItemKind } from '@engine'

export const KIND_NAMES: Record<ItemKind, string> = {
  project: 'Project',
  component: 'Component',
  commonCause: 'Common cause',
  model: 'Model',
  gate: 'Gate',
  block: 'Block',
  state: 'State',
  transition: 'Transition',
  expert: 'Expert',
  scale: 'Scale',
  ruleBase: 'Rule base',
  scenario: 'Scenario',
  savedResult: 'Saved result',
}
