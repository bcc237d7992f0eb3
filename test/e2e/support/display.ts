import { spawn } from 'node:child_process'
import { once } from 'node:events'

export interface Display {
  env: Record<string, string>
  stop(): void
}

/** On Linux, an X server of the test's own, so that tests share neither focus nor clipboard with each other or the user. */
export async function startDisplay(): Promise<Display> {
  const env = { ...process.env } as Record<string, string>
  delete env.ELECTRON_RUN_AS_NODE
  if (process.platform !== 'linux') return { env, stop() {} }
  delete env.WAYLAND_DISPLAY
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1600x1000x24', '-nolisten', 'tcp', '-noreset'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  const stop = (): void => {
    process.off('exit', stop)
    server.kill()
  }
  process.on('exit', stop)
  const failed = once(server, 'exit').then(() => Promise.reject(new Error('Xvfb stopped before it was ready.')))
  const [number] = await Promise.race([once(server.stdout, 'data'), failed])
  return { env: { ...env, DISPLAY: `:${String(number).trim()}`, XDG_SESSION_TYPE: 'x11' }, stop }
}
