import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { analyze, readOpenPsa, type OpenPsaImport, type OpenPsaOptions, type Project } from '@engine'
import { expectClose as expectWithin } from '../../../support/closeness'

export const T = '<system-mission-time/>'

/** `<tag>` around its arguments, of which a number is a `<float>`. */
export function x(tag: string, ...operands: (string | number)[]): string {
  const inside = operands.map((operand) => (typeof operand === 'number' ? `<float value="${operand}"/>` : operand))
  return `<${tag}>${inside.join('')}</${tag.split(' ')[0]}>`
}

export const ref = (name: string): string => `<event name="${name}"/>`
export const gate = (name: string, formula: string): string => x(`define-gate name="${name}"`, formula)
export const event = (name: string, value: string | number): string => x(`define-basic-event name="${name}"`, value)
export const parameter = (name: string, value: string | number): string => x(`define-parameter name="${name}"`, value)

/** One definition a line, from line 3. */
export function model(...definitions: string[]): string {
  return `<opsa-mef>\n<define-fault-tree name="Tree">\n${definitions.join('\n')}\n</define-fault-tree>\n</opsa-mef>`
}

export function modelOfOneEvent(value: string): string {
  return model(gate('Top', ref('E')), event('E', value))
}

export function read(content: string | Uint8Array, options?: OpenPsaOptions): OpenPsaImport {
  return readOpenPsa([{ name: 'model.xml', content }], options)
}

export function answerOf(project: Project, id?: string): { probability: number; cutSets: number } {
  const { measures, cutSets } = analyze(project, { model: id, parts: ['measures', 'cutSets'], alphas: [0] })
  return { probability: measures!.failureProbability!.nominal, cutSets: Number(cutSets!.count) }
}

/** Tighter than elsewhere: a conversion may lose nothing but rounding. */
export function expectClose(actual: number, expected: number, tolerance = 1e-12): void {
  expectWithin(actual, expected, tolerance)
}

export const hasScram = spawnSync('scram', ['--version']).status === 0

/** SCRAM's answer for each top gate, in its order. It prints six digits. */
export function scram(xml: string, ...options: string[]): { top: string; probability: number; cutSets: number }[] {
  const folder = mkdtempSync(join(tmpdir(), 'frel-scram-'))
  try {
    writeFileSync(join(folder, 'model.xml'), xml)
    const args = ['--probability', 'true', '--ccf', 'true', '--cut-off', '0', ...options, join(folder, 'model.xml')]
    const { status, stdout, stderr } = spawnSync('scram', args, { encoding: 'utf8', maxBuffer: 2 ** 28 })
    if (status !== 0) throw new Error(`SCRAM refuses the model: ${stderr}\n${xml}`)
    return Array.from(stdout.matchAll(/<sum-of-products [^>]*>/g), ([summary]) => {
      const field = (name: string): string => new RegExp(` ${name}="([^"]*)"`).exec(summary)![1]
      return { top: field('name'), probability: Number(field('probability')), cutSets: Number(field('products')) }
    })
  } finally {
    rmSync(folder, { recursive: true })
  }
}
