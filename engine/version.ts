import { version } from '../package.json'

export const FREL_VERSION: string = version
