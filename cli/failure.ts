import { InputError, LimitError } from '@engine'
import { UsageError } from './usage'

const MOST_FAULTS_PRINTED = 1000

/** Users' text must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ')
}

/** Runs work on a file, and puts the file's name before every fault that does not already start with it. */
export async function aboutFile<Outcome>(name: string, work: () => Outcome | Promise<Outcome>): Promise<Outcome> {
  const named = (message: string): string => (message.startsWith(name) ? message : `${name}: ${message}`)
  try {
    return await work()
  } catch (thrown) {
    if (thrown instanceof LimitError) throw new LimitError(named(thrown.message))
    if (thrown instanceof InputError)
      throw new InputError(thrown.problems.map((problem) => ({ ...problem, message: named(problem.message) })))
    throw thrown
  }
}

/** What to print on standard error, and the exit status. Never a stack trace. */
export function explainFailure(thrown: unknown): { lines: string[]; status: number } {
  if (thrown instanceof UsageError) return { lines: [`frel: ${thrown.message} See frel --help.`], status: 2 }
  if (thrown instanceof LimitError) return { lines: [thrown.message], status: 3 }
  if (thrown instanceof InputError) {
    const lines = thrown.problems.slice(0, MOST_FAULTS_PRINTED).map(({ message }) => message)
    const more = thrown.problems.length - lines.length
    return { lines: more > 0 ? [...lines, `… and ${more} more faults.`] : lines, status: 2 }
  }
  const cause = thrown instanceof Error ? thrown.message : String(thrown)
  if (/allocation failed|Invalid (string|array|typed array) length|maximum size exceeded/i.test(cause)) {
    return {
      lines: [
        `frel: the run is past the limit of this machine's memory (${cause}); ask for fewer parts with --only, or fewer levels with --alpha.`,
      ],
      status: 3,
    }
  }
  return {
    lines: [`frel: a fault in Frel itself stopped the run: ${cause}. Please report it, with the file.`],
    status: 1,
  }
}
