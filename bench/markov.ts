// Times the built command on Markov chains and checks its answers: `npx tsx bench/markov.ts [WORD]`, where WORD picks cases.
import { readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { generateChain, readFrel, writeFrel } from '@engine'
import type { AnalysisResult, Component, MarkovModel, Project, Subsystem } from '@engine'
import { clusterModel } from './markovCluster'
import { frel, inMegabytes, inSeconds, markdownTable, measure, scratchFile, succeeded } from './measure'

interface Case {
  name: string
  project: () => Project
  parts?: string
  /** A figure of the result, and its value by another route to that many digits. */
  check: { of: (measures: NonNullable<AnalysisResult['measures']>) => number | undefined; is: number; digits: number }
  /** SciPy solves it too, for its reliability alone. */
  isRaced?: boolean
}

const SCIPY = fileURLToPath(new URL('markovScipy.py', import.meta.url))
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
    name: `${units} units in series, ${2 * units} uncertain rates`,
    project: () => plant(Array<number>(units).fill(1), true),
    check: { of: leastSteady, is: 1 / worstLoads(units).reduce((sum, load) => sum + load, 1), digits: 10 },
  }
}

const condensate: Omit<Case, 'name'> = {
  project: () => readFrel(readFileSync(CONDENSATE)).project,
  check: { of: ({ availability }) => availability?.curves[0].cuts[0].low, is: 0.7633443993, digits: 9 },
}

const CASES: Case[] = [
  { ...condensate, name: 'Condensate system, 12 uncertain rates' },
  { ...condensate, name: 'Condensate system, with every state’s band too', parts: 'measures,states' },
  seriesCase(2),
  seriesCase(20),
  {
    name: '5 pairs in series, 10 uncertain rates',
    project: () => plant([2, 2, 2, 2, 2], false),
    check: {
      of: leastSteady,
      is: worstLoads(5).reduce((product, load) => product * (1 - (load / (1 + load)) ** 2), 1),
      digits: 10,
    },
  },
  {
    name: 'Workstation cluster of 16',
    project: () => projectOf([clusterModel(16)]),
    check: { of: ({ reliability }) => reliability?.nominal, is: 0.998959048511, digits: 10 },
    isRaced: true,
  },
  {
    name: 'Workstation cluster of 64',
    project: () => projectOf([clusterModel(64)]),
    check: { of: ({ unreliability }) => unreliability?.nominal, is: 1.044539673e-3, digits: 8 },
    isRaced: true,
  },
]

function expectAgreement(name: string, found: number | undefined, expected: number, digits: number): void {
  if (!(Math.abs((found ?? NaN) / expected - 1) < 10 ** -digits)) throw new Error(`${name}: ${found}, not ${expected}.`)
}

function raceScipy(name: string, file: string, unreliability: number | undefined): string {
  if (measure('python3', ['-c', 'import scipy']).status !== 0) return 'not installed'
  const { seconds, stdout } = succeeded(measure('python3', [SCIPY, file]))
  expectAgreement(`${name}, against SciPy`, unreliability, Number(stdout), 6)
  return inSeconds(seconds)
}

function rowOf({ name, project: build, parts = 'measures', check, isRaced }: Case): string[] {
  const [project, file] = [build(), scratchFile('chain.frel')]
  writeFileSync(file, writeFrel(project))
  const { seconds, cpuSeconds, megabytes, stdout } = succeeded(frel(['analyze', file, '--only', parts, '--json']))
  const { measures = {} } = JSON.parse(stdout) as AnalysisResult
  expectAgreement(name, check.of(measures), check.is, check.digits)
  return [
    name,
    (project.models[0] as MarkovModel).states.length.toLocaleString('en'),
    inSeconds(seconds),
    inSeconds(cpuSeconds),
    inMegabytes(megabytes),
    isRaced ? raceScipy(name, file, measures.unreliability?.nominal) : '',
  ]
}

const rows = CASES.filter(({ name }) => name.includes(process.argv[2] ?? '')).map(rowOf)
console.log(
  markdownTable([['Chain', 'States', 'Frel', 'CPU time', 'Peak memory', 'SciPy, reliability alone'], ...rows]),
)
