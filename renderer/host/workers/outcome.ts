import { InputError, LimitError, type Problem } from '@engine'

/** How a job ended, as plain data: a structured clone keeps neither an error's class nor its problems. */
export type Outcome =
  | { kind: 'output'; output: unknown }
  | { kind: 'input-error'; problems: Problem[] }
  | { kind: 'limit-error'; message: string }
  | { kind: 'fault'; message: string; stack?: string }

export async function outcomeOf(job: () => unknown): Promise<Outcome> {
  try {
    return { kind: 'output', output: await job() }
  } catch (thrown) {
    if (thrown instanceof InputError) return { kind: 'input-error', problems: thrown.problems }
    if (thrown instanceof LimitError) return { kind: 'limit-error', message: thrown.message }
    if (thrown instanceof Error) return { kind: 'fault', message: thrown.message, stack: thrown.stack }
    return { kind: 'fault', message: String(thrown) }
  }
}

export function outputOf(outcome: Outcome): unknown {
  switch (outcome.kind) {
    case 'output':
      return outcome.output
    case 'input-error':
      throw new InputError(outcome.problems)
    case 'limit-error':
      throw new LimitError(outcome.message)
    case 'fault':
      throw Object.assign(new Error(outcome.message), { stack: outcome.stack })
  }
}
