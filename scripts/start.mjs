// npm start [-- FILE] [-- --browser]: installs, builds and opens Frel, from a bare clone.
import { resolve } from 'node:path'
import { installDependencies } from './setup/dependencies.mjs'
import { downloadElectron } from './setup/electron.mjs'
import { main, ROOT, run, sandboxFlags, succeeds } from './setup/shell.mjs'

const args = process.argv.slice(2)

/** Whether the desktop app ran and was closed. If not, the reason has been printed. */
function runDesktop() {
  const electron = downloadElectron()
  if (!electron) return false
  // An editor's terminal may have set this, and it would turn Electron into plain Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env
  const cwd = resolve(process.env.INIT_CWD ?? '.')
  if (succeeds(electron, [...sandboxFlags(), ROOT, ...args], { env, cwd })) return true
  console.log('Electron stopped with an error (docs/packaging.md lists the usual causes).')
  return false
}

async function serveToBrowser() {
  const { preview } = await import('vite')
  const server = await preview({ configFile: resolve(ROOT, 'vite.config.ts') })
  console.log(`The same workbench is served, to this machine only, at ${server.resolvedUrls?.local[0]}`)
  console.log('Open that address in a browser. Ctrl+C stops the server.')
}

await main(async () => {
  installDependencies()
  console.log('Building…')
  run(process.execPath, ['scripts/build.mjs'])
  if (args.includes('--browser') || !runDesktop()) await serveToBrowser()
})
