// Builds the command into dist/cli. Most runs are short analyses, whose time goes on reading and compiling code. So
// `analyze` gets bundles of its own, each with a V8 code cache, and frel.cjs (cli/launch.ts) only picks one.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'esbuild'
import { ROOT } from './setup/shell.mjs'

const OUT = join(ROOT, 'dist/cli')
const GAMMA = '@stdlib/math-base-special-gammaincinv'

/** @type {import('esbuild').BuildOptions} */
const FOR_NODE = {
  absWorkingDir: ROOT,
  bundle: true,
  // FREL_PROFILE=1 keeps the names of functions, for `node --cpu-prof`.
  minify: !process.env.FREL_PROFILE,
  minifySyntax: true,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
}

/**
 * Keeps out of a bundle the modules that its runs cannot reach, and the large gamma function until it is called.
 * The engine's modules do nothing on import; saying so drops the unused ones along with their libraries.
 * @param {Record<string, string>} unreached for the end of a module's path, the one function that is imported from it
 * @returns {import('esbuild').Plugin}
 */
const slim = (unreached) => ({
  name: 'slim',
  setup({ onLoad, onResolve, resolve }) {
    /** @param {string} contents */
    const standIn = (contents) => ({ path: contents, namespace: 'stand-in' })
    onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({ contents: path }))
    onResolve({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({ path, external: true }))
    onResolve({ filter: /./, namespace: 'file' }, async ({ path, importer, resolveDir, kind }) => {
      if (!['engine', 'cli'].some((folder) => importer.startsWith(join(ROOT, folder)))) return undefined
      if (path === GAMMA) return standIn("export default (...operands) => require('./gamma.cjs')(...operands)")
      const [, name] = Object.entries(unreached).find(([ending]) => path.endsWith(ending)) ?? []
      if (name) return standIn(`export const ${name} = undefined`)
      return { ...(await resolve(path, { resolveDir, kind })), sideEffects: false }
    })
  },
})

/**
 * A bundle is one function of `require`.
 * @param {string} name
 * @param {string} entry
 * @param {Record<string, string>} [unreached]
 */
function bundle(name, entry, unreached = {}) {
  return build({
    ...FOR_NODE,
    entryPoints: [entry],
    outfile: join(OUT, name),
    plugins: [slim(unreached)],
    banner: { js: '(function (require) {' },
    footer: { js: '})' },
  })
}

/** A tree with enough shared events to exercise simplification and ordering. */
function tangledProject() {
  const indices = [...Array(40).keys()]
  const components = indices.map((i) => ({ id: `E${i}`, kind: 'probability', probability: 1 / (i + 2) }))
  const gates = indices.map((i) => ({
    id: `G${i}`,
    type: i % 3 === 0 ? 'or' : 'and',
    inputs: [
      ...[2 * i + 1, 2 * i + 2].filter((child) => child < indices.length).map((child) => `G${child}`),
      ...new Set([i, (7 * i + 1) % 40, (i * i + 5) % 40].map((event) => `E${event}`)),
    ],
  }))
  return { format: 'frel', version: 1, components, models: [{ id: 'tree', kind: 'faultTree', top: 'G0', gates }] }
}

function writeCodeCaches() {
  const folder = mkdtempSync(join(tmpdir(), 'frel-build-'))
  const [project, openPsa] = ['tree.frel', 'tree.xml'].map((name) => join(folder, name))
  const warm = join(ROOT, 'scripts/warmCli.mjs')
  /** @param {string[]} words */
  const node = (...words) => execFileSync(process.execPath, words, { stdio: ['ignore', 'ignore', 'pipe'] })
  try {
    writeFileSync(project, JSON.stringify(tangledProject()))
    node(join(OUT, 'frel.cjs'), 'convert', project, openPsa)
    node(warm, join(OUT, 'analyze.js'), 'analyze', project, '--json')
    node(warm, join(OUT, 'analyzeOpenPsa.js'), 'analyze', openPsa, '--json', '--only', 'measures')
  } finally {
    rmSync(folder, { recursive: true })
  }
}

rmSync(OUT, { recursive: true, force: true })
await Promise.all([
  build({
    ...FOR_NODE,
    entryPoints: ['cli/launch.ts'],
    outfile: join(OUT, 'frel.cjs'),
    banner: { js: '#!/usr/bin/env node' },
  }),
  build({ ...FOR_NODE, entryPoints: [GAMMA], outfile: join(OUT, 'gamma.cjs') }),
  bundle('commands.js', 'cli/main.ts'),
  bundle('analyze.js', 'cli/analyzeOnly.ts'),
  bundle('analyzeOpenPsa.js', 'cli/analyzeOnly.ts', { '/analyzeMarkov': 'analyzeMarkov', '/frel/read': 'readFrel' }),
])
writeCodeCaches()
