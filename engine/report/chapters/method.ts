import { recordsIn, valueSlots } from '../../edits/values'
import type { ComponentKind, Method } from '../../project/types'
import { own } from '../../project/unknownData'
import { reachOf } from '../../whatIf/reach'
import { markup, type Content, type Markup } from '../markup'
import { bullets, facts, written, type Writer } from '../writer'
import type { Studied } from './studied'

const BANDS =
  'An input that is not known exactly is a fuzzy number: a range whose values are plausible to a degree α, from 0 ' +
  '(barely conceivable) to 1 (fully plausible). A result is then a range at each α. The “whole band” is the range at ' +
  'α = 0, “most plausible” that at the top, and “nominal” the result with every input at the middle of its most ' +
  'plausible values. A band is not a confidence interval: it holds whatever the inputs’ ranges allow.'
const LAYERS =
  'Vague and type-2 inputs have two layers. The inner curve shows what the evidence supports, and the outer what it ' +
  'does not rule out. A curve is as high as the lowest among its inputs.'
const METHODS: Record<Method, string> = {
  exact:
    'The exact method (Zadeh’s extension principle) is used: at each α, the least and greatest result over all the ' +
    'values that the inputs can take, an input used in several places being one variable. An end is proved, unless ' +
    'it is marked as found by a search.',
  classic:
    'The classic method is used: intervals pass through each step as if its operands were independent, as in ' +
    'published studies. Its bands can be narrower or wider than the true range.',
}
const LOGIC =
  'Trees and block diagrams are solved on a binary decision diagram, with no rare-event approximation and no ' +
  'truncation. Minimal sets are counted in full, even where only some are listed.'
const LAMBDA_TAU =
  'Lambda-tau indices treat the system as one repairable item whose failure rate and repair time come from the ' +
  'minimal cut sets. They hold where failure rate × repair time is well below 1.'
const MARKOV =
  'Markov models solve dp/dt = pQ. Availability is the probability of an up state, reliability that of no down state ' +
  'so far, and MTTF the mean time to the first.'
/** By the key that marks the form of value. */
const JUDGEMENT: Record<string, string> = {
  experts: 'A panel’s opinions are combined corner by corner, with the weights shown in the input data.',
  possibility:
    'A judgement s on the scale 0 to 1 becomes the probability 10^(−2.301·((1 − s)/s)^(1/3)), after Onisawa.',
  ruleBase: 'A rule base gives the mean of its rules’ outputs, each weighted by how well the readings fit it (Sugeno).',
  failures: 'A record of failures gives a rate whose base spans its chi-square confidence bounds.',
}
const KINDS: Partial<Record<ComponentKind, [name: string, meaning: string, formula: string]>> = {
  rate: ['Not repaired', 'Constant failure rate λ.', '1 − exp(−λt)'],
  repairable: [
    'Repairable',
    'Constant rates λ and μ, each item repaired on its own.',
    'λ/(λ + μ) · (1 − exp(−(λ + μ)t))',
  ],
  tested: [
    'Proof-tested',
    'A failure stays hidden until the next test, every T, and what a test does not cover stays hidden. With perfect tests:',
    '1 − exp(−λ(t mod T))',
  ],
  weibull: ['Weibull', 'Wear without repair.', '1 − exp(−(t/scale)^shape)'],
}

export function methodChapter(writer: Writer, studied: readonly Studied[], method: Method): Markup {
  const { project } = writer
  const curves = studied.flatMap(({ result }) =>
    Object.values(result?.measures ?? {}).map(({ curves }) => curves.length),
  )
  const logicModels = studied.filter(({ model }) => model.kind !== 'markov')
  const [hasLogic, hasMarkov] = [logicModels.length > 0, logicModels.length < studied.length]
  const inLogic = new Set(logicModels.flatMap(({ model }) => [...reachOf(project, model.id).components]))
  const kinds = new Set(project.components.filter(({ id }) => inLogic.has(id)).map(({ kind }) => kind))
  const forms = new Set([...valueSlots(project)].flatMap(({ value }) => [...recordsIn(value)].flatMap(Object.keys)))
  const paragraph = (...sentences: (string | false)[]): Content =>
    sentences.some(Boolean) && markup`<p>${sentences.filter(Boolean).join(' ')}</p>`
  return writer.chapter(
    'Method and assumptions',
    () => [
      writer.heading('Method'),
      curves.some((count) => count > 0) && [
        paragraph(BANDS, curves.some((count) => count > 1) && LAYERS),
        paragraph(METHODS[method]),
      ],
      paragraph(...Object.entries(JUDGEMENT).map(([form, text]) => forms.has(form) && text)),
      paragraph(hasMarkov && MARKOV),
      paragraph(hasLogic && LOGIC, studied.some(({ result }) => result?.lambdaTau) && LAMBDA_TAU),
      facts(
        [...kinds]
          .map((kind) => own(KINDS, kind))
          .filter((entry) => entry !== undefined)
          .map(([name, meaning, formula]) => [name, markup`${meaning} <span class="whole">Q = ${formula}</span>`]),
      ),
      writer.heading('Assumptions'),
      bullets(
        [
          hasLogic && 'A component either works or has failed.',
          hasLogic &&
            `Components fail independently${project.commonCauses?.length ? ', but for the common causes listed' : '; no common cause is modelled'}.`,
          (kinds.has('repairable') || kinds.has('tested')) && 'A repair leaves a component as good as new.',
          hasMarkov && 'The rates between states are constant, and do not depend on how a state was reached.',
          'The true value of each input lies in the range given for it, and failures that the models leave out do not occur.',
        ].filter(Boolean),
      ),
      written(project.report?.assumptions),
    ],
    true,
  )
}
