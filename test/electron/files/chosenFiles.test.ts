import {
  mkdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { ChosenFiles } from '../../../electron/files/chosenFiles'
import { Grants } from '../../../electron/files/grants'
import { scratchFolder } from '../../support/scratch'

function setUp(contents: Record<string, string>) {
  const folder = scratchFolder()
  const at = (name: string) => join(folder, name)
  for (const [name, content] of Object.entries(contents)) {
    mkdirSync(dirname(at(name)), { recursive: true })
    writeFileSync(at(name), content)
  }
  const restart = () => new ChosenFiles(new Grants(at('grants.json')))
  const files = restart()
  return { at, files, restart, open: async (name: string) => (await files.open([at(name)])).files[0] }
}

const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes)

describe('chosen files', () => {
  it('takes no path in place of a handle', async () => {
    const { at, files } = setUp({ 'a.frel': 'a' })
    await expect(files.read(at('a.frel'))).rejects.toThrow('only a file that you have chosen')
    await expect(files.write(at('a.frel'), 'b')).rejects.toThrow('only a file that you have chosen')
  })

  it('never writes an imported file, nor reads an export’s target', async () => {
    const { at, files, open } = setUp({ 'rates.csv': 'a', 'out.svg': 'b' })
    await expect(files.write((await open('rates.csv')).handle, 'x')).rejects.toThrow('Save As')
    await expect(files.read((await files.target(at('out.svg'))).handle)).rejects.toThrow('Open')
  })

  it('remembers projects across a restart, under the same handle, and forgets other files', async () => {
    const { at, restart, open } = setUp({ 'a.frel': 'a', 'rates.csv': 'b' })
    const [table, project] = [await open('rates.csv'), await open('a.frel')]
    const later = restart()
    expect(text((await later.read(project.handle)).bytes)).toBe('a')
    expect((await later.target(at('a.frel'))).handle).toBe(project.handle)
    await expect(later.read(table.handle)).rejects.toThrow('chosen')
  })

  it('starts afresh from a damaged list of grants', async () => {
    const { open } = setUp({ 'grants.json': '[["x"', 'a.frel': 'a' })
    expect(text((await open('a.frel')).bytes)).toBe('a')
  })

  it('notices an outside change that keeps the size and the time', async () => {
    const { at, files, open } = setUp({ 'a.frel': 'one' })
    const { handle, stamp } = await open('a.frel')
    const { atime, mtime } = statSync(at('a.frel'))
    writeFileSync(at('a.frel'), 'two')
    utimesSync(at('a.frel'), atime, mtime)
    expect(await files.write(handle, 'mine', stamp)).toEqual({ status: 'changed-elsewhere' })
    expect(readFileSync(at('a.frel'), 'utf8')).toBe('two')
  })

  it('lets only the first of two saves from the same version through', async () => {
    const { at, files, open } = setUp({ 'a.frel': 'one' })
    const { handle, stamp } = await open('a.frel')
    const outcomes = await Promise.all([files.write(handle, 'λ', stamp), files.write(handle, 'μ', stamp)])
    expect(outcomes).toEqual([
      { status: 'written', stamp: (await files.read(handle)).stamp },
      { status: 'changed-elsewhere' },
    ])
    expect(readFileSync(at('a.frel'), 'utf8')).toBe('λ')
  })

  it('writes a deleted file again, and explains a missing folder', async () => {
    const { at, files, open } = setUp({ 'usb/a.frel': 'one' })
    const { handle, stamp } = await open('usb/a.frel')
    rmSync(at('usb/a.frel'))
    expect((await files.write(handle, 'two', stamp)).status).toBe('written')
    rmSync(at('usb'), { recursive: true })
    await expect(files.write(handle, 'three')).rejects.toThrow('a.frel was not saved: its folder is no longer there')
  })

  it('opens what it can, and names each file that is missing, a folder or too large', async () => {
    const { at, files } = setUp({ 'a.frel': 'a', 'huge.frel': '', 'folder/b': '' })
    truncateSync(at('huge.frel'), 256 * 2 ** 20 + 1)
    const chosen = await files.open(['gone.frel', 'a.frel', 'folder', 'huge.frel'].map(at))
    expect(chosen.files.map(({ name }) => name)).toEqual(['a.frel'])
    expect(chosen.failures).toEqual([
      expect.stringMatching(/^gone.frel could not be read: it is not there/),
      expect.stringMatching(/^folder could not be read: it is a folder/),
      expect.stringMatching(/^huge.frel is 257 MB, past the limit of 256 MB/),
    ])
  })
})

describe('included files', () => {
  const contents = {
    'model/top.xml': '',
    'model/data/rates.xml': 'rates',
    'model/notes.txt': '',
    'model/p.frel': '',
    'model-2/other.xml': '',
  }

  it('reads XML beside and below the chosen file', async () => {
    const { files, open } = setUp(contents)
    expect(text(await files.readIncluded((await open('model/top.xml')).handle, 'data/rates.xml'))).toBe('rates')
  })

  it('refuses what lies outside its folder or is not XML', async () => {
    const { at, files, open } = setUp(contents)
    symlinkSync(at('model-2'), at('model/link'), 'junction')
    const { handle } = await open('model/top.xml')
    for (const path of ['../model-2/other.xml', at('model-2/other.xml'), 'link/other.xml', 'notes.txt']) {
      await expect(files.readIncluded(handle, path)).rejects.toThrow('not an .xml file in its folder or below')
    }
  })

  it('is not opened by choosing a project', async () => {
    const { files, open } = setUp(contents)
    await expect(files.readIncluded((await open('model/p.frel')).handle, 'top.xml')).rejects.toThrow()
  })
})
