import {
  error,
  gatherFindings,
  InputError,
  LimitError,
  localDate,
  REPORT_SECTIONS,
  reportedModels,
  reportedSections,
  writeReport,
  type Project,
  type ReportFindings,
} from '@engine'
import { aboutFile, printable } from './failure'
import { print, withProgress } from './output'
import { readInput } from './readInput'
import { requestFrom } from './request'
import { saveFile } from './saveFile'
import { parseWords, UsageError } from './usage'

const OPTIONS = {
  out: { type: 'string' },
  model: { type: 'string', multiple: true },
  scenario: { type: 'string', multiple: true },
  sections: { type: 'string' },
  time: { type: 'string' },
  method: { type: 'string' },
  paper: { type: 'string' },
  digits: { type: 'string' },
} as const
const MOST_DIGITS = 15

type Options = ReturnType<typeof parseWords<typeof OPTIONS>>['values']

function oneOf<Word extends string>(option: string, given: string, words: readonly Word[]): Word {
  const word =
    words.find((word) => word === given) ?? words.find((word) => word.toLowerCase() === given.trim().toLowerCase())
  if (word !== undefined) return word
  throw new UsageError(
    `--${option} has "${given}"; ${words.length > 0 ? `choose among ${words.join(', ')}` : 'the project has none'}.`,
  )
}

/** The project with the options in place of its own settings. */
function asAsked(project: Project, { sections, paper, digits }: Options): Project {
  const report = { ...project.report }
  if (paper !== undefined) report.paper = oneOf('paper', paper, ['A4', 'Letter'] as const)
  if (sections !== undefined)
    report.sections = sections.split(',').map((section) => oneOf('sections', section, Object.keys(REPORT_SECTIONS)))
  if (digits === undefined) return { ...project, report }
  if (!/^[1-9]\d*$/.test(digits) || Number(digits) > MOST_DIGITS)
    throw new UsageError(`--digits has "${digits}"; give a whole number from 1 to ${MOST_DIGITS}.`)
  return { ...project, report, settings: { ...project.settings, digits: Number(digits) } }
}

/** A report may lack some of its answers, and says so. One that would lack them all is refused. */
function refusalsIn({ models }: ReportFindings): string[] {
  const refusals = models.flatMap(({ refusal }) => refusal ?? [])
  const reasons = [...new Set(refusals.flatMap(({ reasons }) => reasons))]
  if (refusals.length < models.length) return reasons
  if (models.length === 0) reasons.push('There is no model to report; add one, or name one with --model.')
  else if (refusals.every(({ pastLimit }) => pastLimit)) throw new LimitError(reasons.join(' '))
  throw new InputError(reasons.map((reason) => error('no-answer', reason)))
}

export async function reportCommand(words: string[]): Promise<void> {
  const { values: options, positionals: paths } = parseWords(words, OPTIONS)
  const { out } = options
  if (paths.length === 0) throw new UsageError('Name the file to report on.')
  if (out === undefined) throw new UsageError('Name the page to write, as in --out report.html.')
  if (out !== '-' && !/\.html?$/i.test(out))
    throw new UsageError(`--out has "${out}"; the command writes HTML, so end the name in .html. The app exports PDF.`)
  const opened = await readInput(paths)
  const project = asAsked(opened.project, options)
  const { time, method } = requestFrom({ time: options.time, method: options.method }, project.timeUnit)
  const scenarioIds = project.scenarios?.map(({ id }) => id) ?? []
  const request = {
    time,
    method,
    models: [...new Set(options.model ?? reportedModels(project).map(({ id }) => id))],
    sections: reportedSections(project),
    scenarios: options.scenario?.map((id) => oneOf('scenario', id, scenarioIds)),
  }
  const name = paths.join(', ')
  const findings = await aboutFile(name, () =>
    withProgress((onProgress) => gatherFindings(project, request, { onProgress })),
  )
  const refusals = await aboutFile(name, () => refusalsIn(findings))
  findings.warnings.unshift(...opened.problems.map(({ message }) => message))
  const { html } = writeReport(project, findings, localDate(new Date()))
  if (out === '-') print(html)
  else saveFile(out, html)
  for (const reason of refusals)
    process.stderr.write(`Warning: the report lacks a result. ${printable(`${name}: ${reason}`)}\n`)
}
