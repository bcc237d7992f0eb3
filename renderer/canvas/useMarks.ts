import { componentsTouched, formatNumber, probabilityOverlay, type Overlay } from '@engine'
import { computed, type ComputedRef } from 'vue'
import { useAnalysis, useProjectStore, useViewStore } from '@/store'

/** More would not fit beside a symbol. */
const MOST_DIGITS = 3

export interface Marks {
  /** Each node's nominal probability, and each event's colour. */
  overlay: ComputedRef<Overlay>
  stale: ComputedRef<boolean>
  /** The components of the chosen cut or path set. */
  touched: ComputedRef<ReadonlySet<string> | undefined>
}

/** What the results lay over a tree or a block diagram. It shows probabilities of failure, or of success while `works`. */
export function useMarks(model: string, works: () => boolean = () => false): Marks {
  const [store, view] = [useProjectStore(), useViewStore()]
  const live = useAnalysis(() => ({ model, parts: ['nodes'] }))
  const values = computed(() => {
    const showsSuccess = works()
    return probabilityOverlay(live.result?.nodes ?? [], (failure) =>
      showsSuccess
        ? formatNumber(1 - failure, Math.max(store.digits, 5))
        : formatNumber(failure, Math.min(store.digits, MOST_DIGITS)),
    )
  })
  return {
    overlay: computed(() => {
      const weights = view.colouring?.weights
      return {
        ...values.value,
        heat: weights && (({ item }) => (item?.kind === 'component' ? weights.get(item.id) : undefined)),
      }
    }),
    stale: computed(() => live.stale),
    touched: computed(() => view.highlight && componentsTouched(store.project, view.highlight.events)),
  }
}
