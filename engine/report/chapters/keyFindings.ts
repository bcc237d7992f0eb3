import { answerInWords, modelTitle } from '../../analysis/words'
import { improveFirst, measureFirst, silInWords, singlePointsInWords } from '../../logic/advice'
import { targetLimits } from '../../whatIf/leading'
import { outageInWords, yearlyOutage } from '../../whatIf/outage'
import { targetInWords, verdictInWords } from '../../whatIf/verdict'
import { markup, type Content } from '../markup'
import { typeset } from '../prose'
import { refusal, type Writer } from '../writer'
import { chainAdvice } from './chainAdvice'
import { isSolved, type Solved, type Studied } from './studied'

export type Finding = [name: string, text: string]

/** Without a price it stands only for a Markov model, where it rests on the steady state and not on one moment. */
function downtimeFact({ project }: Writer, { model, result }: Solved): string | undefined {
  const isPriced = model.outageCostPerHour !== undefined
  const outage = yearlyOutage(result, model.outageCostPerHour)
  if (!outage) return isPriced ? 'Not defined, since the system is not brought back once it has failed.' : undefined
  if (!isPriced && model.kind !== 'markov') return undefined
  return `${outageInWords(outage, project.settings?.currency)}; from ${outage.basis}.`
}

export function answerOf(studied: Studied): Content {
  if (isSolved(studied)) return markup`<p class="answer">${typeset(answerInWords(studied.result, studied.model))}</p>`
  return refusal(
    `${modelTitle(studied.model)} could not be analysed, so this report gives no result for it.`,
    studied.refusal?.reasons ?? [],
  )
}

function targetFact({ model, result, verdict }: Solved): string | undefined {
  const { target } = model
  if (!target || targetLimits(model, target.measure).length === 0) return undefined
  return `${targetInWords(target, result)}. ${verdict ? verdictInWords(verdict) : 'The analysis gives no verdict on it'}.`
}

/** What a reader must take away from one model, after its answer. */
export function keyFindings(writer: Writer, solved: Solved): Finding[] {
  const { project } = writer
  const { model, result } = solved
  const { singlePoints, fix, measure } =
    model.kind === 'markov'
      ? chainAdvice(project, model, result.sensitivity)
      : {
          singlePoints: singlePointsInWords(result, project),
          fix: improveFirst(result, project),
          measure: measureFirst(result, project),
        }
  const findings: [string, string | undefined][] = [
    ['Target', targetFact(solved)],
    ['Safety integrity', silInWords(result)],
    ['Downtime a year', downtimeFact(writer, solved)],
    ['Single points', singlePoints],
    ['Fix first', fix],
    ['Measure first', measure],
  ]
  return findings.filter((finding): finding is Finding => finding[1] !== undefined)
}
