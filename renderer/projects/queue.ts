export type Queue = <Result>(task: () => Promise<Result>) => Promise<Result>

/** Runs tasks one after another, whether or not those before succeeded. A task must not wait for a later one. */
export function createQueue(): Queue {
  let last: Promise<unknown> = Promise.resolve()
  return (task) => {
    const result = last.then(task)
    last = result.catch(() => {})
    return result
  }
}
