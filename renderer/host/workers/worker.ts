import { jobs } from '@engine'
import { expose } from 'comlink'
import { createJobService } from './service'

self.onmessage = ({ data: lifeLock, ports: [port] }: MessageEvent<string>) => {
  // The lock is held for life, and the browser frees it however the worker ends.
  void navigator.locks.request(lifeLock, () => {
    self.postMessage('alive')
    expose(createJobService(jobs), port)
    return new Promise<never>(() => {})
  })
}
