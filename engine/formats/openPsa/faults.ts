import { error, warning, type ItemRef, type Problem } from '../../project/problems'
import { placeOf, type Place } from './xml'

const LISTED_NAMES = 12

/** What is wrong with a model, each fault under its file and line. */
export class Faults {
  readonly problems: Problem[] = []

  fail(place: Place, code: string, message: string): undefined {
    this.problems.push(error(code, `${placeOf(place)}: ${message}`))
    return undefined
  }

  warn(place: Place, code: string, message: string, item?: ItemRef): void {
    this.problems.push(warning(code, `${placeOf(place)}: ${message}`, item))
  }
}

/** "A, B, C and 40 more". */
export function listNames(names: readonly string[]): string {
  const listed = names.slice(0, LISTED_NAMES).join(', ')
  return names.length > LISTED_NAMES ? `${listed} and ${names.length - LISTED_NAMES} more` : listed
}
