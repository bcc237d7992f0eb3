import { projectFromJson, type Project } from '@engine'
import { Dexie, type Table } from 'dexie'
import type { FileRef } from '@/host/types'

const NAME = 'frel'
/** Each change to the tables takes a new version with an upgrader; a released one is never edited. */
const VERSION = 1
/** IndexedDB's own version number is Dexie's times this. */
const NATIVE_VERSIONS_EACH = 10

/** A project's file, and the content that it had when it was last read or written. */
export interface LinkedFile extends FileRef {
  stamp: string
}

export interface ProjectStatus {
  id: string
  file?: LinkedFile
  /** It holds work that no file has. */
  unsaved: boolean
  /** True from opening to closing. Found true at the next start, it means that Frel was cut short. */
  open: boolean
}

export interface StoredProject extends ProjectStatus {
  title: string
  /** Milliseconds since 1970. */
  storedAt: number
  components: number
  models: number
  /** The project's top-level keys, in order. */
  fields: string[]
}

/** Each top-level field is a row of its own, so that an edit to a tree rewrites neither the components nor the saved results. */
type Field = { projectId: string; name: string } & Content
type Content = { json: string } | { value: unknown }

/** Text holds the window up for less time than objects do. But JSON writes null for a number too large, and that must be kept. */
function contentOf(value: unknown): Content {
  const json = JSON.stringify(value)
  return json.includes('null') ? { value } : { json }
}

/** The projects that Frel keeps as they are edited. */
export class ProjectDatabase {
  private readonly dexie: Dexie
  private readonly projects: Table<StoredProject, string>
  private readonly fields: Table<Field, [string, string]>
  /** What the last write left, to tell which fields have changed since. */
  private last: { id: string; fields: Map<string, unknown> } | undefined

  constructor(private readonly factory = indexedDB) {
    // Chromium's default lets a commit return before it is on the disk, where a power cut would lose it.
    const options = { chromeTransactionDurability: 'strict', cache: 'disabled', autoOpen: false } as const
    this.dexie = new Dexie(NAME, { ...options, indexedDB: factory })
    this.dexie.version(VERSION).stores({ projects: 'id', fields: '[projectId+name], projectId' })
    this.projects = this.dexie.table('projects')
    this.fields = this.dexie.table('fields')
  }

  /** `onLost` is called if another window upgrades or deletes the database, which closes it here. */
  async open(onLost: () => void): Promise<{ isNew: boolean }> {
    // Dexie would open a newer database without complaint, and even add its own tables to it.
    const found = (await this.factory.databases()).find(({ name }) => name === NAME)
    if ((found?.version ?? 0) >= (VERSION + 1) * NATIVE_VERSIONS_EACH) throw new Error('it was written by a newer Frel')
    await this.dexie.open()
    this.dexie.on('versionchange', onLost)
    return { isNew: !found }
  }

  /** The latest first. */
  async list(): Promise<StoredProject[]> {
    return (await this.projects.toArray()).sort((one, other) => other.storedAt - one.storedAt)
  }

  /** Goes through the same checks as a file. */
  async read(id: string): Promise<Project> {
    const [stored, rows] = await this.dexie.transaction('r', this.projects, this.fields, () =>
      Promise.all([this.projects.get(id), this.fields.where({ projectId: id }).toArray()]),
    )
    const values = new Map(rows.map((row) => [row.name, 'json' in row ? JSON.parse(row.json) : row.value]))
    if (!stored?.fields.every((name) => values.has(name))) throw new Error('The stored copy is incomplete.')
    return projectFromJson(Object.fromEntries(stored.fields.map((name) => [name, values.get(name)]))).project
  }

  /** All or nothing. The project must be immutable, and calls must not overlap. */
  async write(status: ProjectStatus, project: Project): Promise<void> {
    const { id } = status
    const fields = new Map<string, unknown>(Object.entries(project).filter(([, value]) => value !== undefined))
    const before = this.last?.id === id ? this.last.fields : undefined
    const changed = [...fields].filter(([name, value]) => before?.get(name) !== value)
    const rows = changed.map(([name, value]) => ({ projectId: id, name, ...contentOf(value) }))
    await this.dexie.transaction('rw', this.projects, this.fields, async () => {
      const keys = await this.fields.where({ projectId: id }).primaryKeys()
      await this.fields.bulkDelete(keys.filter(([, name]) => !fields.has(name)))
      await this.fields.bulkPut(rows)
      await this.projects.put({
        ...status,
        title: project.title ?? '',
        storedAt: Date.now(),
        components: project.components.length,
        models: project.models.length,
        fields: [...fields.keys()],
      })
    })
    this.last = { id, fields }
  }

  async amend(id: string, change: Partial<ProjectStatus>): Promise<void> {
    await this.projects.update(id, change)
  }

  async remove(id: string): Promise<void> {
    if (this.last?.id === id) this.last = undefined
    await this.dexie.transaction('rw', this.projects, this.fields, async () => {
      await this.fields.where({ projectId: id }).delete()
      await this.projects.delete(id)
    })
  }
}
