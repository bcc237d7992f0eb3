import type { Bridge } from './bridge'
import { browserHost } from './browser/browserHost'
import { electronHost } from './electronHost'
import type { Host } from './types'

export type * from './types'
export type { Engine, JobInput, JobName, JobOutput, RunOptions } from './workers/types'
export { extensionOf } from './fileNames'

const bridge = (window as { frel?: Bridge }).frel

export const host: Host = bridge ? electronHost(bridge) : browserHost()
