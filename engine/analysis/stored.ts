import type { AnalysisResult } from './result'

/** Keys that hold users' text, where "Infinity" is a name and not a number. */
const TEXT_KEYS = new Set(['id', 'model', 'scenario', 'label', 'message', 'events', 'singlePoints'])

/** A result as JSON text. JSON has no infinity, so it is written as the string "Infinity". */
export function resultToJson(result: AnalysisResult): string {
  return JSON.stringify(result, (key, member: unknown) => {
    if (typeof member !== 'number' || Number.isFinite(member)) return member
    if (Number.isNaN(member)) throw new Error(`the result's ${key} is not a number`)
    return String(member)
  })
}

/** A result as plain JSON data, fit for a project's `savedResults`. */
export function storeResult(result: AnalysisResult): unknown {
  return JSON.parse(resultToJson(result))
}

function revive(json: unknown, key: string): unknown {
  if (json === 'Infinity' || json === '-Infinity') return TEXT_KEYS.has(key) ? json : Number(json)
  if (Array.isArray(json)) return json.map((member) => revive(member, key))
  if (typeof json !== 'object' || json === null) return json
  return Object.fromEntries(Object.entries(json).map(([name, member]) => [name, revive(member, name)]))
}

export function reviveResult(stored: unknown): AnalysisResult {
  return revive(stored, '') as AnalysisResult
}
