import { computed, type ComputedRef } from 'vue'

/** A computed list or record that stays the same object while its members do, so that what follows from it rests. */
export function steady<Members extends object>(compute: () => Members): ComputedRef<Members> {
  return computed<Members>((before) => {
    const now = compute()
    const [these, those] = [Object.values(now), Object.values(before ?? {})]
    return before && these.length === those.length && these.every((member, index) => member === those[index])
      ? before
      : now
  })
}
