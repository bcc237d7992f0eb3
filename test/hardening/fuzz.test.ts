// Seeded mutations of Frel's own files. FREL_RUNS=60 searches further.
import {
  analyze,
  checkProject,
  componentTable,
  InputError,
  LimitError,
  newProject,
  readComponentTable,
  readFrel,
  readOpenPsa,
  resultToJson,
  writeFrel,
  writeOpenPsa,
  writeTableFile,
  type Project,
} from '@engine'
import fc from 'fast-check'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { RELEASES } from '../fixtures/releases'
import { exampleText } from '../support/examples'
import { seeded } from '../support/properties'
import { mutatedBytes, mutatedText } from './mutations'

const RUNS = seeded(10, 300)
const { savedResults: _savedResults, ...everyKind } = readFrel(RELEASES[0].read('project.frel')).project

const EXPRESSIONS = `<opsa-mef>
<define-fault-tree name="Tree">
<define-gate name="Top"><or><gate name="Vote"/><and><event name="A"/><not><house-event name="H"/></not></and></or></define-gate>
<define-gate name="Vote"><atleast min="2"><event name="B"/><event name="C"/><event name="D"/><event name="E"/></atleast></define-gate>
<define-house-event name="H"><constant value="false"/></define-house-event>
<define-parameter name="rate" unit="hours-1"><lognormal-deviate><float value="1e-5"/><float value="3"/><float value="0.95"/></lognormal-deviate></define-parameter>
<define-basic-event name="A"><exponential><parameter name="rate"/><system-mission-time/></exponential></define-basic-event>
<define-basic-event name="B"><div><pow><float value="0.1"/><int value="2"/></pow><log><float value="8"/></log></div></define-basic-event>
<define-basic-event name="C"><Weibull><float value="50000"/><float value="2.5"/><float value="10"/><system-mission-time/></Weibull></define-basic-event>
<define-CCF-group name="Pair" model="beta-factor"><members><basic-event name="D"/><basic-event name="E"/></members>
<distribution><uniform-deviate><float value="0.01"/><float value="0.03"/></uniform-deviate></distribution>
<factor level="2"><float value="0.1"/></factor></define-CCF-group>
</define-fault-tree>
</opsa-mef>`

/** Whatever is read must save and reopen, and give an answer without a NaN or else a list of problems. */
async function expectSound<Input>(
  inputs: fc.Arbitrary<Input>,
  read: (input: Input) => Project | Promise<Project>,
): Promise<void> {
  let accepted = 0
  const refusal = (thrown: unknown): undefined => {
    if (!(thrown instanceof InputError || thrown instanceof LimitError)) throw thrown
    expect(thrown.message).not.toBe('')
  }
  const property = fc.asyncProperty(inputs, async (input) => {
    const project = await Promise.resolve(input).then(read).catch(refusal)
    if (!project) return
    accepted++
    expect(readFrel(writeFrel(project)).project).toEqual(project)
    checkProject(project)
    try {
      // This throws on a NaN.
      resultToJson(analyze(project, { parts: ['measures'], alphas: [1] }))
    } catch (thrown) {
      refusal(thrown)
    }
  })
  await fc.assert(property, { ...RUNS, endOnFailure: true })
  expect(accepted, 'some mutations must get past the reader').toBeGreaterThan(0)
}

/** The table's components under one gate, so that their values are worked with. */
async function readTable(bytes: Uint8Array): Promise<Project> {
  const { components } = await readComponentTable(bytes, {})
  const inputs = components.filter(({ kind }) => kind !== 'model' && kind !== 'tested').map(({ id }) => id)
  const gates = [{ id: 'Any of them', type: 'or' as const, inputs }]
  const tree = { id: 'tree', kind: 'faultTree' as const, time: 100, top: gates[0].id, gates }
  const { experts, scales, ruleBases } = everyKind
  return { ...newProject(), experts, scales, ruleBases, components, models: [tree] }
}

describe(
  'a mutated file gives a project or a list of problems',
  { timeout: Math.max(120_000, RUNS.numRuns * 200) },
  () => {
    it('.frel', () => {
      const texts = ['marine-power-plant', 'dc-power-supply', 'cooling-water'].map(exampleText)
      const inputs = texts.flatMap((text) => [mutatedText(text), mutatedBytes(strToU8(text))])
      return expectSound(fc.oneof(...inputs), (content) => readFrel(content).project)
    })

    it('Open-PSA', () => {
      const exported = ['marine-power-plant', 'high-pressure-trip'].map(
        (name) => writeOpenPsa(readFrel(exampleText(name)).project).xml,
      )
      const inputs = fc.oneof(...[EXPRESSIONS, ...exported].map(mutatedText), mutatedBytes(strToU8(EXPRESSIONS)))
      return expectSound(
        fc.tuple(inputs, fc.boolean()),
        ([content, fuzzyDeviates]) => readOpenPsa([{ name: 'model.xml', content }], { fuzzyDeviates }).project,
      )
    })

    it.each(['csv', 'csv-semicolon', 'tsv'] as const)('%s', async (format) => {
      const bytes = await writeTableFile(componentTable(everyKind), format)
      const texts = mutatedText(strFromU8(bytes)).map((text) => strToU8(text))
      await expectSound(fc.oneof({ arbitrary: texts, weight: 4 }, mutatedBytes(bytes)), readTable)
    })

    it('XLSX', async () => {
      const bytes = await writeTableFile(componentTable(everyKind), 'xlsx')
      const parts = unzipSync(bytes)
      const repacked = Object.entries(parts).map(([name, part]) => ({
        arbitrary: mutatedText(strFromU8(part)).map((text) => zipSync({ ...parts, [name]: strToU8(text) })),
        weight: name.includes('sheet') ? 6 : 1,
      }))
      await expectSound(fc.oneof(...repacked, { arbitrary: mutatedBytes(bytes), weight: 3 }), readTable)
    })
  },
)
