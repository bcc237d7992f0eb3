// The page of the hidden, sandboxed window. It starts and ends workers, and shelves their diagrams; jobs go straight to them.
import { ENGINE_PORT_MESSAGE } from '../bridge'
import type { HostRequest } from './remoteWorkers'
import { spawnWorker } from './spawn'

function serve(control: MessagePort): void {
  const terminators = new Map<number, () => void>()
  control.onmessage = ({ data: { action, worker }, ports: [port] }: MessageEvent<HostRequest>) => {
    if (action === 'start') {
      const reportDeath = (): void => {
        terminators.delete(worker)
        control.postMessage(worker)
      }
      terminators.set(worker, spawnWorker(port, reportDeath))
    } else {
      terminators.get(worker)?.()
      terminators.delete(worker)
    }
  }
}

window.addEventListener('message', ({ source, data, ports }) => {
  if (source === window && data === ENGINE_PORT_MESSAGE) serve(ports[0])
})
