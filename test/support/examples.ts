import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { readFrel, type Project } from '@engine'

const FOLDER = fileURLToPath(new URL('../../assets/examples', import.meta.url))

export const EXAMPLE_NAMES = readdirSync(FOLDER).map((file) => file.replace(/\.frel$/, ''))

export const examplePath = (name: string): string => join(FOLDER, `${name}.frel`)
export const exampleText = (name: string): string => readFileSync(examplePath(name), 'utf8')
export const example = (name: string): Project => readFrel(exampleText(name)).project
