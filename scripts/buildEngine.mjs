// The package's `frel/engine`: one module with its libraries inside, and its declarations.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { build } from 'esbuild'
import { ROOT, run } from './setup/shell.mjs'

const OUT = join(ROOT, 'dist/engine')

export async function buildEngine() {
  rmSync(OUT, { recursive: true, force: true })
  await build({
    absWorkingDir: ROOT,
    entryPoints: ['engine/index.ts'],
    outfile: join(OUT, 'index.js'),
    bundle: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2022',
  })
  // `npm run types` does the checking.
  const options =
    '--ignoreConfig --noCheck --declaration --emitDeclarationOnly --strict --module esnext --moduleResolution bundler --target es2022 --rootDir engine'
  run(process.execPath, ['node_modules/typescript/bin/tsc', 'engine/index.ts', ...options.split(' '), '--outDir', OUT])
  for (const name of readdirSync(OUT, { recursive: true, encoding: 'utf8' })) {
    if (name.endsWith('.d.ts')) completeImports(join(OUT, name))
  }
}

/**
 * Node's module resolution, which a user's compiler may follow, wants whole file names.
 * @param {string} path
 */
function completeImports(path) {
  const completed = readFileSync(path, 'utf8').replace(/(?<=(?:from |import\()['"])\.[^'"]*/g, (target) =>
    existsSync(join(dirname(path), `${target}.d.ts`)) ? `${target}.js` : `${target}/index.js`,
  )
  writeFileSync(path, completed)
}
