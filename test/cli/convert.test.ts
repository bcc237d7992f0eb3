import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, it } from 'vitest'
import { event, gate, model, ref, T, x } from '../engine/formats/openPsa/support'
import { commandIn } from '../support/command'
import { examplePath } from '../support/examples'

const folder = mkdtempSync(join(tmpdir(), 'frel-convert-'))
const frel = commandIn(folder)
const write = (name, content) => writeFileSync(join(folder, name), content)
const printed = (...words) => JSON.parse(frel('convert', ...words, '-').stdout)
const TRIP = examplePath('high-pressure-trip')

afterAll(() => rmSync(folder, { recursive: true }))

describe('frel convert', () => {
  it('prints a table as a project, and its warnings apart', () => {
    write('Station.CSV', 'Tag;Rate (FIT);Cost\r\n007;2,5;9\r\n')
    const { stdout, stderr, status } = frel('convert', 'Station.CSV', '-')
    expect([status, stderr]).toEqual([0, 'Warning: Column C (“Cost”) is not imported.\n'])
    expect(JSON.parse(stdout)).toMatchObject({ title: 'Station', components: [{ id: '007', failureRate: 2.5e-9 }] })
  })

  it('names the file and every cell at fault, and writes nothing', () => {
    write('bad.csv', 'Tag;MTBF\nP;1.000\nV;see note\n')
    const { stderr, status } = frel('convert', 'bad.csv', 'bad.frel')
    expect(status).toBe(2)
    expect(stderr).toMatch(/^bad.csv: Cell B2 \(P, MTBF\).*\nbad.csv: Cell B3 \(V, MTBF\): “see note”/)
    expect(existsSync(join(folder, 'bad.frel'))).toBe(false)
  })

  it('takes the decimal mark and the code page', () => {
    write('czech.csv', Buffer.from('Tag;MTBF\n\xc81;1.000\n', 'latin1'))
    const { components } = printed('czech.csv', '--decimal-mark', 'comma', '--encoding', 'windows-1250')
    expect(components).toEqual([{ id: 'Č1', kind: 'rate', failureRate: 1e-3 }])
  })

  it.each(['xlsx', 'csv', 'tsv'])('writes components as .%s that read back equal', (extension) => {
    expect(frel('convert', TRIP, `trip.${extension}`).status).toBe(0)
    expect(printed(`trip.${extension}`).components).toEqual(printed(TRIP).components)
  })

  it('writes Open-PSA that gives the same nominal answer, and says that ranges are lost', () => {
    const answer = (path) =>
      JSON.parse(frel('analyze', path, '--json', '--only', 'measures', '--alpha', '1').stdout).measures
        .failureProbability.nominal
    expect(frel('convert', TRIP, 'trip.xml').stderr).toContain('nominal values')
    expect(answer('trip.xml') / answer(TRIP)).toBeCloseTo(1, 10)
  })

  it('joins Open-PSA files, at the time given and with deviates as fuzzy values', () => {
    write('tree.xml', model(gate('Top', ref('A'))))
    write('data.xml', x('opsa-mef', x('model-data', event('A', x('exponential', x('uniform-deviate', 1e-4, 3e-4), T)))))
    expect(printed('tree.xml', 'data.xml', '--time', '2 d', '--fuzzy-deviates')).toMatchObject({
      components: [{ id: 'A', kind: 'rate', failureRate: [1e-4, 3e-4] }],
      models: [{ id: 'Top', time: 48 }],
    })
  })

  it('includes only from the model’s own folder', () => {
    mkdirSync(join(folder, 'model'))
    for (const name of ['part.xml', 'model/part.xml']) write(name, model(gate('Top', ref('A')), event('A', 0.1)))
    write('model/in.xml', x('opsa-mef', '<xi:include href="part.xml"/>'))
    write('model/out.xml', x('opsa-mef', '<xi:include href="../part.xml"/>'))
    expect(printed('model/in.xml').models).toHaveLength(1)
    expect(frel('convert', 'model/out.xml', '-')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('own folder'),
    })
  })

  it.each([
    [[TRIP], 'Name the file to read and the file to write'],
    [[TRIP, 'out.pdf'], 'cannot write out.pdf'],
    [['absent.csv', '-'], 'absent.csv: There is no such file'],
    [['absent.csv', '-', '--encoding', 'klingon'], '--encoding has "klingon"'],
  ])('refuses %j', (words, message) => {
    expect(frel('convert', ...words)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
  })
})
