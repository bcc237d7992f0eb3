import { fstatSync, writeSync } from 'node:fs'
import type { Progress } from '@engine'

const [STANDARD_OUTPUT, STANDARD_ERROR] = [1, 2]

/** Writes straight to the descriptor: setting up `process.stdout` costs several milliseconds of a short run. */
export function print(text: string): void {
  if (process.platform === 'win32') return void process.stdout.write(text)
  const bytes = Buffer.from(text)
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(STANDARD_OUTPUT, bytes, written)
    } catch (thrown) {
      const { code } = thrown as NodeJS.ErrnoException
      // EPIPE: the reader, such as `head`, has seen enough. EAGAIN: a non-blocking pipe is full for now.
      if (code === 'EPIPE') return
      if (code !== 'EAGAIN') throw thrown
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1)
    }
  }
}

const QUIET_MILLISECONDS = 200

/** Shows progress on one line of standard error, on a terminal only, and wipes it afterwards. */
export function withProgress<Outcome>(work: (onProgress?: (progress: Progress) => void) => Outcome): Outcome {
  // The first test spares a redirected run the loading of Node's streams.
  if (!fstatSync(STANDARD_ERROR).isCharacterDevice() || !process.stderr.isTTY) return work()
  const show = (text: string): boolean => process.stderr.write(`\r\x1b[K${text}`)
  let shownAt = Date.now()
  try {
    return work(({ stage, fraction }) => {
      if (Date.now() - shownAt < QUIET_MILLISECONDS) return
      shownAt = Date.now()
      show(fraction === undefined ? `${stage} …` : `${stage} ${Math.round(fraction * 100)} %`)
    })
  } finally {
    show('')
  }
}
