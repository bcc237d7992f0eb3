import { jobs } from '@engine'
import { expose, wrap } from 'comlink'
import { createJobService } from './service'
import type { ShelfDesk } from './shelf'

self.onmessage = ({ data: lifeLock, ports: [port, shelfPort] }: MessageEvent<string>) => {
  // The lock is held for life, and the browser frees it however the worker ends.
  void navigator.locks.request(lifeLock, () => {
    self.postMessage('alive')
    expose(createJobService(jobs, wrap<ShelfDesk>(shelfPort)), port)
    return new Promise<never>(() => {})
  })
}
