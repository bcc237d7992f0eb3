import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, it } from 'vitest'
import { filesNamedIn } from '../../electron/launchFiles'

const home = resolve('/studies')

it('resolves the paths of a packaged launch against the working folder', () => {
  const other = resolve('/data/cooling water.frel')
  const argv = ['frel-workbench', '--no-sandbox', 'a.frel', pathToFileURL(other).href]
  expect(filesNamedIn(argv, home, false)).toEqual([resolve(home, 'a.frel'), other])
})

it('does not take the app’s own folder for a file', () => {
  expect(filesNamedIn(['electron', '--inspect=0', '.', 'a.frel'], home, true)).toEqual([resolve(home, 'a.frel')])
})
