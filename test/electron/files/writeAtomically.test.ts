import { spawnSync } from 'node:child_process'
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { rename } from 'node:fs/promises'
import { join } from 'node:path'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { systemError } from '../../../electron/files/failures'
import { writeAtomically } from '../../../electron/files/writeAtomically'
import { scratchFolder } from '../../support/scratch'

vi.mock('node:fs/promises', async (original) => {
  const real = await original<typeof import('node:fs/promises')>()
  return { ...real, rename: vi.fn(real.rename) }
})
afterEach(() => void vi.mocked(rename).mockReset())

function oldFile(): { folder: string; path: string } {
  const folder = scratchFolder()
  const path = join(folder, 'plant.frel')
  writeFileSync(path, 'old')
  return { folder, path }
}

function expectUntouched({ folder, path }: ReturnType<typeof oldFile>): void {
  expect(readFileSync(path, 'utf8')).toBe('old')
  expect(readdirSync(folder)).toEqual(['plant.frel'])
}

describe('writeAtomically', () => {
  it('replaces the content and leaves nothing beside it', async () => {
    const { folder, path } = oldFile()
    await writeAtomically(path, 'new λ')
    expect(readFileSync(path, 'utf8')).toBe('new λ')
    expect(readdirSync(folder)).toEqual(['plant.frel'])
  })

  it('refuses a read-only file, although its folder would allow the rename', async () => {
    const file = oldFile()
    chmodSync(file.path, 0o444)
    await expect(writeAtomically(file.path, 'new')).rejects.toMatchObject({ code: 'EACCES' })
    expectUntouched(file)
  })

  it('refuses to replace a folder', async () => {
    const path = join(scratchFolder(), 'plant.frel')
    mkdirSync(path)
    await expect(writeAtomically(path, 'new')).rejects.toMatchObject({ code: 'EISDIR' })
  })

  it('waits for a scanner to let go', async () => {
    const { path } = oldFile()
    vi.mocked(rename).mockRejectedValueOnce(systemError('EBUSY')).mockRejectedValueOnce(systemError('EPERM'))
    await writeAtomically(path, 'new')
    expect(readFileSync(path, 'utf8')).toBe('new')
  })

  it('keeps the old file when the scanner never lets go', async () => {
    const file = oldFile()
    vi.mocked(rename).mockRejectedValue(systemError('EBUSY'))
    await expect(writeAtomically(file.path, 'new')).rejects.toMatchObject({ code: 'EBUSY' })
    expectUntouched(file)
  })
})

describe.skipIf(process.platform === 'win32')('writeAtomically on POSIX', () => {
  it('writes through a link, and keeps the mode', async () => {
    const { folder, path } = oldFile()
    chmodSync(path, 0o660)
    const link = join(folder, 'link.frel')
    symlinkSync(path, link)
    await writeAtomically(link, 'new')
    expect(lstatSync(link).isSymbolicLink()).toBe(true)
    expect(readFileSync(path, 'utf8')).toBe('new')
    expect(statSync(path).mode & 0o777).toBe(0o660)
  })

  it('keeps the old file when the disk takes only a part of the new one', () => {
    const file = oldFile()
    const module = new URL('../../../electron/files/writeAtomically.ts', import.meta.url)
    const script = `import('${module}').then((m) => m.writeAtomically(process.argv[1], 'x'.repeat(4e6))).catch((e) => console.log(e.code))`
    const { stdout } = spawnSync(
      'sh',
      ['-c', 'ulimit -f 1024; exec "$@"', 'sh', process.execPath, '--import', 'tsx', '-e', script, file.path],
      { encoding: 'utf8' },
    )
    expect(stdout.trim()).toBe('EFBIG')
    expectUntouched(file)
  })
})
