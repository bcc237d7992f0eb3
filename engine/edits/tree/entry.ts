import { refuse } from '../../project/problems'
import type { Component, Gate, GateType, Project } from '../../project/types'
import { settled } from '../drafts'
import { treeOf } from './editing'
import { createEvent } from './events'
import { addGate, type NewGate } from './gates'
import { addInput, type InputSlot, type Occurrence } from './inputs'

const GATE_WORDS: GateType[] = ['and', 'or', 'not', 'nand', 'nor', 'xor']
const VOTE = /^([1-9]\d*)(?:oo|\/|\s+of\s+)(?:\d+|n)(?:\s+|$)/i

/** `id: name`, an id alone, or a name alone if it has spaces. */
export function splitIdAndName(text: string): { id?: string; name?: string } {
  const [, id, name] = /^([^\s:]+):\s*(.*)$/s.exec(text) ?? []
  if (id) return name ? { id, name } : { id }
  return text === '' ? {} : /\s/.test(text) ? { name: text } : { id: text }
}

/** What a line of the outline asks for. */
export type TreeEntry = { existing: string } | { gate: NewGate } | { event: { id?: string; name?: string } }

/**
 * The one component that the text names, in any case. A name counts only until the tree has that component, since two
 * trains may each have a "Valve shut".
 */
function componentMeant(text: string, components: readonly Component[], gates: readonly Gate[]): string | undefined {
  const typed = text.toLowerCase()
  const byId = components.filter(({ id }) => id.toLowerCase() === typed)
  if (byId.length > 0) return byId.length === 1 ? byId[0].id : undefined
  const [named, second] = components.filter(({ name }) => name?.toLowerCase() === typed)
  return named && !second && !gates.some(({ inputs }) => inputs.includes(named.id)) ? named.id : undefined
}

/**
 * A known id stands for itself, and so does the name of a component that the tree still lacks. A line that starts with a
 * gate's word or a vote, such as `and` or `2oo3`, is a new gate, and any other a new event. A name that starts with such
 * a word needs an id in front: `V1: Not closed`.
 */
export function readTreeEntry(project: Project, model: string, line: string): TreeEntry {
  const text = line.trim()
  const { components } = settled(project)
  const isNamed = ({ id }: { id: string }): boolean => id === text
  const { gates } = settled(treeOf(project, model))
  if (components.some(isNamed) || gates.some(isNamed)) return { existing: text }
  const vote = VOTE.exec(text)
  if (vote) return { gate: { type: 'atLeast', k: Number(vote[1]), ...splitIdAndName(text.slice(vote[0].length)) } }
  const type = GATE_WORDS.find((word) => word === text.split(/\s/, 1)[0].toLowerCase())
  if (type) return { gate: { type, ...splitIdAndName(text.slice(type.length).trim()) } }
  const existing = componentMeant(text, components, gates)
  return existing === undefined ? { event: splitIdAndName(text) } : { existing }
}

function addTreeEntry(project: Project, model: string, slot: InputSlot | undefined, entry: TreeEntry): Occurrence {
  if ('gate' in entry) return addGate(project, model, slot, entry.gate)
  if (!slot) refuse('no-gate', 'A tree starts with a gate; type one, such as "or No cooling".')
  return addInput(project, model, slot, 'existing' in entry ? entry.existing : createEvent(project, entry.event))
}

/** Adds a line each; a line that is indented further than a gate's goes under that gate. Gives the last occurrence. */
export function addTreeLines(
  project: Project,
  model: string,
  slot: InputSlot | undefined,
  text: string,
): Occurrence | undefined {
  const open: { indent: number; slot: InputSlot }[] = []
  let last: Occurrence | undefined
  for (const line of text.split(/\r?\n/).filter((each) => each.trim() !== '')) {
    const indent = line.length - line.trimStart().length
    while (open.length > 0 && open[open.length - 1].indent >= indent) open.pop()
    const entry = readTreeEntry(project, model, line)
    last = addTreeEntry(project, model, open.at(-1)?.slot ?? slot, entry)
    if (open.length === 0 && last.under) slot = { gate: last.under.gate, index: last.under.index + 1 }
    if ('gate' in entry) open.push({ indent, slot: { gate: last.id } })
  }
  return last
}
