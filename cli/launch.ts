// The built command starts here: it picks the smallest bundle that can do the job. See scripts/buildCli.mjs.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Script } from 'node:vm'

function bundleFor(words: string[]): string {
  const [command, file = ''] = words
  if (command !== 'analyze' || words.includes('--help') || words.includes('-h')) return 'commands'
  return /^[^-].*\.xml$/i.test(file) ? 'analyzeOpenPsa' : 'analyze'
}

const filename = join(__dirname, `${bundleFor(process.argv.slice(2))}.js`)
// A code cache suits only the Node that made it. Any other compiles the source.
const cache = `${filename}.${process.version}-${process.platform}-${process.arch}.cache`
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined
new Script(readFileSync(filename, 'utf8'), { filename, cachedData }).runInThisContext()(require)
