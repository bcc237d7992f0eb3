/** Starts a worker in this page that serves jobs on `port`. Returns the function that ends it. */
export function spawnWorker(port: MessagePort, onDeath: () => void): () => void {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name: 'engine' })
  const lifeLock = crypto.randomUUID()
  let ended = false
  const terminate = (): void => {
    ended = true
    worker.terminate()
  }
  const died = (): void => {
    if (ended) return
    terminate()
    onDeath()
  }
  worker.onerror = died
  // A worker has no exit event. Getting the lock that it holds is the sign that it is gone.
  worker.onmessage = () => void navigator.locks.request(lifeLock, died)
  worker.postMessage(lifeLock, [port])
  return terminate
}
