import { LIMITS } from '../project/limits'
import { error, InputError, LimitError } from '../project/problems'

export interface DecodedText {
  text: string
  encoding: string
  /** The file marks no encoding and is not UTF-8, so the fallback was assumed. Tell the user. */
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
    throw new InputError([error('encoding', 'The file is encoded as UTF-32; save it as UTF-8.')])
  }
  if (startsWith(0xef, 0xbb, 0xbf)) return 'utf-8'
  if (startsWith(0xff, 0xfe)) return 'utf-16le'
  if (startsWith(0xfe, 0xff)) return 'utf-16be'
  const sample = bytes.subarray(0, 512)
  const [even, odd] = [0, 1].map((parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length)
  if (Math.abs(odd - even) <= sample.length / 8) return undefined
  return odd > even ? 'utf-16le' : 'utf-16be'
}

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

/** The one door from bytes to text: a marked encoding, else strict UTF-8, else the fallback code page. */
export function decodeText(bytes: Uint8Array, fallback = 'windows-1252'): DecodedText {
  checkFileSize(bytes.length)
  const marked = markedEncoding(bytes)
  for (const encoding of marked ? [marked] : ['utf-8', fallback]) {
    const text = decodeStrictly(bytes, encoding)
    if (text !== undefined)
      return { text: text.replace(/^\ufeff+/, ''), encoding, guessed: !marked && encoding !== 'utf-8' }
  }
  throw new InputError([error('encoding', `The file is not valid ${marked ?? fallback} text; save it again as UTF-8.`)])
}
