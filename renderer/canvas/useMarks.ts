import { formatNumber, probabilityOverlay, type Overlay } from '@engine'
import { computed, type ComputedRef } from 'vue'
import { useAnalysis, useProjectStore, useResultsStore } from '@/store'

/** More would not fit beside a symbol. */
const MOST_DIGITS = 3
/** Probabilities of success lie near 1, and differ only in their later digits. */
const SUCCESS_DIGITS = 5

export interface Marks {
  /** Each node's nominal probability. */
  overlay: ComputedRef<Overlay>
  stale: ComputedRef<boolean>
}

/** The live numbers of a tree or a block diagram: probabilities of failure, or of success while `works`. */
export function useMarks(model: string, works: () => boolean = () => false): Marks {
  const store = useProjectStore()
  const { answer } = useResultsStore()
  // A model's first answer gets the cores to itself.
  const isFirstAnswerDue = computed(() => answer.status === 'running' && !answer.result)
  const live = useAnalysis(() => (isFirstAnswerDue.value ? undefined : { model, parts: ['nodes'] }))
  return {
    overlay: computed(() => {
      const showsSuccess = works()
      return probabilityOverlay(live.result?.nodes ?? [], (failure, { success }) =>
        showsSuccess
          ? formatNumber(success, Math.max(store.digits, SUCCESS_DIGITS))
          : formatNumber(failure, Math.min(store.digits, MOST_DIGITS)),
      )
    }),
    stale: computed(() => live.stale),
  }
}
