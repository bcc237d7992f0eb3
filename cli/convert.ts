import { writeFileSync } from 'node:fs'
import { writeFrel } from '@engine'
import { print } from './output'
import { readInput } from './readInput'
import { parseWords, UsageError } from './usage'

export async function convertCommand(words: string[]): Promise<void> {
  const { positionals } = parseWords(words, {})
  const target = positionals.at(-1)
  if (target === undefined || positionals.length < 2)
    throw new UsageError('Name the file to read and the file to write.')
  const text = writeFrel((await readInput(positionals.slice(0, -1))).project)
  if (target === '-') print(text)
  else writeFileSync(target, text)
}
