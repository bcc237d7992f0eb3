import { printParseErrorCode, visit } from 'jsonc-parser'
import { LIMITS } from '../../project/limits'
import { error, InputError, LimitError, quote, type Problem } from '../../project/problems'

/** A level of blocks or values takes up to three levels of JSON, and a saved result holds a project of its own. */
const MOST_JSON_LEVELS = 3 * LIMITS.nesting + 20

const [QUOTE, BACKSLASH, COLON] = ['"', '\\', ':'].map((mark) => mark.charCodeAt(0))
const [OPEN_LIST, CLOSE_LIST, OPEN_RECORD, CLOSE_RECORD] = ['[', ']', '{', '}'].map((mark) => mark.charCodeAt(0))

/** Refuses deep nesting before anything recurses into it, and counts the keys as written. */
function countWrittenKeys(text: string): number {
  let [keys, depth] = [0, 0]
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === QUOTE) {
      for (at++; at < text.length && text.charCodeAt(at) !== QUOTE; at++) if (text.charCodeAt(at) === BACKSLASH) at++
    } else if (code === COLON) keys++
    else if (code === CLOSE_LIST || code === CLOSE_RECORD) depth--
    else if ((code === OPEN_LIST || code === OPEN_RECORD) && ++depth > MOST_JSON_LEVELS) {
      throw new LimitError(
        `Blocks or values are nested more than ${LIMITS.nesting} deep, which is the limit; flatten them.`,
      )
    }
  }
  return keys
}

function countKeptKeys(json: unknown): number {
  if (typeof json !== 'object' || json === null) return 0
  const members: unknown[] = Array.isArray(json) ? json : Object.values(json)
  return members.reduce<number>(
    (count, member) => count + countKeptKeys(member),
    Array.isArray(json) ? 0 : members.length,
  )
}

function syntaxProblem(text: string): Problem {
  if (text.trim() === '') return error('damaged', 'The file is empty; restore it from a copy.')
  let place = ''
  const onError: NonNullable<Parameters<typeof visit>[1]['onError']> = (code, offset, _length, line, column) => {
    const cause = printParseErrorCode(code)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase()
    const near = text.slice(Math.max(0, offset - 20), offset + 20)
    place ||=
      offset >= text.trimEnd().length
        ? `: it breaks off at line ${line + 1}`
        : ` at line ${line + 1}, column ${column + 1} (${cause}), near ${quote(near)}`
    throw new SyntaxError(place)
  }
  try {
    visit(text, { onError }, { disallowComments: true })
  } catch (thrown) {
    // The first fault ends the visit: those after it are its echoes.
    if (!(thrown instanceof SyntaxError)) throw thrown
  }
  return error('damaged', `The file is not valid JSON${place}. Mend it in a text editor, or restore it from a copy.`)
}

/** JSON.parse keeps only the last of two equal keys, which would lose data without a word. */
function doubledKeyProblems(text: string): Problem[] {
  const problems: Problem[] = []
  const open: Set<string>[] = []
  visit(text, {
    onObjectBegin: () => void open.push(new Set()),
    onObjectEnd: () => void open.pop(),
    onObjectProperty: (key, _offset, _length, line) => {
      const keys = open[open.length - 1]
      if (keys.has(key))
        problems.push(
          error('damaged', `The key ${quote(key)} stands twice in one record, at line ${line + 1}; delete one.`),
        )
      keys.add(key)
    },
  })
  return problems
}

export function parseJson(text: string): unknown {
  const writtenKeys = countWrittenKeys(text)
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch {
    throw new InputError([syntaxProblem(text)])
  }
  if (countKeptKeys(json) < writtenKeys) throw new InputError(doubledKeyProblems(text))
  return json
}
