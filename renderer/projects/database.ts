import { projectFromJson, type Project } from '@engine'
import { Dexie, type DexieOptions, type Table } from 'dexie'
import type { FileRef } from '@/host/types'

/** Raise it, and add a Dexie version with its upgrader, for each change to the tables. */
const DATABASE_FORMAT = 1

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
interface Field {
  projectId: string
  name: string
  value: unknown
}

/** The projects that Frel keeps as they are edited. */
export class ProjectDatabase {
  private readonly dexie: Dexie
  private readonly meta: Table<number, string>
  private readonly projects: Table<StoredProject, string>
  private readonly fields: Table<Field, [string, string]>
  /** What the last write left, to tell which fields have changed since. */
  private last: { id: string; fields: Map<string, unknown> } | undefined

  constructor(options?: DexieOptions) {
    // Chromium's default lets a commit return before it is on the disk, where a power cut would lose it.
    this.dexie = new Dexie('frel', {
      chromeTransactionDurability: 'strict',
      cache: 'disabled',
      autoOpen: false,
      ...options,
    })
    this.dexie.version(1).stores({ meta: '', projects: 'id', fields: '[projectId+name], projectId' })
    this.meta = this.dexie.table('meta')
    this.projects = this.dexie.table('projects')
    this.fields = this.dexie.table('fields')
    this.dexie.on('populate', (transaction) => transaction.table('meta').put(DATABASE_FORMAT, 'format'))
  }

  /** `onLost` is called if another window upgrades or deletes the database, which closes it here. */
  async open(onLost: () => void): Promise<void> {
    await this.dexie.open()
    // Dexie opens a database that is newer than the code without complaint.
    if (((await this.meta.get('format')) ?? DATABASE_FORMAT) > DATABASE_FORMAT) {
      this.dexie.close()
      throw new Error('it was written by a newer Frel')
    }
    this.dexie.on('versionchange', onLost)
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
    const values = new Map(rows.map(({ name, value }) => [name, value]))
    if (!stored?.fields.every((name) => values.has(name))) throw new Error('The stored copy is incomplete.')
    return projectFromJson(Object.fromEntries(stored.fields.map((name) => [name, values.get(name)]))).project
  }

  /** All or nothing. The project must be immutable, and calls must not overlap. */
  async write(status: ProjectStatus, project: Project): Promise<void> {
    const { id } = status
    const fields = new Map<string, unknown>(Object.entries(project).filter(([, value]) => value !== undefined))
    const before = this.last?.id === id ? this.last.fields : undefined
    const changed = [...fields].filter(([name, value]) => before?.get(name) !== value)
    await this.dexie.transaction('rw', this.projects, this.fields, async () => {
      const keys = await this.fields.where({ projectId: id }).primaryKeys()
      await this.fields.bulkDelete(keys.filter(([, name]) => !fields.has(name)))
      await this.fields.bulkPut(changed.map(([name, value]) => ({ projectId: id, name, value })))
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
