import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { readBundled } from '../../electron/bundle'
import { isAt, SITES } from '../../electron/sites'
import { scratchFolder } from '../support/scratch'

it('knows the workbench by scheme and host, not by how its address begins', () => {
  expect(isAt('frel://app/index.html#help', SITES.workbench)).toBe(true)
  for (const url of [
    'frel://app.example/',
    'frel://app@engine/',
    'frel://engine/',
    'https://app/',
    'about:blank',
    '',
  ]) {
    expect(isAt(url, SITES.workbench), url).toBe(false)
  }
})

it('serves the bundle’s folder and nothing beside it', async () => {
  const parent = scratchFolder()
  const bundle = join(parent, 'renderer')
  for (const folder of [bundle, `${bundle}-2`]) {
    mkdirSync(folder)
    writeFileSync(join(folder, 'a b.js'), '1')
  }
  expect(await readBundled(bundle, '/a%20b.js')).toMatchObject({ mediaType: 'text/javascript; charset=utf-8' })
  for (const path of ['/../renderer-2/a b.js', '/%2e%2e%2frenderer-2/a b.js', '/missing.js', '/%', '/a%00.js', '/']) {
    expect(await readBundled(bundle, path), path).toBeUndefined()
  }
})
