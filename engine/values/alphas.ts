import { LIMITS } from '../project/limits'
import { error, LimitError, quote, type Problem } from '../project/problems'
import { isNumber } from '../project/unknownData'

export function alphaProblems(alphas: readonly number[]): Problem[] {
  if (new Set(alphas).size > LIMITS.alphaLevels) {
    throw new LimitError(
      `${alphas.length} α levels were asked for, past the limit of ${LIMITS.alphaLevels.toLocaleString('en-US')}; ask for fewer.`,
    )
  }
  return alphas
    .filter((alpha) => !isNumber(alpha) || alpha < 0 || alpha > 1)
    .map((alpha) =>
      error('bad-request', `The alpha level ${quote(alpha)} is outside 0 to 1; give levels such as 0, 0.5 and 1.`),
    )
}
