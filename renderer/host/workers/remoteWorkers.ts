import { ENGINE_PORT_MESSAGE, type Bridge } from '../bridge'
import type { StartWorker } from './types'

/** The host answers only with the number of a worker that has died. */
export interface HostRequest {
  action: 'start' | 'terminate'
  worker: number
}

/** Workers in the engine's hidden window, which is opened on first need and again after it has died. */
export function remoteWorkers(bridge: Bridge): StartWorker {
  const mourners = new Map<number, () => void>()
  let control: Promise<MessagePort> | undefined
  let started = 0

  function reportDeath(worker: number): void {
    const onDeath = mourners.get(worker)
    mourners.delete(worker)
    onDeath?.()
  }

  function connect(): Promise<MessagePort> {
    return new Promise((resolve) => {
      const receive = ({ source, data, ports: [port] }: MessageEvent): void => {
        if (source !== window || data !== ENGINE_PORT_MESSAGE) return
        window.removeEventListener('message', receive)
        port.onmessage = (event: MessageEvent<number>) => reportDeath(event.data)
        resolve(port)
      }
      window.addEventListener('message', receive)
      void bridge.connectEngine()
    })
  }

  function send(request: HostRequest, transfer: Transferable[] = []): void {
    control ??= connect()
    void control.then((port) => port.postMessage(request, transfer))
  }

  bridge.onEngineLost(() => {
    control = undefined
    for (const worker of [...mourners.keys()]) reportDeath(worker)
  })

  return (onDeath) => {
    const worker = ++started
    const { port1, port2 } = new MessageChannel()
    mourners.set(worker, onDeath)
    send({ action: 'start', worker }, [port2])
    return {
      port: port1,
      terminate() {
        if (mourners.delete(worker)) send({ action: 'terminate', worker })
      },
    }
  }
}
