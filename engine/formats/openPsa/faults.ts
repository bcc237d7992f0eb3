import { error, warning, type ItemRef, type Problem } from '../../project/problems'
import { placeOf, type Place } from './xml'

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
