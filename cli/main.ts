import { FREL_VERSION } from '@engine'
import { exitWith } from './exitWith'
import { HELP, UsageError } from './usage'

type Command = (words: string[]) => Promise<void>

// Each command is loaded when it is run, so that `analyze` starts without the code of the others.
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['analyze', async () => (await import('./analyze')).analyzeCommand],
  ['convert', async () => (await import('./convert')).convertCommand],
  ['report', async () => (await import('./report')).reportCommand],
])

async function run([name, ...words]: string[]): Promise<void> {
  if (name === 'help' || [name, ...words].some((word) => word === '--help' || word === '-h'))
    return void process.stdout.write(HELP)
  if (name === '--version' || name === '-v') return void process.stdout.write(`${FREL_VERSION}\n`)
  const load = COMMANDS.get(name)
  if (!load) {
    const names = [...COMMANDS.keys()].join(', ')
    throw new UsageError(
      name === undefined ? `Name a command: ${names}.` : `There is no command "${name}"; use one of ${names}.`,
    )
  }
  return (await load())(words)
}

run(process.argv.slice(2)).catch(exitWith)
