import { checkCounts } from '../../project/checkCounts'
import { error, InputError, quote, throwIfErrors, warning, type Problem } from '../../project/problems'
import type { Project } from '../../project/types'
import { isRecord } from '../../project/unknownData'
import { checkFileSize, decodeText } from '../text'
import { parseJson } from './json'
import { structureProblems } from './structure'

const FORMAT_VERSION = 1

export interface OpenedProject {
  project: Project
  /** Warnings about the file. What is wrong with the study itself comes from `checkProject`. */
  problems: Problem[]
}

function checkVersion(json: unknown): asserts json is Record<string, unknown> {
  const refuse = (code: string, message: string): never => {
    throw new InputError([error(code, message)])
  }
  if (!isRecord(json) || json.format !== 'frel') {
    const found =
      isRecord(json) && json.format !== undefined ? `its format is ${quote(json.format)}` : 'it lacks "format": "frel"'
    return refuse('not-frel', `This is not a Frel project: ${found}. Choose a .frel file.`)
  }
  if (typeof json.version === 'number' && json.version > FORMAT_VERSION) {
    refuse(
      'newer-version',
      `The file has format version ${json.version}, and this Frel reads up to version ${FORMAT_VERSION}; open it with a newer Frel.`,
    )
  }
}

/** A list left out of an unfinished project is an empty one. */
function fillLists(project: Project): void {
  project.components ??= []
  project.models ??= []
  for (const model of project.models) {
    if (model.kind === 'faultTree') for (const gate of (model.gates ??= [])) gate.inputs ??= []
    if (model.kind === 'markov') {
      model.states ??= []
      model.transitions ??= []
    }
  }
  for (const group of project.commonCauses ?? []) group.members ??= []
  for (const scenario of project.scenarios ?? []) scenario.changes ??= []
  for (const scale of project.scales ?? []) scale.terms ??= {}
  for (const base of project.ruleBases ?? []) {
    for (const input of (base.inputs ??= [])) input.sets ??= {}
    for (const rule of (base.rules ??= [])) rule.when ??= {}
  }
}

/** Checks the version and the structure of parsed JSON, which it takes over. */
export function projectFromJson(json: unknown): OpenedProject {
  checkVersion(json)
  checkCounts(json)
  const problems = structureProblems(json)
  throwIfErrors(problems)
  const project = json as unknown as Project
  fillLists(project)
  if (json.timeUnit === undefined) {
    project.timeUnit = 'h'
    problems.push(
      warning(
        'no-time-unit',
        'The file names no timeUnit, so its times and rates are read in hours; add one if they are not.',
      ),
    )
  }
  for (const saved of project.savedResults ?? []) {
    try {
      projectFromJson(saved.inputs)
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown
      throw new InputError(
        thrown.problems.map((problem) => ({ ...problem, message: `Saved result ${saved.id}: ${problem.message}` })),
      )
    }
  }
  return { project, problems }
}

/** Opens a .frel file. An unfinished project opens; a damaged file or a newer version throws an `InputError`. */
export function readFrel(content: Uint8Array | string): OpenedProject {
  checkFileSize(content.length)
  const { text, guessed } =
    typeof content === 'string' ? { text: content.replace(/^\ufeff/, ''), guessed: false } : decodeText(content)
  const opened = projectFromJson(parseJson(text))
  if (guessed) {
    opened.problems.push(
      warning(
        'encoding',
        'The file is not UTF-8 and was read as Windows-1252; check the accented letters in its names.',
      ),
    )
  }
  return opened
}
