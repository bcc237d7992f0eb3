import { describe, expect, it } from 'vitest'
import {
  answerOf,
  event,
  expectClose,
  gate,
  hasScram,
  model,
  modelOfOneEvent,
  parameter,
  read,
  ref,
  scram,
  T,
  x,
} from './support'

const YES = '<bool value="true"/>'
const NO = '<bool value="false"/>'
const year = 8760

/** An expression, and its value at one year by a closed form. */
const CLOSED_FORMS: [string, number][] = [
  [x('neg', x('neg', 0.3)), 0.3],
  [x('add', 0.1, 0.2, 0.05), 0.35],
  [x('sub', 0.9, 0.2, 0.3), 0.4],
  [x('mul', 0.5, 0.2, 3), 0.3],
  [x('div', 3, 5, 2), 0.3],
  [x('div', '<pi/>', 4), Math.PI / 4],
  [x('abs', -0.25), 0.25],
  ...(['acos', 'asin', 'atan', 'cos', 'sin', 'tan', 'sinh', 'tanh', 'sqrt'] as const).map((name): [string, number] => [
    x(name, 0.6),
    Math[name](0.6),
  ]),
  [x('sub', x('cosh', 0.6), 1), Math.cosh(0.6) - 1],
  [x('exp', -2), Math.exp(-2)],
  [x('log', 2), Math.LN2],
  [x('log10', 2), Math.log10(2)],
  [x('div', x('mod', '<int value="17"/>', '<int value="5"/>'), 10), 0.2],
  [x('pow', 0.5, 3), 0.125],
  [x('div', x('ceil', 2.2), 10), 0.3],
  [x('div', x('floor', 2.8), 10), 0.2],
  [x('min', 0.4, 0.2, 0.3), 0.2],
  [x('max', 0.4, 0.2, 0.3), 0.4],
  [x('mean', 0.1, 0.2, 0.6), 0.3],
  [x('ite', x('and', YES, x('not', NO), x('or', NO, YES)), 0.1, 0.2), 0.1],
  ...Object.entries({ eq: 0.2, df: 0.1, lt: 0.1, gt: 0.2, leq: 0.1, geq: 0.2 }).map(
    ([name, value]): [string, number] => [x('ite', x(name, 1, 2), 0.1, 0.2), value],
  ),
  [x('switch', x('case', NO, 0.1), x('case', YES, 0.2), x('case', YES, 0.3), 0.4), 0.2],
  [x('switch', x('case', NO, 0.1), 0.4), 0.4],
  [x('uniform-deviate', 0.1, 0.4), 0.25],
  [x('normal-deviate', 0.3, 0.01), 0.3],
  [x('lognormal-deviate', 1e-3, 3, 0.95), 1e-3],
  [x('lognormal-deviate', -8, 0.5), Math.exp(-8 + 0.125)],
  [x('gamma-deviate', 2, 1e-3), 2e-3],
  [x('beta-deviate', 3, 397), 0.0075],
  [x('histogram', 0, x('bin', 0.1, 2), x('bin', 0.3, 4), x('bin', 0.6, 2)), (2 * 0.05 + 4 * 0.2 + 2 * 0.45) / 8],
  [x('exponential', 1e-5, T), 1 - Math.exp(-1e-5 * year)],
  [x('exponential', 1e-3, 24), 1 - Math.exp(-0.024)],
  [x('exponential', 1e-5, x('div', T, 2)), 1 - Math.exp(-0.5e-5 * year)],
  [x('exponential', x('mul', 1e-9, T), T), 1 - Math.exp(-1e-9 * year * year)],
  [x('mul', 0.5, x('exponential', 1e-5, T)), 0.5 * (1 - Math.exp(-1e-5 * year))],
  [x('GLM', 0.02, 1e-4, 2e-4, T), 1 / 3 + (0.02 - 1 / 3) * Math.exp(-3e-4 * year)],
  [x('GLM', 0.02, 1e-5, 0, T), 1 - 0.98 * Math.exp(-1e-5 * year)],
  [x('GLM', 0, 1e-3, 0.1, 10), (1 / 101) * (1 - Math.exp(-1.01))],
  [x('Weibull', 2e4, 2, 760, T), 1 - Math.exp(-0.16)],
  [x('Weibull', 2e4, 2, 9000, T), 0],
  [x('Weibull', 2e4, 2, 1520, x('mul', 2, T)), 1 - Math.exp(-0.64)],
  [x('periodic-test', 1e-5, 1000, 500, T), 1 - Math.exp(-260e-5)],
  [x('periodic-test', 1e-5, 1000, 0, T), 1 - Math.exp(-760e-5)],
  [x('periodic-test', 1e-5, 1000, 9000, T), 1 - Math.exp(-1e-5 * year)],
  [x('periodic-test', 1e-5, 730, 730, T), 1 - Math.exp(-730e-5)],
  [x('periodic-test', 1e-5, 1000, 500, 2100), 1 - Math.exp(-600e-5)],
]

/** λ, λ*, μ, τ, θ, γ, π, x, σ, ω */
const fullTest = (available: string, first: number): string =>
  x('periodic-test', 1e-4, 3e-4, 0.02, 720, first, 0.01, 8, available, 0.9, 0.02, T)

