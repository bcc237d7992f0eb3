// fflate's own unzip trusts the sizes that an archive declares, and would go on inflating one that understates them.
import { LIMITS } from '../../project/limits'
import { LimitError } from '../../project/problems'

interface Entry {
  isDeflated: boolean
  declaredSize: number
  packed: Uint8Array
}

const END_OF_DIRECTORY = 0x06054b50
const DIRECTORY_ENTRY = 0x02014b50
const ZIP64_FIELD = 1
/** Stands for a number that is held in a Zip64 field instead. */
const SATURATED = 0xffffffff
const LONGEST_END = 22 + 0xffff
/** Deflate swells about a thousandfold at most, so one step gives no more than 17 MB. */
const STEP_BYTES = 16_384

/** By path in lower case. The offsets are those of PKWARE's APPNOTE. A damaged archive throws a `RangeError`. */
function directoryOf(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const [short, long] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)]
  let end = bytes.length - 22
  while (long(end) !== END_OF_DIRECTORY) if (bytes.length - --end > LONGEST_END) throw new RangeError('No directory')
  const entries = new Map<string, Entry>()
  let at = long(end + 16) === SATURATED ? long(long(end - 12) + 48) : long(end + 16)
  for (; long(at) === DIRECTORY_ENTRY; at += 46 + short(at + 28) + short(at + 30) + short(at + 32)) {
    const nameEnd = at + 46 + short(at + 28)
    let field = nameEnd
    while (field < nameEnd + short(at + 30) && short(field) !== ZIP64_FIELD) field += 4 + short(field + 2)
    const [declaredSize, size, header] = [24, 20, 42].map((offset) =>
      long(at + offset) === SATURATED ? Number(view.getBigUint64((field += 8) - 4, true)) : long(at + offset),
    )
    const start = header + 30 + short(header + 26) + short(header + 28)
    const path = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd))
    const entry = { isDeflated: short(at + 10) !== 0, declaredSize, packed: bytes.subarray(start, start + size) }
    entries.set(path.replaceAll('\\', '/').toLowerCase(), entry)
  }
  return entries
}

/** Gives a reader of the archive's files, which together may unpack to no more than the size limit of one file. */
export async function openZip(bytes: Uint8Array): Promise<(path: string) => Uint8Array | undefined> {
  const { Inflate } = await import('fflate')
  const entries = directoryOf(bytes)
  let unpacked = 0
  return (path) => {
    const entry = entries.get(path.toLowerCase())
    if (!entry) return undefined
    const { isDeflated, declaredSize, packed } = entry
    if ((unpacked += Math.max(declaredSize, packed.length)) > LIMITS.fileBytes)
      throw new LimitError(`The workbook unpacks past the limit of ${LIMITS.fileBytes / 2 ** 20} MB; split it.`)
    if (!isDeflated) return packed
    const content = new Uint8Array(declaredSize)
    let filled = 0
    // `set` throws as soon as there is more than was declared.
    const inflate = new Inflate((piece) => {
      content.set(piece, filled)
      filled += piece.length
    })
    for (let at = 0; at < packed.length; at += STEP_BYTES)
      inflate.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length)
    return content.subarray(0, filled)
  }
}
