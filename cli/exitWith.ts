import { explainFailure, printable } from './failure'

export function exitWith(thrown: unknown): void {
  const { lines, status } = explainFailure(thrown)
  process.stderr.write(`${lines.map(printable).join('\n')}\n`)
  process.exitCode = status
}