const WITHOUT_CLOSED_FORM = [
  x('periodic-test', 1e-4, 0.05, 1000, 500, T),
  x('periodic-test', 1e-4, 1e-3, 730, 730, T),
  x('periodic-test', 1e-3, 1e-3, 1000, 0, T),
  x('periodic-test', 1e-4, 0.05, 1000, 750, T),
  ...[YES, NO].flatMap((available) => [100, 116, 500, 9000].map((first) => fullTest(available, first))),
]

describe('Open-PSA expressions', () => {
  it.each(CLOSED_FORMS)('%s has its closed form', (expression, expected) => {
    expectClose(answerOf(read(modelOfOneEvent(expression)).project).probability, expected, 1e-11)
  })

  it.skipIf(!hasScram)('all agree with SCRAM', () => {
    // SCRAM takes a trigonometric function to span its whole range, and refuses that as a probability.
    const clipped = (expression: string): string =>
      /^<a?(sin|cos|tan)>/.test(expression) ? x('min', 1, x('max', 0, expression)) : expression
    const expressions = [...CLOSED_FORMS.map(([expression]) => clipped(expression)), ...WITHOUT_CLOSED_FORM]
    const xml = model(
      ...expressions.map((expression, at) => gate(`G${at}`, ref(`E${at}`)) + event(`E${at}`, expression)),
    )
    const [{ project }, theirs] = [read(xml), scram(xml)]
    expect(theirs).toHaveLength(expressions.length)
    const differing = theirs.filter(
      ({ top, probability }) => Math.abs(answerOf(project, top).probability - probability) > 1e-5 * probability,
    )
    expect(differing.map(({ top }) => expressions[Number(top.slice(1))])).toEqual([])
  })

  it('keeps a law over the mission time as a component of its kind, also through parameters', () => {
    const xml = model(
      gate('Top', ref('E')),
      event('E', '<parameter name="law"/>'),
      parameter('law', x('GLM', 0, '<parameter name="rate"/>', 0.1, '<parameter name="time"/>')),
      parameter('rate', x('mul', 2, 1e-4)),
      parameter('time', T),
    )
    expect(read(xml).project.components).toEqual([{ id: 'E', kind: 'repairable', failureRate: 2e-4, repairRate: 0.1 }])
  })

  it('fixes any other formula in time at the mission time, and says so', () => {
    const { project, problems } = read(modelOfOneEvent(x('mul', 1e-5, T)), { missionTime: 100 })
    expectClose(answerOf(project).probability, 1e-3)
    expect(problems).toMatchObject([{ code: 'fixed-at-mission-time', message: expect.stringMatching(/E.*100 h/) }])
  })

  it('evaluates only the branch that is chosen', () => {
    expect(answerOf(read(modelOfOneEvent(x('ite', NO, x('div', 1, 0), 0.5))).project).probability).toBe(0.5)
  })

  it('follows a chain of 50,000 parameters', () => {
    const chain = Array.from({ length: 50_000 }, (_, at) => parameter(`p${at}`, `<parameter name="p${at + 1}"/>`))
    const xml = model(
      gate('Top', ref('E')),
      event('E', '<parameter name="p0"/>'),
      chain.join(''),
      parameter('p50000', 0.25),
    )
    expect(read(xml).project.components[0].probability).toBe(0.25)
  })
})

describe('deviates as fuzzy values', () => {
  const fuzzy = (expression: string): unknown => {
    const [{ probability, failureRate }] = read(modelOfOneEvent(expression), { fuzzyDeviates: true }).project.components
    return probability ?? failureRate
  }
  const median = 1e-3 * Math.exp(-((Math.log(3) / 1.6448536) ** 2) / 2)

  it.each<[string, number[]]>([
    [x('uniform-deviate', 0.1, 0.4), [0.1, 0.4]],
    [x('normal-deviate', 0.3, 0.01), [0.28355, 0.3, 0.31645]],
    [x('normal-deviate', 0.01, 0.01), [0, 0.01, 0.026449]],
    [x('lognormal-deviate', 1e-3, 3, 0.95), [median / 3, 1e-3, median * 3]],
    // With a level of Φ(1), the error factor is e^σ.
    [
      x('lognormal-deviate', 1e-3, Math.E, 0.8413447),
      [1e-3 * Math.exp(-0.5 - 1.6448536), 1e-3, 1e-3 * Math.exp(-0.5 + 1.6448536)],
    ],
    // A gamma of shape 1 is exponential; a beta (1, n) has the quantile 1 − (1 − p)^(1/n).
    [x('gamma-deviate', 1, 0.01), [-0.01 * Math.log(0.95), 0.01, -0.01 * Math.log(0.05)]],
    [x('beta-deviate', 1, 99), [1 - 0.95 ** (1 / 99), 0.01, 1 - 0.05 ** (1 / 99)]],
    [x('histogram', 0, x('bin', 0.1, 1), x('bin', 0.3, 1)), [0.01, 0.125, 0.28]],
    [x('exponential', x('div', 1, x('uniform-deviate', 1000, 4000)), T), [1 / 4000, 1 / 2500, 1 / 1000]],
  ])('%s spans its 5th to 95th percentile around its mean', (expression, corners) => {
    const value = fuzzy(expression) as number[]
    expect(value).toHaveLength(corners.length)
    corners.forEach((corner, at) => expectClose(value[at], corner, 1e-3))
  })

  it('counts them, so that the offer is made only when there are some', () => {
    expect(read(modelOfOneEvent(x('normal-deviate', 0.3, 0.01))).deviateCount).toBe(1)
    expect(read(modelOfOneEvent(x('abs', 0.3))).deviateCount).toBe(0)
  })
})
