export type ItemKind =
  | 'project'
  | 'component'
  | 'commonCause'
  | 'model'
  | 'gate'
  | 'block'
  | 'state'
  | 'transition'
  | 'expert'
  | 'scale'
  | 'ruleBase'
  | 'scenario'
  | 'savedResult'

/** Where something stands in a project. A transition's id is its index; a block's is its path, such as `0.2`, the root's being empty. */
export interface ItemRef {
  kind: ItemKind
  id: string
  /** The model that holds a gate, block, state or transition. */
  model?: string
  field?: string
}

/** The message names the item, the value and the remedy. */
export interface Problem {
  severity: 'error' | 'warning'
  code: string
  message: string
  item?: ItemRef
}

export function error(code: string, message: string, item?: ItemRef): Problem {
  return item ? { severity: 'error', code, message, item } : { severity: 'error', code, message }
}

export function warning(code: string, message: string, item?: ItemRef): Problem {
  return { ...error(code, message, item), severity: 'warning' }
}

export function isError(problem: Problem): boolean {
  return problem.severity === 'error'
}

/** Input that gives no answer, with every fault found. */
export class InputError extends Error {
  override readonly name = 'InputError'

  constructor(readonly problems: Problem[]) {
    super(problems.map(({ message }) => message).join('\n'))
  }
}

/** Input past a stated limit. The message names the limit and what to do. */
export class LimitError extends Error {
  override readonly name = 'LimitError'
}

/** Stops at a single fault. */
export function refuse(code: string, message: string, item?: ItemRef): never {
  throw new InputError([error(code, message, item)])
}

export function throwIfErrors(problems: Problem[]): void {
  const errors = problems.filter(isError)
  if (errors.length > 0) throw new InputError(distinctProblems(errors))
}

/** A user's value as a message quotes it: short, and on one line. */
export function quote(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'nothing')
  return text.length > 80 ? `${text.slice(0, 77)}…` : text
}

/** What follows "is" in a message about a field that may be absent. */
export function quoteField(value: unknown): string {
  return value === undefined ? 'missing' : quote(value)
}

/** Two models that share a faulty item both report it; it is one problem. */
export function distinctProblems(problems: readonly Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [problem.message, problem])).values()]
}
