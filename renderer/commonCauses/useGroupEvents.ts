import { convertDuration, DEFAULT_MISSION_HOURS, freeId, type CommonCause, type FaultTree } from '@engine'
import type { AnalysisResult } from '@engine'
import { useJob, useResultsStore, useViewStore, type Live } from '@/store'

/**
 * Analyses "any member fails", whose cut sets are the group's events. This also checks a group that no model uses yet.
 */
export function useGroupEvents(group: () => CommonCause): Live<AnalysisResult> {
  const [results, view] = [useResultsStore(), useViewStore()]
  return useJob('analyze', () => {
    const { inputs } = results
    const members = [...new Set(group().members)]
    if (members.length < 2) return undefined
    const top = freeId('Any member', inputs.components)
    const model: FaultTree = {
      id: group().id,
      kind: 'faultTree',
      time: view.model?.time ?? convertDuration(DEFAULT_MISSION_HOURS, 'h', inputs.timeUnit),
      top,
      gates: [{ id: top, type: 'or', inputs: members }],
    }
    return { project: { ...inputs, models: [model] }, request: { parts: ['cutSets' as const] } }
  })
}
