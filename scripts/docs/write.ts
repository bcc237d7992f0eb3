import { writeFileSync } from 'node:fs'
import { generatedPages } from './pages'

for (const [name, text] of await generatedPages()) writeFileSync(new URL(`../../docs/${name}`, import.meta.url), text)
