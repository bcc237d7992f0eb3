// The entry of the bundles that only analyse. It imports nothing lazily, so the bundler can drop all the rest.
import { analyzeCommand } from './analyze'
import { exitWith } from './exitWith'

analyzeCommand(process.argv.slice(3)).catch(exitWith)
