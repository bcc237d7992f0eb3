import { app, protocol, type Session, type WebPreferences } from 'electron'
import type { Resource } from './bundle'
import { isAt, SCHEME, SITES, type Site } from './sites'

const LOCAL_SCHEMES = new Set([`${SCHEME}:`, 'data:', 'blob:', 'devtools:'])
const CLIPBOARD_PERMISSIONS = ['clipboard-read', 'clipboard-sanitized-write']
const WORKBENCH_PERMISSIONS = new Set([...CLIPBOARD_PERMISSIONS, 'persistent-storage'])

/** For every window, hidden ones included. */
export const SANDBOXED: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  nodeIntegrationInWorker: false,
  webSecurity: true,
  webviewTag: false,
  spellcheck: false,
}

/** Must run before the app is ready. */
export function lockDownApp(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
  // No name resolves and no proxy is looked for, whichever part of Chromium might try.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND')
  app.commandLine.appendSwitch('no-proxy-server')
  app.on('session-created', (session) => {
    // `spellcheck: false` alone does not stop the dictionaries' download.
    session.setSpellCheckerEnabled(false)
    session.setSpellCheckerLanguages([])
  })
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp')
    contents.on('will-navigate', (event) => event.preventDefault())
    contents.on('will-attach-webview', (event) => event.preventDefault())
  })
}

/** Makes a session serve one site, and reach nothing else. */
export function confine(session: Session, site: Site, find: (path: string) => Promise<Resource | undefined>): void {
  const allows = (permission: string): boolean => site === SITES.workbench && WORKBENCH_PERMISSIONS.has(permission)
  session.setPermissionRequestHandler((_contents, permission, answer) => answer(allows(permission)))
  session.setPermissionCheckHandler((_contents, permission) => allows(permission))
  session.on('will-download', (event) => event.preventDefault())
  session.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !LOCAL_SCHEMES.has(new URL(url).protocol) }))
  session.protocol.handle(SCHEME, async ({ url }) => {
    const resource = isAt(url, site) ? await find(new URL(url).pathname) : undefined
    if (!resource) return new Response(null, { status: 404 })
    const headers = {
      'Content-Type': resource.mediaType,
      'Content-Security-Policy': site.contentPolicy,
      'X-Content-Type-Options': 'nosniff',
    }
    return new Response(resource.body, { headers })
  })
}
