import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { build, Platform, type Configuration } from 'electron-builder'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { officialElectron } from '../../scripts/setup/electron.mjs'
import { ROOT, sandboxFlags } from '../../scripts/setup/shell.mjs'
import { TEST_RUNTIME_VERSION, testRuntime } from '../../scripts/setup/testRuntime.mjs'
import { until } from '../e2e/support'
import { startDisplay } from '../e2e/support/display'

const [FUSE_OFF, FUSE_ON] = ['0', '1'].map((digit) => digit.charCodeAt(0))

/** electron-builder.yml as it stands, but for what the test runtime needs. */
function configuration(work: string): Configuration {
  const directories = { output: join(work, 'release') }
  const official = officialElectron()
  if (official) return { directories, electronDist: dirname(official) }
  const electronDist = join(work, 'electron')
  cpSync(dirname(testRuntime()), electronDist, { recursive: true })
  rmSync(join(electronDist, 'resources/app'), { recursive: true })
  // Electron 25 lacks one of the fuses.
  const settings = join(work, 'electron-builder.yml')
  writeFileSync(settings, readFileSync(join(ROOT, 'electron-builder.yml'), 'utf8').replace(/.*grantFileProtocol.*/, ''))
  return { extends: settings, directories, electronDist, electronVersion: TEST_RUNTIME_VERSION }
}

describe.runIf(process.platform === 'linux')('the packaged Linux app', () => {
  let work: string
  let folder: string
  let executable: string

  beforeAll(async () => {
    work = mkdtempSync(join(tmpdir(), 'frel-test-'))
    await build({
      projectDir: ROOT,
      targets: Platform.LINUX.createTarget('dir'),
      config: configuration(work),
      publish: 'never',
    })
    folder = join(
      work,
      'release',
      readdirSync(join(work, 'release')).find((name) => name.endsWith('unpacked'))!,
    )
    executable = join(folder, 'frel-workbench')
  })
  afterAll(() => rmSync(work, { recursive: true, force: true, maxRetries: 5 }))

  it('holds the app in one archive, with the licences beside it', () => {
    expect(readdirSync(join(folder, 'resources')).sort()).toEqual(['LICENSE', 'THIRD-PARTY-NOTICES.txt', 'app.asar'])
    expect(existsSync(join(folder, 'LICENSES.chromium.html'))).toBe(true)
  })

  it('has its fuses set', async () => {
    expect(await getCurrentFuseWire(executable)).toMatchObject({
      [FuseV1Options.RunAsNode]: FUSE_OFF,
      [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: FUSE_OFF,
      [FuseV1Options.EnableNodeCliInspectArguments]: FUSE_OFF,
      [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: FUSE_ON,
      [FuseV1Options.OnlyLoadAppFromAsar]: FUSE_ON,
    })
  })

  it('starts, and solves the study named on its command line', async () => {
    const display = await startDisplay()
    onTestFinished(display.stop)
    const profile = join(work, 'profile')
    // With the inspect fuse off Playwright cannot launch the app, so it attaches to the page.
    const switches = [...sandboxFlags(), '--disable-gpu', `--user-data-dir=${profile}`, '--remote-debugging-port=0']
    const app = spawn(executable, [...switches, 'marine-power-plant.frel'], {
      cwd: join(ROOT, 'assets/examples'),
      env: display.env,
      stdio: 'ignore',
      detached: true,
    })
    const exited = once(app, 'exit')
    onTestFinished(async () => {
      process.kill(-app.pid!, 'SIGKILL')
      await exited
    })
    const portFile = join(profile, 'DevToolsActivePort')
    const port = await until(
      'the debugging port',
      () => existsSync(portFile) && readFileSync(portFile, 'utf8').split('\n')[0],
    )
    const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`, { noDefaults: true })
    const page = await until('the workbench', () =>
      browser
        .contexts()[0]
        .pages()
        .find((page) => page.url().startsWith('frel://app/')),
    )
    const answer = page.getByRole('region', { name: 'Answer' })
    await expect.poll(() => answer.innerText(), { timeout: 60_000 }).toContain('not below 11 % or above 22 %')
    expect(await page.title()).toContain('marine-power-plant.frel')
  })
})
