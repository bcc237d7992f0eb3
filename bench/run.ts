import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus, loadavg, totalmem } from 'node:os'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { format } from 'prettier'
import { againstScram, hardTrees, vagueTree } from './aralia'
import { grids, largeTrees } from './growth'
import { COMMAND } from './measure'

const PAGE = new URL('../docs/performance.md', import.meta.url)

function machine(): string {
  const memory = Math.round(totalmem() / 2 ** 30)
  return (
    `Measured on ${availableParallelism()} cores of ${cpus()[0].model.trim()} with ${memory} GB, under Node ` +
    `${process.versions.node}, at a load average of ${loadavg()[0].toFixed(1)}.`
  )
}

/** Runs a benchmark that is a script of its own, and prints Markdown. */
function script(name: string): string {
  const path = fileURLToPath(new URL(name, import.meta.url))
  return execFileSync(process.execPath, ['--import', 'tsx', path], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  }).trim()
}

const SECTIONS = new Map<string, (folder: string, rounds: number) => string>([
  ['machine', machine],
  ['aralia', againstScram],
  ['hard', hardTrees],
  ['vague', vagueTree],
  ['trees', (_, rounds) => largeTrees(rounds)],
  ['grids', (_, rounds) => grids(rounds)],
  ['markov', () => script('markov.ts')],
  ['app', () => script('app.ts')],
])
const USUAL_SECTIONS = ['machine', 'aralia', 'vague']

const USAGE = `npm run bench -- DIR [--only SECTIONS | --all] [--rounds N] [--write]
  DIR       a folder of Open-PSA trees, such as the Aralia set
  --only    a comma list of ${[...SECTIONS.keys()].join(', ')} (default: ${USUAL_SECTIONS.join()})
  --rounds  how often each run is repeated; the median counts (default: 3)
  --write   put the figures into docs/performance.md`

async function writeSection(name: string, figures: string): Promise<void> {
  const marked = new RegExp(`(?<=<!-- ${name} -->)[^]*?(?=<!-- /${name} -->)`)
  const page = readFileSync(PAGE, 'utf8').replace(marked, () => `\n\n${figures}\n\n`)
  writeFileSync(PAGE, await format(page, { parser: 'markdown' }))
}

async function run(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      only: { type: 'string' },
      all: { type: 'boolean' },
      rounds: { type: 'string', default: '3' },
      write: { type: 'boolean' },
    },
  })
  const names = values.all ? [...SECTIONS.keys()] : (values.only?.split(',') ?? USUAL_SECTIONS)
  const rounds = Number(values.rounds)
  const isSound = positionals.length === 1 && Number.isInteger(rounds) && rounds > 0
  if (!isSound || names.some((name) => !SECTIONS.has(name))) throw new Error(USAGE)
  if (!existsSync(COMMAND)) throw new Error('The command is not built; run "npm run build" first.')
  // npm runs scripts from the project's root, and keeps the caller's folder in INIT_CWD.
  const folder = resolve(process.env.INIT_CWD ?? '', positionals[0])
  for (const [name, section] of SECTIONS) {
    if (!names.includes(name)) continue
    const figures = section(folder, rounds)
    console.log(`\n${figures}\n`)
    if (values.write) await writeSection(name, figures)
  }
}

try {
  await run()
} catch (thrown) {
  console.error((thrown as Error).message)
  process.exitCode = 1
}
