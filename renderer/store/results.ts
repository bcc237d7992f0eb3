import { isError, type AnalysisRequest, type AnalysisResult, type ItemRef, type Problem, type Project } from '@engine'
import { defineStore } from 'pinia'
import { computed, markRaw, watch } from 'vue'
import { useJob, type JobOptions, type Live } from './jobs'
import { useProjectStore } from './project'
import { steady } from './steady'
import { itemKey, useViewStore } from './view'

/**
 * Analyses the current model by the current method and scenario, unless the request names others, and follows every
 * edit. Name the `parts` that are needed.
 */
export function useAnalysis(
  request: () => AnalysisRequest | undefined,
  options: Pick<JobOptions, 'delayMs'> = {},
): Live<AnalysisResult> {
  return followAnalysis('details', () => useResultsStore().inputs, request, options)
}

/**
 * The answer has a lane of its own, so that it never waits behind a long run of details. So has each method, since the
 * time that a classic run took says nothing of an exact one.
 */
function followAnalysis(
  lane: 'answer' | 'details',
  inputs: () => Project,
  request: () => AnalysisRequest | undefined,
  options: Pick<JobOptions, 'delayMs'> = {},
): Live<AnalysisResult> {
  const [store, view] = [useProjectStore(), useViewStore()]
  const whole = computed<AnalysisRequest | undefined>((before) => {
    const asked = store.isOpen ? request() : undefined
    const filled = asked && { model: view.modelId, method: view.method, scenario: view.scenario, ...asked }
    if (filled?.model === undefined) return undefined
    return JSON.stringify(filled) === JSON.stringify(before) ? before : filled
  })
  return useJob('analyze', () => whole.value && { project: inputs(), request: whole.value }, {
    ...options,
    subject: () => `${store.generation} ${whole.value?.model}`,
    lane: () => `${lane} ${whole.value?.method}`,
  })
}

/** The current model's answer and the project's problems, kept up to date. */
export const useResultsStore = defineStore('results', () => {
  const store = useProjectStore()
  /** The project without what no analysis reads, so that saving a result or naming a report solves nothing again. */
  const inputs = steady<Project>(() => {
    const { savedResults: _savedResults, report: _report, title: _title, notes: _notes, ...rest } = store.project
    return Object.freeze(rest)
  })
  const answer = followAnalysis(
    'answer',
    () => inputs.value,
    () => ({ parts: ['measures'] }),
  )
  const check = useJob('checkProject', () => (store.isOpen ? { project: inputs.value } : undefined), { delayMs: 120 })
  watch(
    () => store.generation,
    () => (check.result = undefined),
  )

  const problems = computed<Problem[]>(() => {
    const warnings = (answer.result?.warnings ?? []).map((warning): Problem => ({ severity: 'warning', ...warning }))
    const all = [...(check.result ?? check.errors), ...answer.errors, ...warnings]
    const distinct = [...new Map(all.map((problem) => [problem.message, problem])).values()]
    return [...distinct.filter(isError), ...distinct.filter((problem) => !isError(problem))]
  })
  const problemsByItem = computed(() => {
    const byItem = new Map<string, Problem[]>()
    const add = (item: ItemRef, problem: Problem): void => {
      const key = itemKey(item)
      if (!byItem.get(key)?.push(problem)) byItem.set(key, [problem])
    }
    for (const problem of problems.value) {
      const { item } = problem
      if (item) add(item, problem)
      if (item?.model !== undefined && item.kind !== 'model') add({ kind: 'model', id: item.model }, problem)
    }
    return byItem
  })

  /** An item's problems, errors first; only a field's when one is named. A model has those of its parts too. */
  function problemsOf(item: ItemRef): readonly Problem[] {
    const found = problemsByItem.value.get(itemKey(item)) ?? []
    return item.field === undefined ? found : found.filter((problem) => problem.item?.field === item.field)
  }

  return { inputs, answer: markRaw(answer), problems, problemsOf }
})
