import { modelTitle } from '../../analysis/words'
import { silInWords } from '../../logic/advice'
import type { Model } from '../../project/types'
import { counted } from '../../text/wording'
import { wholeBand } from '../../values/bands'
import { formatNumber } from '../../values/text/format'
import { markup, type Content, type Markup } from '../markup'
import { facts, written, type Writer } from '../writer'
import { diagramSection } from './diagrams'
import { importanceSection } from './importance'
import { answerOf, keyFindings } from './keyFindings'
import { lambdaTauSection, setsSection } from './logic'
import { resultsSection } from './results'
import { isSolved, type Solved, type Studied } from './studied'

function kindInWords(model: Model): string {
  if (model.kind === 'blockDiagram') return 'a block diagram'
  if (model.kind === 'faultTree') return `a fault tree of ${counted(model.gates.length, 'gate')}`
  return `a Markov model of ${counted(model.states.length, 'state')}`
}

function safetySection(writer: Writer, { result }: Solved): Content {
  const { sil, measures } = result
  const average = measures?.averageFailureProbability
  if (!sil || !average) return undefined
  const band = wholeBand(average)
  const write = (x: number): string => formatNumber(x, writer.digits)
  const reach = (level: number): string =>
    [
      level === sil.nominal && 'nominal value',
      band && level === sil.supported && 'worst end',
      band && level === sil.best && 'best end',
    ]
      .filter(Boolean)
      .join(', ')
  return [
    writer.heading('Safety integrity'),
    writer.table({
      lead: `The average probability of failure on demand (PFDavg) is ${write(average.nominal)}${band ? `, with a whole band of ${write(band.low)} to ${write(band.high)}` : ''}. ${silInWords(result)}`,
      caption: 'The safety integrity levels of IEC 61508 for low demand.',
      rows: [4, 3, 2, 1, 0],
      columns: [
        { title: 'Level', cell: (level) => (level === 0 ? 'No SIL' : `SIL ${level}`) },
        {
          title: 'PFDavg',
          cell: (level) =>
            level === 0 ? '1e-1 or more' : level === 4 ? 'below 1e-4' : `1e-${level + 1} to below 1e-${level}`,
        },
        { title: 'This system', cell: (level) => markup`<b>${reach(level)}</b>` },
      ],
      note: 'This covers random hardware failure only. A SIL claim also needs the architectural constraints and systematic capability.',
    }),
  ]
}

/** `withFindings` is for a report whose summary has no room for each model's. */
export function modelChapter(writer: Writer, studied: Studied, withFindings: boolean): Markup {
  const { model, result } = studied
  const time = result?.time ?? model.time
  const mission =
    typeof time === 'number' && result?.meaning !== 'probability' ? `, over a mission of ${writer.duration(time)}` : ''
  return writer.chapter(modelTitle(model), () => [
    markup`<p>The model <code>${model.id}</code> is ${kindInWords(model)}${mission}.</p>`,
    written(model.notes),
    answerOf(studied),
    withFindings && isSolved(studied) && facts(keyFindings(writer, studied)),
    writer.has('diagrams') && diagramSection(writer, studied),
    isSolved(studied) && [
      writer.has('results') && resultsSection(writer, studied),
      writer.has('safety') && safetySection(writer, studied),
      writer.has('cutSets') && setsSection(writer, studied),
      writer.has('importance') && importanceSection(writer, studied),
      writer.has('lambdaTau') && lambdaTauSection(writer, studied),
    ],
  ])
}
