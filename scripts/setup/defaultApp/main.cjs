// The test runtime lacks Electron's default app. This stands in for it, so that `electron FOLDER` starts the app in FOLDER.
/* eslint-disable @typescript-eslint/no-require-imports */
const { app } = require('electron')
const { resolve } = require('node:path')

const folder = resolve(process.argv.slice(1).find((arg) => !arg.startsWith('-')) ?? '.')
const manifest = require(resolve(folder, 'package.json'))
const internal = /** @type {{ setAppPath(path: string): void }} */ (/** @type {unknown} */ (app))
Object.defineProperty(process, 'defaultApp', { value: true })
app.setName(manifest.productName)
internal.setAppPath(folder)
require(resolve(folder, manifest.main))
