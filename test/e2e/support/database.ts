import type { Page } from 'playwright-core'

export interface DatabaseDump {
  /** Dexie's. */
  version: number
  tables: { name: string; schema: string; rows: Record<string, unknown>[] }[]
}

/** What the app's database has committed, in the form of the dumps in test/fixtures/releases. */
export function dumpDatabase(page: Page): Promise<DatabaseDump> {
  return page.evaluate(async () => {
    const opening = indexedDB.open('frel')
    await new Promise((resolve) => opening.addEventListener('success', resolve))
    const database = opening.result
    const tables = []
    for (const name of database.objectStoreNames) {
      const store = database.transaction(name).objectStore(name)
      const key = Array.isArray(store.keyPath) ? `[${store.keyPath.join('+')}]` : store.keyPath
      const schema = [key, ...store.indexNames].join(', ')
      const reading = store.getAll()
      await new Promise((resolve) => reading.addEventListener('success', resolve))
      tables.push({ name, schema, rows: reading.result })
    }
    database.close()
    return { version: database.version / 10, tables }
  })
}
