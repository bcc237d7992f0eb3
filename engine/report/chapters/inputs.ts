import { recordsIn, valueSlots } from '../../edits/values'
import { COMPONENT_FIELDS, FIELDS, fieldsOf } from '../../project/componentFields'
import type { CommonCause, Component, Project, TestDetails } from '../../project/types'
import { own } from '../../project/unknownData'
import { counted } from '../../text/wording'
import { valueInWords } from '../../whatIf/inputText'
import { reachOf } from '../../whatIf/reach'
import { markup, type Content, type Markup } from '../markup'
import { note, withSmall, written, type Writer } from '../writer'
import { judgementSections } from './judgement'
import type { Studied } from './studied'

const COMMON_CAUSE_MODELS = {
  beta: 'Beta factor',
  mgl: 'Multiple Greek letters',
  alpha: 'Alpha factor',
  phi: 'Phi factor',
}
const TEST_DETAILS: Record<keyof TestDetails, string> = {
  failureRateInTest: 'failure rate in test',
  failsAtTest: 'fails at test',
  duration: 'test duration',
  availableInTest: 'available in test',
  detection: 'detection',
  badRestart: 'bad restart',
}
const NOTATION =
  '(a, b, c) is a triangle and (a, b, c, d) a trapezoid, most plausible in the middle; a..b is an interval; ' +
  'x ±15% spans 0.85x to 1.15x; x EF 3 spans x/3 to 3x. “≈” gives the nominal value of one that is derived.'
const LAYERED_NOTATION =
  ' A value of two layers gives what the evidence supports (membership, lower, truth) and what it does not rule out ' +
  '(non-membership, upper, not-false).'
const LAYERED_FORMS = ['vague', 'membership', 'upper']

function dataOf(component: Component, { project, digits }: Writer): Content {
  const { kind, failed, model, testDetails = {} } = component
  if (kind === 'switch') return failed ? 'Set to failed' : 'Set to working'
  if (kind === 'model') return `Fails when the model ${model ?? '(none)'} does`
  const lines = [
    ...fieldsOf(kind)
      .filter((field) => component[field] !== undefined || COMPONENT_FIELDS[kind].required.includes(field))
      .map((field) => [FIELDS[field].label, valueInWords(component[field], FIELDS[field].quantity, project, digits)]),
    ...Object.entries(testDetails).map(([key, value]) => [own(TEST_DETAILS, key) ?? key, String(value)]),
  ]
  if (lines.length === 1 && lines[0][0] === kind) return lines[0][1]
  return lines.map(([label, text]) => [markup`<div><span class="note">`, label, markup`</span> `, text, markup`</div>`])
}

function factorsOf({ model = 'beta', beta, factors = [] }: CommonCause, project: Project): string {
  return (model === 'beta' ? [beta] : factors).map((factor) => valueInWords(factor, 'probability', project)).join('; ')
}

/** What the reported models use of a project. */
function usedPart(project: Project, studied: readonly Studied[]): Project {
  const reaches = studied.map(({ model }) => reachOf(project, model.id))
  const components = new Set(reaches.flatMap((reach) => [...reach.components]))
  return {
    ...project,
    components: project.components.filter(({ id }) => components.has(id)),
    commonCauses: project.commonCauses?.filter(({ members }) => members.some((id) => components.has(id))),
    models: project.models.filter(({ id }) => reaches.some(({ models }) => models.has(id))),
    scenarios: [],
  }
}

export function inputsChapter(writer: Writer, studied: readonly Studied[]): Markup {
  const { project } = writer
  const used = studied.length > 0 ? usedPart(project, studied) : project
  const { components, commonCauses = [] } = used
  const unused = project.components.length - components.length
  const sources = [...new Set(components.flatMap(({ source }) => source || []))]
  const sourceNumbers = new Map(sources.map((source, index) => [source, `[${index + 1}]`]))
  const hasLayers = [...valueSlots(used)].some(({ value }) =>
    [...recordsIn(value)].some((record) => LAYERED_FORMS.some((form) => form in record)),
  )
  return writer.chapter('Input data', () => [
    !!project.notes?.trim() && [writer.heading('About the study'), written(project.notes)],
    writer.heading('Components'),
    components.length === 0 && markup`<p>The models use no components.</p>`,
    writer.table({
      caption: 'Failure data, in the project’s time unit.',
      rows: components,
      columns: [
        { title: 'Id', cell: ({ id }) => id },
        { title: 'Name', cell: ({ name, notes }) => (name || notes ? withSmall(name ?? '', notes) : undefined) },
        {
          title: 'Kind',
          cell: ({ kind }) => markup`<span class="whole">${own(COMPONENT_FIELDS, kind)?.label ?? String(kind)}</span>`,
        },
        { title: 'Data', cell: (component) => dataOf(component, writer) },
        {
          title: 'Source',
          cell: ({ source = '' }) => (sources.length > 0 ? (sourceNumbers.get(source) ?? 'none') : undefined),
        },
      ],
      note: NOTATION + (hasLayers ? LAYERED_NOTATION : '') + (sources.length > 0 ? '' : ' No sources are recorded.'),
    }),
    unused > 0 && note(`Not listed: ${counted(unused, 'component')} that no model of this report uses.`),
    sources.length > 0 &&
      markup`<h4>Sources</h4><ol class="sources">${sources.map((source) => markup`<li>${sourceNumbers.get(source)} ${source}</li>`)}</ol>`,
    commonCauses.length > 0 && writer.heading('Common causes'),
    writer.table({
      caption: 'Groups of components that can fail together.',
      rows: commonCauses,
      columns: [
        { title: 'Id', cell: ({ id }) => id },
        { title: 'Name', cell: ({ name, notes }) => (name || notes ? withSmall(name ?? '', notes) : undefined) },
        { title: 'Members', cell: ({ members }) => members.join(', ') },
        { title: 'Model', cell: ({ model = 'beta' }) => own(COMMON_CAUSE_MODELS, model) ?? String(model) },
        { title: 'Factors', cell: (group) => factorsOf(group, project) },
      ],
    }),
    judgementSections(writer, used),
  ])
}
