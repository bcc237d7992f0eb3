import { LIMITS } from '@engine'
import type { Chosen, ChosenFile } from './types'

/** One unreadable file does not keep the others from opening. */
export async function gather(reads: Promise<ChosenFile>[]): Promise<Chosen> {
  const chosen: Chosen = { files: [], failures: [] }
  for (const read of await Promise.allSettled(reads)) {
    if (read.status === 'fulfilled') chosen.files.push(read.value)
    else chosen.failures.push((read.reason as Error).message)
  }
  return chosen
}

/** Asked before reading, so that the refusal is quick. */
export function refuseOversized(name: string, bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return
  const [size, limit] = [bytes, LIMITS.fileBytes].map((count) => Math.ceil(count / 2 ** 20))
  throw new Error(
    `${name} is ${size} MB, past the limit of ${limit} MB for a file. Split the study into smaller files.`,
  )
}
