import { LIMITS } from '../project/limits'
import { LimitError, refuse } from '../project/problems'

export interface DecodedText {
  text: string
  encoding: string
  /** The file marks no encoding and is not UTF-8, so a code page was assumed. Tell the user. */
  guessed: boolean
}

export function checkFileSize(byteCount: number): void {
  if (byteCount <= LIMITS.fileBytes) return
  const megabytes = (count: number): number => Math.ceil(count / 2 ** 20)
  throw new LimitError(
    `The file has ${megabytes(byteCount)} MB, past the limit of ${megabytes(LIMITS.fileBytes)} MB; split the study.`,
  )
}

/** By byte-order mark, or by the zero bytes that UTF-16 gives to digits and punctuation. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte)
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
    refuse('encoding', 'The file is encoded as UTF-32; save it as UTF-8.')
  }
  if (startsWith(0xef, 0xbb, 0xbf)) return 'utf-8'
  if (startsWith(0xff, 0xfe)) return 'utf-16le'
  if (startsWith(0xfe, 0xff)) return 'utf-16be'
  const sample = bytes.subarray(0, 512)
  const [even, odd] = [0, 1].map((parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length)
  if (Math.abs(odd - even) <= sample.length / 8) return undefined
  return odd > even ? 'utf-16le' : 'utf-16be'
}

const USUAL_CODE_PAGE = 'windows-1252'
const MOST_MIXED_RUNS = 20_000
const WINDOWS_1252_FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true })
    const text = decoder.decode(bytes)
    if (decoder.encoding !== 'windows-1252') return text
    // Some versions of Node decode this code page as Latin-1, which lacks € and the typographic marks.
    return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252_FROM_0X80[control.charCodeAt(0) - 0x80])
  } catch {
    return undefined
  }
}

/** UTF-8 in which another editor has left a few bytes of the code page; undefined unless most of its letters are UTF-8. */
function decodeMixed(bytes: Uint8Array): string | undefined {
  const runs: string[] = []
  let [start, utf8Runs] = [0, 0]
  // Each stretch of bytes past ASCII is in one encoding or the other.
  for (let at = 1; at <= bytes.length && runs.length < MOST_MIXED_RUNS; at++) {
    if (at < bytes.length && (bytes[at] >= 0x80 || bytes[at - 1] < 0x80)) continue
    const run = bytes.subarray(start, at)
    const text = decodeStrictly(run, 'utf-8')
    if (text !== undefined && text.length < run.length) utf8Runs++
    runs.push(text ?? decodeStrictly(run, USUAL_CODE_PAGE) ?? '')
    start = at
  }
  return start === bytes.length && 2 * utf8Runs >= runs.length ? runs.join('') : undefined
}

/** The one door from bytes to text: a marked encoding, else strict UTF-8, else the code page given or the usual one. */
export function decodeText(bytes: Uint8Array, codePage?: string): DecodedText {
  checkFileSize(bytes.length)
  const marked = markedEncoding(bytes)
  const decoded = (text: string, encoding: string, guessed = false): DecodedText => ({
    text: text.replace(/^\ufeff+/, ''),
    encoding,
    guessed,
  })
  const unicode = decodeStrictly(bytes, marked ?? 'utf-8')
  if (unicode !== undefined) return decoded(unicode, marked ?? 'utf-8')
  const fallback = codePage ?? USUAL_CODE_PAGE
  const text = marked ? undefined : ((codePage ? undefined : decodeMixed(bytes)) ?? decodeStrictly(bytes, fallback))
  if (text !== undefined) return decoded(text, fallback, codePage === undefined)
  refuse('encoding', `The file is not valid ${marked ?? fallback} text; save it again as UTF-8.`)
}
