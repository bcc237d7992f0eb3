import { InputError, type Problem } from '@engine'

/** The problems with which `run` is refused; none if it is not. */
export function faultsOf(run: () => unknown): Problem[] {
  try {
    run()
  } catch (thrown) {
    if (thrown instanceof InputError) return thrown.problems
    throw thrown
  }
  return []
}

export function refusalsOf(run: () => unknown): string[] {
  return faultsOf(run).map(({ message }) => message)
}
