import { drawBlockSheets } from '../../drawing/blocks/sheets'
import { drawChain, stateOverlay } from '../../drawing/markov/drawChain'
import { probabilityOverlay } from '../../drawing/overlays'
import { drawingToSvg } from '../../drawing/svg'
import { drawTreeSheets } from '../../drawing/tree/sheets'
import type { Drawing, Overlay } from '../../drawing/types'
import type { LogicModel, MarkovModel } from '../../project/types'
import { formatNumber } from '../../values/text/format'
import { blockInWords, rateInWords, valueInWords } from '../../whatIf/inputText'
import { pixels } from '../charts/canvas'
import { markup, trusted, type Content, type Markup } from '../markup'
import { counted, note, withSmall, type Writer } from '../writer'
import type { Studied } from './studied'

/** Names are drawn at 12 px, so these print them at 7 pt and at 5.4 pt. */
const USUAL_SCALE = 0.78
const LEAST_SCALE = 0.6
/** In pixels, for a chapter's title, a heading and a caption on the figure's page. */
const ROOM_FOR_TEXT = 150
const MOST_PARTS = 400
const MOST_GATES_DRAWN = 20_000
const MOST_CHAIN_ROWS = 500

function roomOf({ area }: Writer): { width: number; height: number } {
  return { width: area.width, height: area.height - ROOM_FOR_TEXT }
}

function briefly({ digits = 3 }: Writer): (probability: number) => string {
  return (probability) => formatNumber(probability, Math.min(digits, 3))
}

/** Upright if it can be read so, or else on its side. Undefined when it is too large for either. */
function fitted(writer: Writer, drawing: Drawing, title: string, overlay: Overlay | undefined): Markup | undefined {
  const room = roomOf(writer)
  const scaleFor = (across: number, down: number): number =>
    Math.min(USUAL_SCALE, room.width / across, room.height / down)
  const isTurned = scaleFor(drawing.width, drawing.height) < LEAST_SCALE
  const [width, height] = isTurned ? [drawing.height, drawing.width] : [drawing.width, drawing.height]
  const scale = scaleFor(width, height)
  if (scale < LEAST_SCALE) return undefined
  const picture = trusted(drawingToSvg(drawing, title, overlay))
  const placed = isTurned ? markup`<g transform="translate(0 ${height}) rotate(-90)">${picture}</g>` : picture
  return markup`<svg width="${pixels(width * scale)}" height="${pixels(height * scale)}" viewBox="0 0 ${width} ${height}">${placed}</svg>`
}

function logicDiagrams(writer: Writer, model: LogicModel, { result }: Studied): Content {
  const isTree = model.kind === 'faultTree'
  const heading = writer.heading(isTree ? 'Fault tree' : 'Block diagram')
  if (isTree && model.gates.length > MOST_GATES_DRAWN)
    return [
      heading,
      note(
        `The tree has ${counted(model.gates.length, 'gate')}; a report draws up to ${counted(MOST_GATES_DRAWN, 'gate')}.`,
      ),
    ]
  const room = roomOf(writer)
  const page = { width: room.width / USUAL_SCALE, height: room.height / USUAL_SCALE }
  const sheets = isTree ? drawTreeSheets(writer.project, model, page) : drawBlockSheets(writer.project, model, page)
  const overlay = result?.nodes && probabilityOverlay(result.nodes, briefly(writer))
  const explanation = [
    sheets.length > 1 && ` It is drawn in ${sheets.length} parts, joined by numbered transfers.`,
    overlay && ' The numbers are nominal failure probabilities.',
    result?.nodes?.some(({ approximate }) => approximate) && ' Those marked ≈ take their inputs as independent.',
  ]
    .filter(Boolean)
    .join('')
  const pictures = sheets.slice(0, MOST_PARTS).map(({ drawing, title }) => fitted(writer, drawing, title, overlay))
  return [
    heading,
    sheets.length === 0 && note('Nothing has been drawn yet.'),
    pictures.map((picture, index) => {
      const { number, title } = sheets[index]
      const caption = sheets.length > 1 ? `Part ${number}: ${title}.` : `${title}.`
      if (picture) return writer.figure(picture, caption + (index === 0 ? explanation : ''))
      return note(`${caption} This is too large to read on one page; save it as SVG from its tab.`)
    }),
    !isTree && pictures.includes(undefined) && markup`<p>In words: ${blockInWords(model.structure ?? '')}.</p>`,
    sheets.length > MOST_PARTS && note(`Only the first ${MOST_PARTS} of ${counted(sheets.length, 'part')} are shown.`),
  ]
}

function chainDiagram(writer: Writer, model: MarkovModel, { result }: Studied): Content {
  const { project } = writer
  const drawing = model.states.length > 0 ? drawChain(project, model) : undefined
  const overlay = result?.states && { value: stateOverlay(result.states, briefly(writer)).value }
  const picture = drawing && fitted(writer, drawing, 'State graph', overlay)
  const numbers = overlay ? ' The numbers are nominal probabilities at the end of the mission.' : ''
  const size = `${counted(model.states.length, 'state')} and ${counted(model.transitions.length, 'transition')}`
  return [
    writer.heading('State graph'),
    picture
      ? writer.figure(
          picture,
          `Up states are round and down states square; λ is a failure rate and μ a repair rate.${numbers}`,
        )
      : note(
          `The graph of ${size} ${model.states.length > 0 ? 'is too large to read on a page, so only its tables are given' : 'is empty'}.`,
        ),
    writer.table({
      caption: 'The states.',
      rows: model.states,
      mostRows: MOST_CHAIN_ROWS,
      columns: [
        { title: 'State', cell: ({ id }) => id },
        { title: 'Name', cell: ({ name, notes }) => (name || notes ? withSmall(name ?? '', notes) : undefined) },
        { title: 'System', cell: ({ up }) => (up ? 'up' : 'down') },
        {
          title: 'Output',
          numeric: true,
          cell: ({ capacity }) => (capacity === undefined ? undefined : String(capacity)),
        },
        {
          title: 'Initial probability',
          cell: ({ initial }) => (initial === undefined ? undefined : valueInWords(initial, 'probability', project)),
        },
      ],
      note: model.states.some(({ initial }) => initial !== undefined)
        ? undefined
        : 'The system starts in the first state.',
    }),
    writer.table({
      caption: 'The transitions.',
      rows: model.transitions,
      mostRows: MOST_CHAIN_ROWS,
      columns: [
        { title: 'From', cell: ({ from }) => from },
        { title: 'To', cell: ({ to }) => to },
        { title: 'Rate', cell: ({ rate }) => rateInWords(rate, project) },
      ],
    }),
  ]
}

export function diagramSection(writer: Writer, studied: Studied): Content {
  const { model } = studied
  return model.kind === 'markov' ? chainDiagram(writer, model, studied) : logicDiagrams(writer, model, studied)
}
