import { computed, onScopeDispose, shallowReactive } from 'vue'
import { features } from '@/shell/registry'
import type { Command } from '@/shell/types'
import { notifyFailure } from './notices'
import { useProjectStore } from './project'

export type Action = Omit<Command, 'id'>

const mounted = shallowReactive(new Set<() => Command[]>())

/** A mounted component's commands come first, so that they win a shared shortcut, and replace a feature's of their id. */
export const commands = computed<Command[]>(() => {
  const local = [...mounted].reverse().flatMap((list) => list())
  const all = [...local, ...features().flatMap((feature) => feature.commands?.() ?? [])]
  return all.filter((command) => all.find(({ id }) => id === command.id) === command)
})

/** Adds commands for as long as the calling component is mounted. */
export function useCommands(list: () => Command[]): void {
  mounted.add(list)
  onScopeDispose(() => mounted.delete(list))
}

export function findCommand(id: string): Command | undefined {
  return commands.value.find((command) => command.id === id)
}

export function isEnabled(command: Action): boolean {
  return (command.withoutProject === true || useProjectStore().isOpen) && (command.enabled?.() ?? true)
}

export async function runCommand(which: string | Action): Promise<void> {
  const command = typeof which === 'string' ? findCommand(which) : which
  try {
    if (command && isEnabled(command)) await command.run()
  } catch (thrown) {
    notifyFailure(thrown)
  }
}
