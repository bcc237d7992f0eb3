import { type Measure, type MeasureName, type Method } from '@engine'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useAnalysis, useResultsStore, useViewStore } from '@/store'

/** A difference below this share of a bound is not worth the reader's attention. */
const NOTICEABLE = 1e-4

function differ(one: Measure, other: Measure): boolean {
  const endsOf = ({ nominal, curves }: Measure): number[] => [
    nominal,
    ...curves.flatMap(({ cuts }) => cuts.flatMap(({ low, high }) => [low, high])),
  ]
  const [these, those] = [endsOf(one), endsOf(other)]
  // Near 1 it is the distance from 1 that counts.
  const size = (x: number): number => (x > 0.5 && x <= 1 ? Math.max(1 - x, 1e-11) : Math.abs(x))
  return (
    these.length !== those.length ||
    these.some(
      (x, index) =>
        x !== those[index] && !(Math.abs(x - those[index]) <= NOTICEABLE * Math.min(size(x), size(those[index]))),
    )
  )
}

/** The answer by the method that is not chosen, worked out after the chosen one. */
export const useComparison = defineStore('comparison', () => {
  const [view, { answer }] = [useViewStore(), useResultsStore()]
  const method = computed<Method>(() => (view.method === 'exact' ? 'classic' : 'exact'))
  const live = useAnalysis(() => (answer.result ? { parts: ['measures'], method: method.value } : undefined), {
    delayMs: 300,
  })
  const result = computed(() => (live.result?.method === answer.result?.method ? undefined : live.result))

  /** The other method's measure, where it is not the same. */
  function differing(name: MeasureName): Measure | undefined {
    const [chosen, other] = [answer.result?.measures?.[name], result.value?.measures?.[name]]
    return chosen && other && differ(chosen, other) ? other : undefined
  }

  return { result, stale: computed(() => live.stale), differing }
})
