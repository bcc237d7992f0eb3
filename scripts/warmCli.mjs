// node scripts/warmCli.mjs BUNDLE WORD…: runs a bundle of the command, then saves the code that V8 compiled for it.
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { Script } from 'node:vm'

const [filename] = process.argv.splice(2, 1)
const script = new Script(readFileSync(filename, 'utf8'), { filename })
script.runInThisContext()(createRequire(filename))
const cache = `${filename}.${process.version}-${process.platform}-${process.arch}.cache`
process.once('beforeExit', () => writeFileSync(cache, script.createCachedData()))
