import { expose } from 'comlink'
import { DiagramShelf } from './shelf'

const shelf = new DiagramShelf()

/** Starts a worker in this page that serves jobs on `port`. Returns the function that dismisses it. */
export function spawnWorker(port: MessagePort, onDeath: () => void): () => void {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name: 'engine' })
  const lifeLock = crypto.randomUUID()
  const { port1: deskPort, port2: shelfPort } = new MessageChannel()
  const membership = shelf.join(() => {
    worker.terminate()
    deskPort.close()
  })
  let wanted = true
  const died = (): void => {
    membership.end()
    if (wanted) onDeath()
    wanted = false
  }
  expose(membership.desk, deskPort)
  worker.onerror = died
  // A worker has no exit event. Getting the lock that it holds is the sign that it is gone.
  worker.onmessage = () => void navigator.locks.request(lifeLock, died)
  worker.postMessage(lifeLock, [port, shelfPort])
  return () => {
    wanted = false
    membership.dismiss()
  }
}
