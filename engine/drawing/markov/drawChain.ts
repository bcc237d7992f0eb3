import { describeRate, rateSymbol } from '../../markov/rateText'
import type { MarkovModel, Project, State } from '../../project/types'
import { nameAndId, nameOrId } from '../../text/wording'
import type { Measure } from '../../values/measure'
import { arrowHead, boundsOf, boxPath, drawingOf, linePath, rounded } from '../geometry'
import { clipLettering, letteringWidth, wrapLettering } from '../lettering'
import type { Box, Drawing, DrawnShape, Figure, Label, Overlay, Point } from '../types'
import { partsOutside, pointOn, routeArc, widened, type Arc } from './arcs'
import { STATE_SIZE, statePositions } from './layout'
import { placeRate } from './rateLabels'

/** Past these a state graph says less than its tables. */
export const MOST_DRAWN_OF_CHAIN = { states: 100, transitions: 400 } as const

const NAME_SIZE = 11.5
const NAME_PITCH = 12.5
const RATE_SIZE = 11
const RATE_WIDTH = 124
const START_ARROW = 18
/** Shading spans this many decades below the likeliest state. */
const SHADED_DECADES = 5

export const stateKey = (index: number): string => `state ${index}`
export const transitionKey = (index: number): string => `transition ${index}`

export function canDrawChain({ states, transitions }: MarkovModel): boolean {
  return states.length <= MOST_DRAWN_OF_CHAIN.states && transitions.length <= MOST_DRAWN_OF_CHAIN.transitions
}

/** An up state is round, and a down state square with a heavy line. An arrow from nowhere marks a start. */
function stateFigure(model: string, state: State, index: number, box: Box, isStart: boolean): Figure {
  const { width, height } = box
  const { id, name, up, capacity } = state
  const own = { x: 0, y: 0, width, height }
  const outline: DrawnShape = up
    ? { path: boxPath(own, 14), fill: 'paper' }
    : { path: boxPath(own), fill: 'paper', stroke: 'heavy' }
  const [tail, tip] = [
    { x: -START_ARROW * 0.7, y: -START_ARROW * 0.4 },
    { x: up ? 3 : -1, y: 5 },
  ]
  const facts = [
    ...(name && name !== id ? [id] : []),
    up ? 'up' : 'down',
    ...(capacity === undefined ? [] : [`output ${capacity}`]),
  ]
  const line = (text: string, y: number, size: number): Label => ({
    text: clipLettering(text, width - 12, size),
    x: width / 2,
    y,
    size,
  })
  const title = wrapLettering(nameOrId(state), width - 12, NAME_SIZE, 2)
  const top = title.length > 1 ? 14 : 20
  const below = top + NAME_PITCH * title.length
  return {
    ...box,
    key: stateKey(index),
    kind: 'node',
    item: { kind: 'state', id, model },
    description: `State ${nameAndId(state)}, ${up ? 'up' : 'down'}${isStart ? ', a start' : ''}`,
    shapes: [outline, ...(isStart ? [{ path: linePath([tail, tip]) }, arrowHead(tail, tip)] : [])],
    labels: [
      ...title.map((text, row) => line(text, top + NAME_PITCH * row, NAME_SIZE)),
      { ...line(facts.join(' · '), below - 0.5, 10), style: 'muted' },
    ],
    valueAt: { x: width / 2, y: below + 12, size: 11 },
    port: { x: width, y: height / 2 },
  }
}

function transitionFigures(project: Project, model: MarkovModel, boxes: readonly Box[]): Figure[] {
  const boxOf = new Map(model.states.map(({ id }, index): [string, Box] => [id, boxes[index]]).reverse())
  const routed = model.transitions.flatMap(({ from, to, rate }, index, all) => {
    const [source, target] = [boxOf.get(from), boxOf.get(to)]
    if (!source || !target || source === target) return []
    const alike = [...all.keys()].filter((other) => all[other].from === from && all[other].to === to)
    const isAlone = alike.length === 1 && !all.some((other) => other.from === to && other.to === from)
    return [{ index, from, to, rate, arc: routeArc(source, target, isAlone ? 0 : alike.indexOf(index) + 1, boxes) }]
  })
  const arcs = routed.map(({ arc }) => arc)
  const taken = [...boxes]
  return routed.map(({ index, from, to, rate, arc }): Figure => {
    const text = clipLettering(rateSymbol(rate, project), RATE_WIDTH, RATE_SIZE)
    const label = placeRate(arc, { width: letteringWidth(text, RATE_SIZE), height: RATE_SIZE + 1 }, taken, arcs)
    taken.push(label)
    const box = boundsOf([label, ...[0, 0.25, 0.5, 0.75, 1].map((t) => pointOn(arc, t))])
    const own = ({ x, y }: Point): Point => ({ x: rounded(x - box.x), y: rounded(y - box.y) })
    const curve = (part: Arc): string => {
      const [start, control, end] = [part.start, part.control, part.end].map(own)
      return `M${start.x} ${start.y}Q${control.x} ${control.y} ${end.x} ${end.y}`
    }
    const path = partsOutside(arc, widened(label, 1)).map(curve).join('')
    return {
      ...box,
      key: transitionKey(index),
      kind: 'outline',
      item: { kind: 'transition', id: String(index), model: model.id },
      description: `Transition from ${from} to ${to}: ${describeRate(rate, project) || 'no rate'}`,
      shapes: [{ path }, arrowHead(own(arc.control), own(arc.end))],
      labels: [{ text, size: RATE_SIZE, ...own({ x: label.x + label.width / 2, y: label.y + RATE_SIZE - 1.5 }) }],
    }
  })
}

/** The state graph, or undefined for a chain too big to draw. */
export function drawChain(project: Project, model: MarkovModel): Drawing | undefined {
  if (!canDrawChain(model)) return undefined
  const boxes = statePositions(model).map((position): Box => ({ ...position, ...STATE_SIZE }))
  const hasInitial = model.states.some(({ initial }) => initial !== undefined)
  const states = model.states.map((state, index) =>
    stateFigure(model.id, state, index, boxes[index], hasInitial ? Boolean(state.initial) : index === 0),
  )
  return drawingOf([...transitionFigures(project, model, boxes), ...states], START_ARROW)
}

/** Writes each state's nominal probability on it, and shades it by that on a logarithmic scale. */
export function stateOverlay(
  states: readonly { id: string; probability: Measure }[],
  format: (probability: number) => string,
): Overlay {
  const known = new Map(states.map(({ id, probability }) => [id, probability.nominal]))
  const greatest = states.reduce((most, { probability }) => Math.max(most, probability.nominal), Number.MIN_VALUE)
  const answer =
    <Answer>(from: (probability: number) => Answer) =>
    ({ item }: Pick<Figure, 'item'>): Answer | undefined => {
      const probability = item?.kind === 'state' ? known.get(item.id) : undefined
      return probability === undefined ? undefined : from(probability)
    }
  return {
    value: answer(format),
    heat: answer((probability) => Math.max(0, 1 + Math.log10(probability / greatest) / SHADED_DECADES) ** 2),
  }
}
