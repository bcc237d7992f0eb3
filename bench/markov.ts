// Times the Markov solver and checks its answers. Run with `npx tsx bench/markov.ts [WORD]`, where WORD picks cases.
import { readFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { analyze, generateChain, readFrel } from '@engine'
import type { AnalysisRequest, AnalysisResult, Component, MarkovModel, Project, Subsystem } from '@engine'
import { clusterModel } from './markovCluster'

interface Case {
  name: string
  project: () => Project
  request?: AnalysisRequest
  /** A figure of the result, and its value by another route to that many digits. */
  check: { of: (measures: NonNullable<AnalysisResult['measures']>) => number | undefined; is: number; digits: number }
  targetSeconds?: number
}

const MEASURES_ONLY: AnalysisRequest = { parts: ['measures'] }
const CONDENSATE = new URL('../assets/examples/condensate-system.frel', import.meta.url)

function projectOf(models: MarkovModel[], components: Component[] = []): Project {
  return { format: 'frel', version: 1, timeUnit: 'h', components, models }
}

/** Subsystem k fails at k·1e-4 per hour and takes k hours to repair, each within a factor of 2. */
function plant(installed: number[], stopsWhenDown: boolean): Project {
  const components = installed.map((_, at): Component => ({
    id: `C${at + 1}`,
    kind: 'repairable',
    failureRate: { value: (at + 1) * 1e-4, errorFactor: 2 },
    repairTime: { value: at + 1, errorFactor: 2 },
  }))
  const subsystems = components.map(({ id }, at): Subsystem => {
    return { component: id, installed: installed[at], needed: 1, standby: 'hot', crews: installed[at] }
  })
  const chain = generateChain(projectOf([], components), { subsystems, stopsWhenDown })
  return projectOf([{ id: 'plant', kind: 'markov', time: 100, ...chain }], components)
}

/** Both plants are reversible, so their least steady availability has a closed form in these λτ. */
const worstLoads = (count: number): number[] => Array.from({ length: count }, (_, at) => 4e-4 * (at + 1) ** 2)
const leastSteady: Case['check']['of'] = ({ steadyAvailability }) => steadyAvailability?.curves[0].cuts[0].low

function seriesCase(units: number): Case {
  return {
    name: `${2 * units} uncertain rates, ${units} units in series`,
    project: () => plant(Array<number>(units).fill(1), true),
    request: MEASURES_ONLY,
    check: { of: leastSteady, is: 1 / worstLoads(units).reduce((sum, load) => sum + load, 1), digits: 10 },
  }
}

const condensate: Omit<Case, 'name'> = {
  project: () => readFrel(readFileSync(CONDENSATE)).project,
  check: { of: ({ availability }) => availability?.curves[0].cuts[0].low, is: 0.7633443993, digits: 9 },
}

const CASES: Case[] = [
  { ...condensate, name: 'condensate, all measures', request: MEASURES_ONLY, targetSeconds: 1 },
  { ...condensate, name: 'condensate, all measures and states' },
  seriesCase(2),
  seriesCase(20),
  {
    name: '10 uncertain rates, 5 pairs in series',
    project: () => plant([2, 2, 2, 2, 2], false),
    request: MEASURES_ONLY,
    check: {
      of: leastSteady,
      is: worstLoads(5).reduce((product, load) => product * (1 - (load / (1 + load)) ** 2), 1),
      digits: 10,
    },
  },
  {
    name: 'cluster of 16',
    project: () => projectOf([clusterModel(16)]),
    request: MEASURES_ONLY,
    check: { of: ({ reliability }) => reliability?.nominal, is: 0.998959048511, digits: 10 },
    targetSeconds: 3,
  },
  {
    name: 'cluster of 64',
    project: () => projectOf([clusterModel(64)]),
    request: MEASURES_ONLY,
    check: { of: ({ unreliability }) => unreliability?.nominal, is: 1.044539673e-3, digits: 8 },
    targetSeconds: 40,
  },
]

/** Processor time counts every thread, the compiler's too, and unlike the clock it holds on a busy machine. */
function timed(run: () => AnalysisResult): { result: AnalysisResult; clock: number; processor: number } {
  const [before, started] = [process.cpuUsage(), performance.now()]
  const result = run()
  const { user, system } = process.cpuUsage(before)
  return { result, clock: (performance.now() - started) / 1e3, processor: (user + system) / 1e6 }
}

function measure({ name, project: build, request, check, targetSeconds }: Case): Record<string, unknown> {
  const project = build()
  const { result, clock, processor } = timed(() => analyze(project, request))
  const found = check.of(result.measures ?? {}) ?? NaN
  const agrees = Math.abs(found / check.is - 1) < 10 ** -check.digits
  if (!agrees) process.exitCode = 1
  return {
    case: name,
    states: (project.models[0] as MarkovModel).states.length,
    'clock, s': Number(clock.toFixed(2)),
    'processor, s': Number(processor.toFixed(2)),
    ...(targetSeconds && { 'target, s': targetSeconds }),
    answer: agrees ? 'agrees' : `${found}, not ${check.is}`,
  }
}

console.log(`${cpus()[0].model}, Node ${process.version}. Exact method, 11 α levels, one run each.`)
console.table(CASES.filter(({ name }) => name.includes(process.argv[2] ?? '')).map(measure))
