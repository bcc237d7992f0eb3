import { modelTitle } from '../../analysis/words'
import { FREL_VERSION } from '../../version'
import type { ReportFindings } from '../findings'
import { markup, type Content, type Markup } from '../markup'
import { bullets, facts, note, type Writer } from '../writer'
import type { Studied } from './studied'

/** A model's warnings, each once, and then those that only one of its scenarios brings. */
export function warningsOf({ result, cases }: Studied): string[] {
  const ofBase = new Set(result?.warnings.map(({ message }) => message))
  const ofScenarios = cases.flatMap(({ label, result }) =>
    (result?.warnings ?? [])
      .filter(({ message }) => !ofBase.has(message))
      .map(({ message }) => `In “${label}”: ${message}`),
  )
  return [...ofBase, ...ofScenarios]
}

/** As a POSIX shell takes it. */
function shellWord(text: string): string {
  return /^[\w.,:/+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`
}

/** Every warning, and what it takes to get the same numbers again. */
export function recordChapter(
  writer: Writer,
  studied: readonly Studied[],
  findings: ReportFindings,
  fingerprint: string,
): Markup {
  const { method, time } = findings
  const groups = [
    { title: 'The project', warnings: findings.warnings },
    ...studied.map((one) => ({ title: modelTitle(one.model), warnings: warningsOf(one) })),
  ].filter(({ warnings }) => warnings.length > 0)
  const commands = studied.map(({ model, cases }) => {
    const options = `--model ${shellWord(model.id)} --method ${method}${time === undefined ? '' : ` --time ${time}`}`
    const scenarios = cases.flatMap(({ ref, differences }) =>
      ref && differences.length > 0 ? ` --scenario ${shellWord(ref.id)}` : [],
    )
    return ['', ...scenarios].map((scenario) => markup`<div><code>frel analyze FILE ${options}${scenario}</code></div>`)
  })
  const body = (): Content => [
    writer.heading('Warnings'),
    groups.length === 0 && markup`<p>The analysis gave no warnings.</p>`,
    groups.map(({ title, warnings }) => markup`<h4>${title}</h4>${bullets(warnings)}`),
    writer.heading('Reproducing the results'),
    facts([
      ['Program', `Frel ${FREL_VERSION}`],
      ['Input fingerprint', markup`<code>${fingerprint}</code>`],
      ['Commands', commands.length > 0 && commands],
    ]),
    note(
      'The fingerprint is the SHA-256 of the project’s data, models, judgement and scenarios. ' +
        'A project whose report shows the same fingerprint gives the same numbers in this version of Frel.',
    ),
  ]
  return writer.chapter('Warnings and record', body, true)
}
