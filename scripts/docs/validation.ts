import { readFileSync } from 'node:fs'
import { analyze, formatNumber, readFrel, widenValue, type AnalysisResult, type Measure, type Project } from '@engine'

interface Figure {
  what: string
  printed: string
  measure: (result: AnalysisResult) => Measure | undefined
  /** The nominal value, or the base or top of a curve. */
  at: 'nominal' | 'base' | 'top'
  curve?: string
  model?: string
  change?: (project: Project) => void
}

interface PublishedStudy {
  example: string
  source: string
  figures: Figure[]
  reason: string
}

const failure = ({ measures }: AnalysisResult): Measure | undefined => measures?.failureProbability
const success = ({ measures }: AnalysisResult): Measure | undefined => measures?.successProbability
const availability = ({ measures }: AnalysisResult): Measure | undefined => measures?.availability

function spreadRates({ components }: Project): void {
  for (const component of components) component.failureRate &&= widenValue(component.failureRate, { spread: 0.15 })
}

const STUDIES: PublishedStudy[] = [
  {
    example: 'marine-power-plant',
    source: 'Kumar, Yadav and Kumar, International Journal of Applied Science and Engineering 4(1), 2006.',
    figures: [
      { what: 'Blackout, base', printed: '0.114 to 0.217', measure: failure, at: 'base' },
      { what: 'Blackout, top of the lowest curve', printed: '0.140 to 0.181', measure: failure, at: 'top' },
    ],
    reason:
      'Classic reproduces the paper. Its gate-by-gate steps ignore that five components occur twice, and it cuts every input at the result’s height where exact cuts each at its own.',
  },
  {
    example: 'thermal-power-plant',
    source: 'Sharma, Jha and Qureshi, IJIRSET 3(11), 2014.',
    figures: [
      {
        what: 'Top event, first set of numbers, base',
        printed: '0.044 to 0.064',
        measure: failure,
        at: 'base',
        curve: 'outer',
      },
      {
        what: 'Top event, first set of numbers, top',
        printed: '0.054 to 0.056',
        measure: failure,
        at: 'top',
        curve: 'outer',
      },
    ],
    reason:
      'The printed figures do not follow from the paper’s own aggregated tables; the classic ones do. Exact differs a little because the safety valve occurs twice. The paper’s two sets of numbers are shifted, not nested, and event E’s second set is out of order, so the example swaps two of its corners. Its expert tables hold slips such as 0.54 and 0.008, and its Table 5 has the top rising when an event is removed. Frel agrees that the boiler explosion ranks first and the safety valve second.',
  },
  {
    example: 'dc-power-supply',
    source:
      'A paper on the vague reliability of networks by Sugeno failure-rate estimation; the copy at hand has no title or author.',
    figures: [
      {
        what: 'Grid and substation, membership base',
        printed: '0.4661 to 0.7387',
        measure: success,
        at: 'base',
        model: 'ac-feed',
      },
      { what: 'Whole supply, membership base', printed: '0.4125 to 0.6748', measure: success, at: 'base' },
      { what: 'Whole supply, membership top', printed: '0.4942 to 0.5689', measure: success, at: 'top' },
    ],
    reason:
      'The product of grid and substation is reproduced to about 0.001. The paper’s converter pair (0.8931, 0.8821, …) is not a trapezoid, and its figures for the whole supply do not follow from its formula. No component occurs twice and all heights are equal, so the two methods agree.',
  },
  {
    example: 'press-unit',
    source: 'Sharma and Rani, “Reliability Analysis of Press Unit using Vague Set”.',
    figures: [
      { what: 'MTBF, h', printed: '113.1319', measure: ({ lambdaTau }) => lambdaTau?.mtbf, at: 'nominal' },
      {
        what: 'Availability at 10 h',
        printed: '0.972542',
        measure: ({ lambdaTau }) => lambdaTau?.availability,
        at: 'nominal',
      },
      {
        what: 'Failure rate per h, base',
        printed: '0.00301 to 0.028',
        measure: ({ lambdaTau }) => lambdaTau?.failureRate,
        at: 'base',
      },
      {
        what: 'Repair time in h, base, with ±15 % on the rates',
        printed: '2.03667 to 5.04379',
        measure: ({ lambdaTau }) => lambdaTau?.repairTime,
        at: 'base',
        change: spreadRates,
      },
    ],
    reason:
      'The nominal indices are reproduced. The paper’s failure-rate band comes from error factors of 10 (the felt) and 3, but its repair-time band from ±15 % on rates and times alike, so no one input gives both. Classic takes the repair time’s numerator and denominator at opposite ends although they hold the same rates, so its band is wider than the true one. The paper’s MTBF, availability and expected-failure bands mix the two inputs and pair interval ends inconsistently, and are not reproduced.',
  },
  {
    example: 'condensate-system',
    source: 'Kumar and Lata, “Reliability evaluation of condensate system using fuzzy Markov model”, 2012.',
    figures: [
      { what: 'Availability at 48 h, base', printed: '0.820536 to 0.839315', measure: availability, at: 'base' },
      { what: 'Availability at 48 h, top', printed: '0.824961 to 0.834418', measure: availability, at: 'top' },
    ],
    reason:
      'Classic reproduces the paper at α = 0 and 1; its cuts in between are interpolated. It solves once with every rate low and once with every rate high, so failures and repairs move together and nearly cancel: its band is a sixth of the true one. What it calls reliability is availability, and its initial probabilities sum to about 0.965, which Frel keeps, with a warning.',
  },
]

function open(example: string): Project {
  return readFrel(readFileSync(new URL(`../../assets/examples/${example}.frel`, import.meta.url))).project
}

function computed(example: string, figure: Figure, method: 'classic' | 'exact'): string {
  const project = open(example)
  figure.change?.(project)
  const measure = figure.measure(analyze(project, { model: figure.model, method, alphas: [0] }))
  const cut = measure?.curves.find(({ name }) => name === (figure.curve ?? name))?.cuts.at(figure.at === 'top' ? -1 : 0)
  if (!measure || !cut) throw new Error(`${example} gives no “${figure.what}”`)
  return (figure.at === 'nominal' ? [measure.nominal] : [cut.low, cut.high]).map((x) => formatNumber(x, 6)).join(' to ')
}

export function validationPage(): string {
  const sections = STUDIES.map(({ example, source, figures, reason }) =>
    [
      `## ${open(example).title}\n\n${source}\n`,
      '| Figure | Printed | Classic | Exact |\n| --- | --- | --- | --- |',
      ...figures.map(
        (figure) =>
          `| ${figure.what} | ${figure.printed} | ${computed(example, figure, 'classic')} | ${computed(example, figure, 'exact')} |`,
      ),
      `\n${reason}\n`,
    ].join('\n'),
  )
  return [
    '# Validation\n',
    'Five published studies ship as examples. For each, this page sets the figures that the paper prints beside what Frel computes from the example by either method. A curve’s base is its cut at α = 0, and its top the cut at its height. `npm run docs` writes the page, and a test keeps it current.\n',
    ...sections,
  ].join('\n')
}
