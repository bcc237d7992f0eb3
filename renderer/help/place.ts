import { shallowRef } from 'vue'

export interface Place {
  path: string
  anchor?: string
  /** Where the reader left off. It outlasts the tab, so that one can try a step and come back. */
  scrollTop?: number
}

/** The page in view last, after those that Back returns to. */
export const trail = shallowRef<Place[]>([{ path: 'docs/tutorial.md' }])

export function turnTo(place: Place): void {
  trail.value = [...trail.value, place]
}
