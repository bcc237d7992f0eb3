import 'fake-indexeddb/auto'
import { newProject, readFrel, writeFrel, type Project } from '@engine'
import { Dexie } from 'dexie'
import { IDBFactory, IDBObjectStore } from 'fake-indexeddb'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { ProjectDatabase } from '@/projects/database'
import type { DatabaseDump } from '../../e2e/support/database'
import { RELEASES } from '../../fixtures/releases'

const status = { id: 'one', unsaved: true, open: true }
const pump: Project = { ...newProject('Pumps'), components: [{ id: '__proto__', kind: 'rate', failureRate: Infinity }] }

async function opened(indexedDB = new IDBFactory(), onLost = () => {}): Promise<ProjectDatabase> {
  const database = new ProjectDatabase(indexedDB)
  await database.open(onLost)
  return database
}

async function restored({ version, tables }: DatabaseDump): Promise<IDBFactory> {
  const indexedDB = new IDBFactory()
  const dexie = new Dexie('frel', { indexedDB })
  dexie.version(version).stores(Object.fromEntries(tables.map(({ name, schema }) => [name, schema])))
  for (const { name, rows } of tables) await dexie.table(name).bulkPut(rows)
  dexie.close()
  return indexedDB
}

describe('the project database', () => {
  it('gives back what was stored, unfinished values and unknown keys included, after a restart', async () => {
    const indexedDB = new IDBFactory()
    const project = { zebra: 1, ...pump, aardvark: { a: [null] } }
    await (await opened(indexedDB)).write(status, project)
    const later = await opened(indexedDB)
    expect(await later.list()).toMatchObject([{ ...status, title: 'Pumps', components: 1, models: 0 }])
    expect(writeFrel(await later.read('one'))).toBe(writeFrel(project))
  })

  it('writes only the fields that changed, and drops those that went', async () => {
    const database = await opened()
    await database.write(status, { ...pump, notes: 'Soon gone' })
    const put = vi.spyOn(IDBObjectStore.prototype, 'put')
    onTestFinished(() => put.mockRestore())
    await database.write(status, { ...pump, title: 'Valves' })
    expect(put.mock.calls.flatMap(([row]) => row.name ?? [])).toEqual(['title'])
    expect(await database.read('one')).toEqual({ ...pump, title: 'Valves' })
  })

  it('keeps the earlier version whole when a write fails, and catches up at the next', async () => {
    const database = await opened()
    await database.write(status, pump)
    const edited = { ...pump, title: 'Valves', components: [] }
    await expect(database.write(status, { ...edited, unstorable: [() => {}] } as Project)).rejects.toThrow()
    expect(await database.read('one')).toEqual(pump)
    await database.write(status, edited)
    expect(await database.read('one')).toEqual(edited)
  })

  it('removes one project, and can store it again', async () => {
    const database = await opened()
    await database.write({ ...status, id: 'two' }, pump)
    await database.write(status, pump)
    await database.remove('one')
    expect(await database.list()).toMatchObject([{ id: 'two' }])
    await database.write(status, pump)
    expect(await database.read('one')).toEqual(pump)
  })

  it('refuses a project of a newer format', async () => {
    const database = await opened()
    await database.write(status, { ...pump, version: 2 as 1 })
    await expect(database.read('one')).rejects.toThrow('newer Frel')
  })

  it('refuses a newer database and leaves it as it is', async () => {
    const indexedDB = await restored({ version: 2, tables: [{ name: 'studies', schema: 'id', rows: [] }] })
    await expect(opened(indexedDB)).rejects.toThrow('newer Frel')
    expect(await indexedDB.databases()).toEqual([{ name: 'frel', version: 20 }])
  })

  it('says when another window takes the database away', async () => {
    const [indexedDB, onLost] = [new IDBFactory(), vi.fn()]
    await opened(indexedDB, onLost)
    await new Promise((resolve) => (indexedDB.deleteDatabase('frel').onsuccess = resolve))
    expect(onLost).toHaveBeenCalled()
  })
})

it.each(RELEASES)('opens every project in the database that Frel $version left', async ({ read }) => {
  const database = await opened(await restored(JSON.parse(read('database.json'))))
  const [draft, saved] = await database.list()
  expect(draft).toMatchObject({ unsaved: true, open: true })
  expect(await database.read(draft.id)).toMatchObject({ title: draft.title, models: [{ kind: 'faultTree' }] })
  expect(saved.file?.name).toBe('project.frel')
  expect(await database.read(saved.id)).toEqual(readFrel(read('project.frel')).project)
})
