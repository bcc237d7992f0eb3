import * as z from 'zod/mini'
import { LIMITS } from '../../project/limits'
import { error, LimitError, quote, quoteField, warning, type Problem } from '../../project/problems'
import { isRecord } from '../../project/unknownData'
import { capitalised } from '../../text/wording'
import { projectSchema } from './schema'

const ITEM_NAMES = new Map(
  Object.entries({
    components: 'component',
    models: 'model',
    gates: 'gate',
    states: 'state',
    transitions: 'transition',
    commonCauses: 'common cause',
    ruleBases: 'rule base',
    rules: 'rule',
    inputs: 'input',
    members: 'member',
    experts: 'expert',
    scales: 'scale',
    scenarios: 'scenario',
    changes: 'change',
    values: 'changed value',
    savedResults: 'saved result',
  }),
)
const EXPECTED = new Map(
  Object.entries({ string: 'text in quotes', number: 'a number', boolean: 'true or false', array: 'a list in [ ]' }),
)

/** Follows a path, naming each list item by its id where it has one. */
function locate(json: unknown, path: readonly PropertyKey[]): { place: string; found: unknown } {
  const steps: string[] = []
  let found = json
  for (const key of path) {
    found = Array.isArray(found) ? found[Number(key)] : isRecord(found) ? found[String(key)] : undefined
    if (typeof key !== 'number') steps.push(String(key))
    else {
      const list = steps.pop() ?? ''
      const label = isRecord(found) && typeof found.id === 'string' && found.id ? found.id : `number ${key + 1}`
      steps.push(`${ITEM_NAMES.get(list) ?? list} ${label}`)
    }
  }
  return { place: capitalised(steps.join(', ')) || 'The project', found }
}

function unknownKeys(place: string, keys: string[]): Problem {
  return warning(
    'unknown-key',
    `${place} has ${keys.map(quote).join(', ')}, which Frel does not know; it is kept but not used. Check the spelling.`,
  )
}

function problemOf(issue: z.core.$ZodIssue, json: unknown): Problem {
  const { place, found } = locate(json, issue.path)
  if (issue.code === 'unrecognized_keys') return unknownKeys(place, issue.keys)
  let expected = 'text that is not empty'
  if (issue.code === 'invalid_type') expected = EXPECTED.get(issue.expected) ?? 'a record in { }'
  if (issue.code === 'invalid_value') expected = `one of ${issue.values.join(', ')}`
  if (issue.code === 'invalid_union') expected = 'one of faultTree, blockDiagram, markov'
  return error('bad-structure', `${place} is ${quoteField(found)}; it must be ${expected}.`)
}

const BLOCK_LISTS = ['series', 'parallel', 'of', 'network']

function checkBlock(block: unknown, place: string, depth: number, problems: Problem[]): void {
  if (typeof block === 'string') return
  if (depth > LIMITS.nesting)
    throw new LimitError(
      `${place} has blocks nested more than ${LIMITS.nesting} deep, which is the limit; flatten them.`,
    )
  const noteUnknown = (record: object, known: string[]): void => {
    const keys = Object.keys(record).filter((key) => !known.includes(key))
    if (keys.length > 0) problems.push(unknownKeys(`${place}: a block`, keys))
  }
  const lists = isRecord(block) ? BLOCK_LISTS.filter((key) => key in block) : []
  const members = isRecord(block) && lists.length === 1 ? block[lists[0]] : undefined
  if (
    !isRecord(block) ||
    !Array.isArray(members) ||
    'atLeast' in block !== 'of' in block ||
    typeof (block.name ?? '') !== 'string'
  ) {
    const forms = 'a component id, {"series": […]}, {"parallel": […]}, {"atLeast": k, "of": […]} or {"network": […]}'
    problems.push(error('bad-structure', `${place} has the block ${quote(block)}; a block must be ${forms}.`))
    return
  }
  noteUnknown(block, [...lists, 'atLeast', 'name'])
  for (const member of members) {
    if (lists[0] !== 'network') checkBlock(member, place, depth + 1, problems)
    else if (
      isRecord(member) &&
      typeof member.from === 'string' &&
      typeof member.to === 'string' &&
      member.block !== undefined &&
      typeof (member.oneWay ?? true) === 'boolean'
    ) {
      noteUnknown(member, ['from', 'to', 'block', 'oneWay'])
      checkBlock(member.block, place, depth + 1, problems)
    } else {
      problems.push(
        error(
          'bad-structure',
          `${place} has the link ${quote(member)}; a link has "from" and "to" as text, a "block", and "oneWay" as true or false.`,
        ),
      )
    }
  }
}

let schema: z.ZodMiniType | undefined

/** Errors where the JSON is not shaped like a project, and warnings for keys that Frel does not know. */
export function structureProblems(json: Record<string, unknown>): Problem[] {
  schema ??= projectSchema({
    object: z.strictObject,
    checkedLater: () => z.unknown(),
    value: z.unknown(),
    block: z.unknown(),
  })
  // Without `jitless`, zod compiles code at run time, which the app's content policy forbids.
  const problems = (schema.safeParse(json, { jitless: true }).error?.issues ?? []).map((issue) =>
    problemOf(issue, json),
  )
  for (const model of Array.isArray(json.models) ? json.models : []) {
    if (isRecord(model) && model.kind === 'blockDiagram' && model.structure !== undefined) {
      checkBlock(model.structure, `Model ${String(model.id)}`, 1, problems)
    }
  }
  return problems
}
