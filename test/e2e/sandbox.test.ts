import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Page, Worker } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import type { Bridge } from '@/host/bridge'
import { scratchFolder } from '../support/scratch'
import { launchFrel, until, withFrel, type Frel } from './support'
import { answerOn } from './support/page'
import { expectAnswerAt, pumpStudy } from './support/pump'

declare const frel: Bridge

describe('the sandbox', () => {
  let app: Frel
  let scopes: Record<'workbench' | 'host' | 'worker', Page | Worker>
  const inEach = async (script: string) =>
    Object.fromEntries(
      await Promise.all(
        Object.entries(scopes).map(async ([name, scope]) => [name, await (scope as Page).evaluate(script)]),
      ),
    )
  const everywhere = (value: unknown) => ({ workbench: value, host: value, worker: value })

  beforeAll(async () => {
    app = await launchFrel()
    // A worker that has answered is past its start-up, during which it cannot be inspected reliably.
    await app.open(app.write('pump.frel', pumpStudy(100)))
    await answerOn(app.page).getByText('0.0951626').waitFor()
    const host = await app.windowAt('frel://engine/')
    scopes = { workbench: app.page, host, worker: await until('a worker', () => host.workers()[0]) }
  })
  afterAll(() => {
    // Each refusal is logged.
    app.errors.length = 0
    return app.stop()
  })

  it('keeps Node from the page, the engine’s host and its workers', async () => {
    const names =
      "['require', 'process', 'module', 'Buffer', 'global', 'ipcRenderer'].filter((name) => name in globalThis)"
    expect(await inEach(names)).toEqual(everywhere([]))
    expect(await inEach("import('node:fs').then(() => 'loaded', () => 'refused')")).toEqual(everywhere('refused'))
    const preferences = await app.app.evaluate(({ webContents }) =>
      webContents
        .getAllWebContents()
        .map((contents) => (contents as unknown as { getLastWebPreferences(): object }).getLastWebPreferences()),
    )
    const sandboxed = { sandbox: true, contextIsolation: true, nodeIntegration: false, webSecurity: true }
    expect(preferences).toMatchObject([sandboxed, sandboxed])
  })

  it('gives the engine neither the bridge nor the stored projects', async () => {
    expect(await inEach("'frel' in globalThis")).toEqual({ ...everywhere(false), workbench: true })
    expect(await inEach('indexedDB.databases().then((all) => all.length)')).toEqual({ ...everywhere(0), workbench: 1 })
  })

  it('runs no inline script', async () => {
    const ran = await app.page.evaluate(() => {
      document.body.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }))
      return 'ran' in window
    })
    expect(ran).toBe(false)
  })

  it('reads and writes no file that the user did not choose', async () => {
    const path = app.write('private.frel', 'private')
    const outcomes = await app.page.evaluate(async (path) => {
      const forged = Object.defineProperty(new File([], 'private.frel'), 'path', { value: path })
      const attempts = [
        frel.readFile(path),
        frel.readIncluded(path, 'private.frel'),
        frel.writeFile(path, 'overwritten', undefined),
        frel.writeFile({ path } as never, 'overwritten', undefined),
        frel.readDropped([{ path } as never]),
        frel.readDropped([forged]).then(({ files }) => files[0].name),
      ]
      return (await Promise.allSettled(attempts)).map(({ status }) => status)
    }, path)
    expect(outcomes).toEqual(Array(6).fill('rejected'))
    expect(await inEach(`fetch('${pathToFileURL(path)}').then(() => 'read', () => 'refused')`)).toEqual(
      everywhere('refused'),
    )
    expect(readFileSync(path, 'utf8')).toBe('private')
  })

  it('grants no permission that it does not need', async () => {
    expect(await app.page.evaluate(() => Notification.requestPermission())).toBe('denied')
  })

  it('reaches no server by a request, a printed page, a pop-up or a navigation', async () => {
    let connections = 0
    const server = createServer((socket) => socket.destroy()).on('connection', () => connections++)
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void server.close())
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`

    expect(await inEach(`fetch('${url}', { mode: 'no-cors' }).then(() => 'sent', () => 'refused')`)).toEqual(
      everywhere('refused'),
    )
    const pdf = await app.answerSave('page.pdf')
    await app.page.evaluate(
      (url) =>
        frel.savePdf(
          { html: `<img src="${url}"><link rel="stylesheet" href="${url}">`, footer: `<img src="${url}">` },
          'page.pdf',
        ),
      url,
    )
    expect(existsSync(pdf)).toBe(true)
    expect(await app.page.evaluate((url) => window.open(url) === null, url)).toBe(true)
    const prevented = app.app.evaluate(({ webContents }, url) => {
      const page = webContents.getAllWebContents().find((contents) => contents.getURL().startsWith('frel://app/'))!
      void page.executeJavaScript(`location.href = '${url}'`)
      return new Promise((resolve) => page.once('will-navigate', (event) => resolve(event.defaultPrevented)))
    }, url)
    expect(await prevented).toBe(true)
    expect(connections).toBe(0)
  })
})

it('makes no network request from a fresh profile', () => {
  const log = join(scratchFolder(), 'net.json')
  return withFrel(
    async (app) => {
      await app.open(app.write('pump.frel', pumpStudy(100)))
      await expectAnswerAt(app.page, 100)
      await app.menu('Save result')
      await app.page.getByLabel('Notes', { exact: true }).last().pressSequentially('Mispeled wrods')
      await app.page.keyboard.press('Escape')
      await app.quit()

      const { constants, events } = JSON.parse(readFileSync(log, 'utf8'))
      const kinds = new Map(Object.entries(constants.logSourceType).map(([name, code]) => [code, name]))
      const sources = new Set<string>(events.map(({ source }: { source: { type: number } }) => kinds.get(source.type)))
      expect([...kinds.values()]).toContain('URL_REQUEST')
      expect(
        [...sources].filter((kind) =>
          /URL_REQUEST|HOST_RESOLVER|CONNECT_JOB|UDP|DNS_TRANSACTION|HTTP_STREAM|QUIC|PAC_FILE/.test(kind),
        ),
      ).toEqual([])
    },
    { switches: [`--log-net-log=${log}`] },
  )
})
