// npm run dist [-- ARGUMENTS for electron-builder]: packages Frel for this machine's system into release/.
import { installDependencies } from './setup/dependencies.mjs'
import { downloadElectron } from './setup/electron.mjs'
import { main, run } from './setup/shell.mjs'

await main(() => {
  installDependencies()
  if (!downloadElectron()) {
    throw new Error(
      'A package is made from Electron. Run this on a machine that reaches its releases, or set ELECTRON_MIRROR.',
    )
  }
  run(process.execPath, ['scripts/build.mjs'])
  run(process.execPath, ['node_modules/electron-builder/cli.js', '--publish', 'never', ...process.argv.slice(2)])
})
