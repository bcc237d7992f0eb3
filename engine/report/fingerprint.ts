import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js'
import type { Project } from '../project/types'
import { isRecord } from '../project/unknownData'

function withSortedKeys(_key: string, member: unknown): unknown {
  return isRecord(member) ? Object.fromEntries(Object.entries(member).sort(([x], [y]) => (x < y ? -1 : 1))) : member
}

/**
 * SHA-256 of a project's data, models, judgement and scenarios, as JSON with sorted keys.
 * The title block, the settings, saved results and where states are drawn do not count: they change no answer.
 */
export function fingerprintOf(project: Project): string {
  const { timeUnit, components, commonCauses = [], experts = [], scales = [], ruleBases = [], scenarios = [] } = project
  const models = project.models.map((model) =>
    model.kind === 'markov'
      ? { ...model, states: model.states.map((state) => ({ ...state, position: undefined })) }
      : model,
  )
  const inputs = { timeUnit, components, commonCauses, experts, scales, ruleBases, scenarios, models }
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(inputs, withSortedKeys))))
}
