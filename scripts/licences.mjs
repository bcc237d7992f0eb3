// Finds the packages that end up inside Frel, checks that an MIT program may carry them, and gathers their notices.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { lockedPackages } from './setup/dependencies.mjs'
import { ROOT } from './setup/shell.mjs'

const SHIPPED_FOLDERS = ['engine', 'cli', 'electron', 'renderer']
/** Each asks for no more than that its notice travels along. */
const PERMISSIVE = new Set(
  'MIT ISC 0BSD BSD-2-Clause BSD-3-Clause Apache-2.0 BSL-1.0 BlueOak-1.0.0 CC0-1.0 OFL-1.1 Unlicense'.split(' '),
)
const IMPORTED_PACKAGE = /(?:from|import|import\()\s*['"]((?:@[\w.-]+\/)?\w[\w.-]*)['"/]/g

/** @param {string} expression An SPDX expression. */
export function isPermissive(expression) {
  const choices = expression.includes(' AND ') ? [expression] : expression.split(' OR ')
  return choices.some((choice) => choice.split(/ AND | OR /).every((id) => PERMISSIVE.has(id.replace(/[()]/g, ''))))
}

function importedPackages() {
  return SHIPPED_FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.(ts|vue|css)$/.test(name))
      .flatMap((name) => [...readFileSync(join(ROOT, folder, name), 'utf8').matchAll(IMPORTED_PACKAGE)])
      .map(([, name]) => name),
  )
}

/** What the source imports, with all that it depends on. Electron brings its own notices. */
export function shippedPackages() {
  const locked = lockedPackages('package-lock.json')
  /** @type {(name: string, from: string) => string} */
  const locate = (name, from) => {
    const path = from ? `${from}/node_modules/${name}` : `node_modules/${name}`
    return path in locked || !from ? path : locate(name, from.replace(/\/?node_modules\/(@[^/]+\/)?[^/]+$/, ''))
  }
  const paths = new Set(importedPackages().flatMap((name) => (name === 'electron' ? [] : [locate(name, '')])))
  for (const path of paths) {
    for (const name of Object.keys(locked[path]?.dependencies ?? {})) paths.add(locate(name, path))
  }
  return [...paths]
    .filter((path) => path in locked)
    .sort()
    .map((path) => ({ path, name: path.replace(/.*node_modules\//, ''), licence: locked[path].license ?? 'none' }))
}

export function writeNotices() {
  /** @type {Map<string, string[]>} */
  const namesByNotice = new Map()
  for (const { path, name, licence } of shippedPackages()) {
    const folder = join(ROOT, path)
    const files = existsSync(folder) ? readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file)) : []
    const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim())
    const notice = texts.join('\n\n') || `Licence: ${licence}`
    namesByNotice.set(notice, [...(namesByNotice.get(notice) ?? []), name])
  }
  const sections = [...namesByNotice].map(([notice, names]) => `${names.join('\n')}\n\n${notice}\n`)
  mkdirSync(join(ROOT, 'dist'), { recursive: true })
  writeFileSync(
    join(ROOT, 'dist/THIRD-PARTY-NOTICES.txt'),
    ['Frel includes parts of these packages.\n', ...sections].join(`\n${'='.repeat(80)}\n`),
  )
}
