/**
 * The work, in multiply-adds, that a search may take: to climb to an extreme, and to look for a better one after
 * that. Work is counted and never timed, so a result is the same on every machine.
 */
export interface Budget {
  climbing: number
  checking: number
}

const MOST_EVALUATIONS = 4000
const MOST_CHECKS = 500

export function shareOf({ climbing, checking }: Budget, fraction: number): Budget {
  return { climbing: climbing * fraction, checking: checking * fraction }
}

/** A budget as numbers of solves. */
export function effortFor({ climbing, checking }: Budget, solveWork: number): { effort: number; checks: number } {
  return {
    effort: Math.min(MOST_EVALUATIONS, Math.floor(climbing / solveWork)),
    checks: Math.min(MOST_CHECKS, Math.floor(checking / solveWork)),
  }
}
