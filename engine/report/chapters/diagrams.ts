import { drawBlockSheets } from '../../drawing/blocks/sheets'
import { drawChain, stateOverlay } from '../../drawing/markov/drawChain'
import { probabilityOverlay } from '../../drawing/overlays'
import { drawingToSvg } from '../../drawing/svg'
import { drawTreeSheets } from '../../drawing/tree/sheets'
import type { Drawing, Overlay, Sheet } from '../../drawing/types'
import type { LogicModel, MarkovModel } from '../../project/types'
import { counted } from '../../text/wording'
import { formatNumber } from '../../values/text/format'
import { blockInWords, rateInWords, valueInWords } from '../../whatIf/inputText'
import { pixels } from '../charts/canvas'
import { markup, trusted, type Content, type Markup } from '../markup'
import { note, withSmall, type Writer } from '../writer'
import { momentOf, type Studied } from './studied'

/** Names are drawn at 12 px, so these print them at 8.6, 7, 6.1 and 5.4 pt. */
const AMPLE_SCALE = 0.95
const USUAL_SCALE = 0.78
const UNSPLIT_SCALE = 0.68
const LEAST_SCALE = 0.6
/** In pixels, for a chapter's title, a heading and a caption on the figure's page. */
const ROOM_FOR_TEXT = 150
const FEW_PARTS = 6
const MOST_PARTS = 400
const MOST_GATES_DRAWN = 20_000
const MOST_CHAIN_ROWS = 500

function roomOf({ area }: Writer): { width: number; height: number } {
  return { width: area.width, height: area.height - ROOM_FOR_TEXT }
}

function briefly({ digits }: Writer): (probability: number) => string {
  return (probability) => formatNumber(probability, Math.min(digits, 3))
}

/** Upright if it can be read so, or else on its side. Undefined when it is too large for either. */
function fitted(
  writer: Writer,
  drawing: Drawing,
  title: string,
  overlay: Overlay | undefined,
  isAlone = true,
): Markup | undefined {
  const room = roomOf(writer)
  // A small diagram that stands alone is drawn larger, up to half a page.
  const wanted = isAlone ? Math.min(AMPLE_SCALE, Math.max(USUAL_SCALE, room.height / 2 / drawing.height)) : USUAL_SCALE
  const scaleFor = (across: number, down: number): number => Math.min(wanted, room.width / across, room.height / down)
  const isTurned = scaleFor(drawing.width, drawing.height) < LEAST_SCALE
  const [width, height] = isTurned ? [drawing.height, drawing.width] : [drawing.width, drawing.height]
  const scale = scaleFor(width, height)
  if (scale < LEAST_SCALE) return undefined
  const picture = trusted(drawingToSvg(drawing, title, overlay))
  const placed = isTurned ? markup`<g transform="translate(0 ${height}) rotate(-90)">${picture}</g>` : picture
  return markup`<svg width="${pixels(width * scale)}" height="${pixels(height * scale)}" viewBox="0 0 ${width} ${height}">${placed}</svg>`
}

/** In one piece if a little shrinking allows that, or else in parts of the usual size. */
function sheetsOf(writer: Writer, model: LogicModel): Sheet[] {
  const room = roomOf(writer)
  const draw = (scale: number): Sheet[] => {
    const page = { width: room.width / scale, height: room.height / scale }
    return model.kind === 'faultTree'
      ? drawTreeSheets(writer.project, model, page)
      : drawBlockSheets(writer.project, model, page)
  }
  const usual = draw(USUAL_SCALE)
  const smaller = usual.length > 1 && usual.length <= FEW_PARTS ? draw(UNSPLIT_SCALE) : usual
  return smaller.length === 1 ? smaller : usual
}

/** For each part, the number of the earlier one in which its head stands as a transfer. */
function originsOf(sheets: readonly Sheet[]): (number | undefined)[] {
  const firstSeen = new Map<string, number>()
  return sheets.map(({ number, drawing: { figures } }) => {
    const keys = figures.filter(({ kind }) => kind === 'node').map(({ key }) => key)
    const origin = firstSeen.get(keys[0])
    for (const key of keys) if (!firstSeen.has(key)) firstSeen.set(key, number)
    return origin
  })
}

function logicDiagrams(writer: Writer, model: LogicModel, studied: Studied): Content {
  const { result } = studied
  const isTree = model.kind === 'faultTree'
  const heading = writer.heading(isTree ? 'Fault tree' : 'Block diagram')
  if (isTree && model.gates.length > MOST_GATES_DRAWN)
    return [
      heading,
      note(
        `The tree has ${counted(model.gates.length, 'gate')}; a report draws up to ${counted(MOST_GATES_DRAWN, 'gate')}.`,
      ),
    ]
  const sheets = sheetsOf(writer, model)
  const isAlone = sheets.length === 1
  const origins = isTree ? originsOf(sheets) : []
  const overlay = result?.nodes && probabilityOverlay(result.nodes, briefly(writer))
  const explanation = [
    sheets.length > 1 && `It is drawn in ${sheets.length} parts; a numbered transfer leads to the part of that number.`,
    overlay && `The numbers are nominal failure probabilities${momentOf(writer, studied)}.`,
    result?.nodes?.some(({ approximate }) => approximate) && 'Those marked ≈ take their inputs as independent.',
  ]
    .filter(Boolean)
    .join(' ')
  const pictures = sheets
    .slice(0, MOST_PARTS)
    .map(({ drawing, title }) => fitted(writer, drawing, title, overlay, isAlone))
  const figures = pictures.map((picture, index) => {
    const { number, title } = sheets[index]
    const caption = isAlone
      ? `${title}.`
      : `Part ${number}${origins[index] ? `, from part ${origins[index]}` : ''}: ${title}.`
    if (picture) return writer.figure(picture, isAlone ? `${caption} ${explanation}` : caption)
    return note(`${caption} This is too large to read on one page; save it as SVG from its tab.`)
  })
  return [
    heading,
    sheets.length === 0 && note('Nothing has been drawn yet.'),
    isAlone ? figures : markup`<p class="lead">${explanation}</p><div class="parts">${figures}</div>`,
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
