import { answerInWords, modelTitle } from '../../analysis/words'
import { improveFirst, measureFirst, silInWords, singlePointsInWords } from '../../logic/advice'
import type { Sensitivity } from '../../markov/findings'
import { formatNumber } from '../../values/text/format'
import { targetLimits } from '../../whatIf/leading'
import { outageInWords, yearlyOutage } from '../../whatIf/outage'
import { targetInWords, verdictInWords } from '../../whatIf/verdict'
import { markup, type Content } from '../markup'
import { facts, refusal, type Writer } from '../writer'
import { isSolved, type Solved, type Studied } from './studied'

function chainAdvice(sensitivity: readonly Sensitivity[]): { fix?: string; measure?: string } {
  const [strongest] = sensitivity
  const widest = sensitivity.reduce(
    (best, one) => ((one.widthShare ?? 0) > (best.widthShare ?? 0) ? one : best),
    strongest,
  )
  const gain = formatNumber(Math.abs(strongest?.effect ?? 0) / 10, 2)
  return {
    fix: strongest?.effect
      ? `${strongest.label}. ${strongest.effect < 0 ? 'Lowering' : 'Raising'} it by a tenth adds about ${gain} to the availability.`
      : undefined,
    measure: widest?.widthShare
      ? `${widest.label}. Knowing it exactly would narrow the band by ${formatNumber(widest.widthShare * 100, 2)} %.`
      : undefined,
  }
}

function downtimeFact({ project }: Writer, { model, result }: Solved): string | undefined {
  const outage = yearlyOutage(result, model.outageCostPerHour)
  if (!outage)
    return model.outageCostPerHour === undefined ? undefined : 'Not defined, since nothing in the model is repaired.'
  if (!outage.cost && (result.meaning === 'probability' || result.sil)) return undefined
  return `${outageInWords(outage, project.settings?.currency)}; from ${outage.basis}.`
}

export function answerOf(studied: Studied): Content {
  if (isSolved(studied)) return markup`<p class="answer">${answerInWords(studied.result, studied.model)}</p>`
  return refusal(
    `${modelTitle(studied.model)} could not be analysed, so this report gives no result for it.`,
    studied.refusal?.reasons ?? [],
  )
}

export function targetFact({ model, result, verdict }: Solved): string | undefined {
  const { target } = model
  if (!target || targetLimits(model, target.measure).length === 0) return undefined
  return `${targetInWords(target, result)}. ${verdict ? verdictInWords(verdict) : 'The analysis gives no verdict on it'}.`
}

/** What a reader must take away from one model, after its answer. */
export function keyFindings(writer: Writer, solved: Solved): Content {
  const { result } = solved
  const advice = chainAdvice(result.sensitivity ?? [])
  return facts([
    ['Target', targetFact(solved)],
    ['Safety integrity', silInWords(result)],
    ['Downtime a year', downtimeFact(writer, solved)],
    ['Single points of failure', singlePointsInWords(result, writer.project)],
    ['Fix first', improveFirst(result, writer.project) ?? advice.fix],
    ['Measure first', measureFirst(result, writer.project) ?? advice.measure],
  ])
}
