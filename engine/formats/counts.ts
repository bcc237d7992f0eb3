import { LIMITS } from '../project/limits'
import { LimitError } from '../project/problems'

export function checkCount(count: number, what: 'gates' | 'components'): void {
  if (count <= LIMITS[what]) return
  throw new LimitError(
    `There are more ${what} than the limit of ${LIMITS[what].toLocaleString('en')}; split the study.`,
  )
}
