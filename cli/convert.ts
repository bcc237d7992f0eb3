import { basename, extname } from 'node:path'
import {
  componentTable,
  newProject,
  readComponentTable,
  TABLE_EXTENSIONS,
  writeFrel,
  writeOpenPsa,
  writeTableFile,
} from '@engine'
import type { DecimalMark, OpenedProject, Problem, Project, TableFormat } from '@engine'
import { aboutFile, printable } from './failure'
import { print } from './output'
import { extensionOf, isOpenPsa, readBytes, readInput, readOpenPsaFiles } from './readInput'
import { saveFile } from './saveFile'
import { parseWords, UsageError } from './usage'

const OPTIONS = {
  model: { type: 'string' },
  time: { type: 'string' },
  'fuzzy-deviates': { type: 'boolean' },
  sheet: { type: 'string' },
  encoding: { type: 'string' },
  'decimal-mark': { type: 'string' },
} as const

type Options = ReturnType<typeof parseWords<typeof OPTIONS>>['values']
type Writer = (project: Project, options: Options) => Promise<{ content: Uint8Array | string; problems: Problem[] }>

function decimalMarkOf({ 'decimal-mark': written }: Options): DecimalMark | undefined {
  if (written === undefined || written === '.' || written === ',') return written
  if (written === 'point' || written === 'comma') return written === 'point' ? '.' : ','
  throw new UsageError(`--decimal-mark has "${written}"; give point or comma.`)
}

function encodingOf({ encoding }: Options): string | undefined {
  try {
    return encoding && new TextDecoder(encoding).encoding
  } catch {
    throw new UsageError(`--encoding has "${encoding}"; name a code page such as windows-1250.`)
  }
}

async function readTable(path: string, options: Options): Promise<OpenedProject> {
  const settings = { sheet: options.sheet, encoding: encodingOf(options), decimalMark: decimalMarkOf(options) }
  const { components, problems } = await aboutFile(path, () => readComponentTable(readBytes(path), settings))
  return { project: { ...newProject(basename(path, extname(path))), components }, problems }
}

function read(paths: string[], options: Options): Promise<OpenedProject> {
  const { model, time, 'fuzzy-deviates': fuzzyDeviates } = options
  if (isOpenPsa(paths))
    return readOpenPsaFiles(paths, time, { fuzzyDeviates, only: model === undefined ? undefined : { top: model } })
  const isTable = paths.length === 1 && TABLE_EXTENSIONS.includes(extensionOf(paths[0]))
  return isTable ? readTable(paths[0], options) : readInput(paths)
}

function tableWriter(format: TableFormat): Writer {
  return async (project, options) => {
    const chosen = format === 'csv' && decimalMarkOf(options) === ',' ? 'csv-semicolon' : format
    return { content: await writeTableFile(componentTable(project), chosen), problems: [] }
  }
}

function writerFor(target: string): Writer {
  const extension = target === '-' ? 'frel' : extensionOf(target)
  if (extension === 'frel') return async (project) => ({ content: writeFrel(project), problems: [] })
  if (extension === 'csv' || extension === 'xlsx') return tableWriter(extension)
  if (extension === 'tsv' || extension === 'txt') return tableWriter('tsv')
  if (extension !== 'xml')
    throw new UsageError(`Frel cannot write ${target}; end the name in .frel, .xml, .csv, .tsv or .xlsx.`)
  return async (project, { model }) => {
    const { xml, problems } = writeOpenPsa(project, model)
    return { content: xml, problems }
  }
}

export async function convertCommand(words: string[]): Promise<void> {
  const { values: options, positionals } = parseWords(words, OPTIONS)
  const [sources, target] = [positionals.slice(0, -1), positionals.at(-1)]
  if (target === undefined || sources.length === 0) throw new UsageError('Name the file to read and the file to write.')
  const write = writerFor(target)
  const opened = await read(sources, options)
  const { content, problems } = await aboutFile(sources.join(', '), () => write(opened.project, options))
  if (target === '-' && typeof content === 'string') print(content)
  else saveFile(target, content)
  for (const { message } of opened.problems.concat(problems)) process.stderr.write(`Warning: ${printable(message)}\n`)
}
