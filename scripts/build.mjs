// node scripts/build.mjs [app] [cli] [engine] [notices]: builds the named parts into dist/, or all of them.
import { copyFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { buildEngine } from './buildEngine.mjs'
import { writeNotices } from './licences.mjs'
import { ROOT, run } from './setup/shell.mjs'

/**
 * The main process uses one constant of the engine. Saying that its modules do nothing on import keeps their libraries out.
 * @type {import('esbuild').Plugin}
 */
const dropUnusedEngine = {
  name: 'drop-unused-engine',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /./ }, async ({ path, importer, resolveDir, kind }) => {
      if (!importer.startsWith(join(ROOT, 'engine'))) return undefined
      return { ...(await resolve(path, { resolveDir, kind })), sideEffects: false }
    })
  },
}

async function buildApp() {
  const outdir = join(ROOT, 'dist/desktop')
  rmSync(outdir, { recursive: true, force: true })
  // CommonJS, because a sandboxed preload cannot be a module, and neither can Electron 25's main.
  await build({
    absWorkingDir: ROOT,
    entryPoints: ['electron/main.ts', 'electron/preload.ts', 'electron/enginePreload.ts'],
    outdir,
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    target: 'node18',
    external: ['electron'],
    plugins: [dropUnusedEngine],
  })
  copyFileSync(join(ROOT, 'assets/icons/icon.png'), join(outdir, 'icon.png'))
  const vite = await import('vite')
  await vite.build({ configFile: join(ROOT, 'vite.config.ts'), logLevel: 'warn' })
}

function buildCli() {
  run(process.execPath, ['scripts/buildCli.mjs'])
}

const PARTS = new Map([
  ['app', buildApp],
  ['cli', buildCli],
  ['engine', buildEngine],
  ['notices', writeNotices],
])

for (const name of process.argv.length > 2 ? process.argv.slice(2) : PARTS.keys()) {
  const buildPart = PARTS.get(name)
  if (!buildPart) throw new Error(`There is no part named ${name}; the parts are ${[...PARTS.keys()].join(', ')}.`)
  await buildPart()
}
