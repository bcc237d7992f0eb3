import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { AnalysisResult, Project } from '@engine'
import {
  frel,
  inMegabytes,
  inSeconds,
  isInstalled,
  markdownTable,
  measure,
  type Measured,
  scratchFile,
  succeeded,
  turnAbout,
} from './measure'

/** SCRAM finishes neither, so they are run apart. */
const HARD_TREES = ['das9701', 'nus9601']
const VAGUE_TREE = 'edf9203'
const SCRAM_OPTIONS = ['--bdd', '--probability', 'true', '--limit-order', '1']
const SCRAM_LIMIT_SECONDS = 30
/** SCRAM prints six digits. */
const TOLERANCE = 1e-5

function treesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.xml'))
    .map((name) => basename(name, '.xml'))
    .sort()
}

function analyze(file: string, ...options: string[]): Measured {
  return frel(['analyze', file, '--json', ...options])
}

function resultOf({ stdout }: Measured): AnalysisResult {
  return JSON.parse(stdout) as AnalysisResult
}

function probabilityOf(run: Measured): number {
  return resultOf(run).measures?.failureProbability?.nominal ?? NaN
}

function checkAgreement(tree: string, ours: Measured, scram: Measured): void {
  const found = probabilityOf(ours)
  const expected = Number(/<sum-of-products [^>]*probability="([^"]+)"/.exec(scram.stdout)?.[1])
  if (Math.abs(found - expected) <= TOLERANCE * expected) return
  throw new Error(`${tree}: Frel gives ${found} and SCRAM gives ${expected}.`)
}

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0)

/** Every tree of the folder that SCRAM can finish, side by side. Each tree's own line goes to standard error. */
export function againstScram(folder: string, rounds: number): string {
  if (!isInstalled('scram')) throw new Error('SCRAM is not on the PATH; install it, as with "apt install scram".')
  const trees = treesIn(folder).filter((tree) => !HARD_TREES.includes(tree))
  if (trees.length === 0) throw new Error(`${folder} holds no .xml file; name a folder of Open-PSA trees.`)
  const runs = trees.map((tree) => {
    const file = join(folder, `${tree}.xml`)
    const [ours, scram, bare] = turnAbout(
      rounds,
      () => analyze(file, '--only', 'measures'),
      () => measure('scram', [...SCRAM_OPTIONS, file]),
      () => measure(process.execPath, ['-e', '']),
    )
    checkAgreement(tree, ours, scram)
    const cost = ({ seconds, megabytes }: Measured): string => `${inSeconds(seconds)}, ${inMegabytes(megabytes)}`
    const ratio = (ours.seconds / scram.seconds).toFixed(2)
    console.error(`${tree.padEnd(10)} ratio ${ratio}   Frel ${cost(ours).padEnd(18)} SCRAM ${cost(scram)}`)
    return { ours, scram, bare }
  })

  const scramSeconds = sum(runs.map(({ scram }) => scram.seconds))
  const row = (label: string, each: Omit<Measured, 'status' | 'stdout' | 'stderr'>[]): string[] => {
    const seconds = sum(each.map((run) => run.seconds))
    const cpuSeconds = sum(each.map((run) => run.cpuSeconds))
    const megabytes = Math.max(...each.map((run) => run.megabytes))
    return [
      label,
      inSeconds(seconds),
      (seconds / scramSeconds).toFixed(2),
      inSeconds(cpuSeconds),
      inMegabytes(megabytes),
    ]
  }
  const ownShare = runs.map(({ ours, bare }) => ({
    seconds: ours.seconds - bare.seconds,
    cpuSeconds: ours.cpuSeconds - bare.cpuSeconds,
    megabytes: ours.megabytes - bare.megabytes,
  }))
  return markdownTable([
    [`${trees.length} trees, all answers agreeing`, 'Time', 'Ratio to SCRAM', 'CPU time', 'Greatest peak memory'],
    row(
      'SCRAM',
      runs.map(({ scram }) => scram),
    ),
    row(
      'Frel, `--only measures`',
      runs.map(({ ours }) => ours),
    ),
    row(
      'of which starting Node',
      runs.map(({ bare }) => bare),
    ),
    row('of which Frel itself', ownShare),
    row(
      'Frel, every part',
      trees.map((tree) => succeeded(analyze(join(folder, `${tree}.xml`)))),
    ),
  ])
}

function answerOf(run: Measured): string {
  if (run.status === 3) {
    const bounds = /between \S+ and \S*\d/.exec(run.stderr)
    return bounds ? `past the node budget; proved to lie ${bounds[0]}` : 'past the node budget'
  }
  const count = BigInt(resultOf(succeeded(run)).cutSets?.count ?? 0)
  return `${probabilityOf(run).toPrecision(6)}, ${count.toLocaleString('en-US')} cut sets`
}

export function hardTrees(folder: string): string {
  const rows = HARD_TREES.filter((tree) => treesIn(folder).includes(tree)).map((tree) => {
    const file = join(folder, `${tree}.xml`)
    const ours = analyze(file, '--only', 'measures,cutSets')
    const scram = measure('scram', [...SCRAM_OPTIONS, file], SCRAM_LIMIT_SECONDS)
    const scramTime = scram.status === 0 ? inSeconds(scram.seconds) : `no answer in ${SCRAM_LIMIT_SECONDS} s`
    return [tree, answerOf(ours), inSeconds(ours.seconds), inMegabytes(ours.megabytes), scramTime]
  })
  return markdownTable([['Tree', "Frel's answer", 'Time', 'Peak memory', 'SCRAM'], ...rows])
}

/** One tree as a project, plain and with every probability a vague number. */
export function vagueTree(folder: string, rounds: number): string {
  if (!treesIn(folder).includes(VAGUE_TREE)) return `${VAGUE_TREE} is not in the folder.`
  const [plainFile, vagueFile] = ['plain.frel', 'vague.frel'].map(scratchFile)
  succeeded(frel(['convert', join(folder, `${VAGUE_TREE}.xml`), plainFile]))
  const project = JSON.parse(readFileSync(plainFile, 'utf8')) as Project
  for (const component of project.components) {
    if (component.kind !== 'probability' || typeof component.probability !== 'number') continue
    component.probability = { vague: { value: component.probability, spread: 0.3 }, truth: 0.95, notFalse: 1 }
  }
  writeFileSync(vagueFile, JSON.stringify(project))
  const [plain, vague] = turnAbout(
    3 * rounds,
    () => analyze(plainFile, '--only', 'measures'),
    () => analyze(vagueFile, '--only', 'measures'),
  )
  const levels = resultOf(vague).measures?.failureProbability?.curves.map(({ cuts }) => cuts.length) ?? []
  return markdownTable([
    [VAGUE_TREE, 'Time', 'Ratio'],
    ['Plain numbers', inSeconds(plain.seconds), '1'],
    [
      `Every event vague: curves of ${levels.join(' and ')} levels`,
      inSeconds(vague.seconds),
      (vague.seconds / plain.seconds).toFixed(2),
    ],
  ])
}
