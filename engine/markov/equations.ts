import { isComponentRate } from '../edits/values'
import type { MarkovModel, Project, Transition } from '../project/types'
import { formatNumber } from '../values/text/format'
import { partsOfRate } from './rateText'

/** A run of a formula: a symbol or plain text, with its subscript. */
export interface FormulaPiece {
  text: string
  subscript?: string
  isSymbol?: boolean
}

export interface Equation {
  state: string
  pieces: FormulaPiece[]
}

const text = (words: string): FormulaPiece => ({ text: words })
const symbol = (letter: string, subscript: string): FormulaPiece => ({ text: letter, subscript, isSymbol: true })

/** A plain rate stands as its number, and any other value as q with its two states. */
function ratePieces({ from, to, rate }: Transition, digits: number | undefined): FormulaPiece[] {
  if (typeof rate === 'number') return [text(formatNumber(rate, digits))]
  if (!isComponentRate(rate)) return [symbol('q', `${from}→${to}`)]
  const { event, component, times } = partsOfRate(rate)
  return [...(times === 1 ? [] : [text(String(times))]), symbol(event === 'failure' ? 'λ' : 'μ', component)]
}

function joined(terms: FormulaPiece[][]): FormulaPiece[] {
  return terms.flatMap((term, at) => (at === 0 ? term : [text(' + '), ...term]))
}

/** The forward equations of the first `most` states: dPᵢ/dt = −(the rates out of i)·Pᵢ + Σ qⱼᵢ·Pⱼ. */
export function kolmogorovEquations(project: Project, model: MarkovModel, most = Infinity): Equation[] {
  const states = model.states.slice(0, most)
  const terms = new Map(states.map(({ id }) => [id, { out: [] as FormulaPiece[][], in: [] as FormulaPiece[][] }]))
  for (const transition of model.transitions) {
    const { from, to } = transition
    if (from === to) continue
    terms.get(from)?.out.push(ratePieces(transition, project.settings?.digits))
    terms.get(to)?.in.push([...ratePieces(transition, project.settings?.digits), text('·'), symbol('P', from)])
  }
  return Array.from(terms, ([state, { out, in: inflows }]) => {
    const exit = out.length > 1 ? [text('('), ...joined(out), text(')')] : joined(out)
    const outflow = out.length > 0 ? [[text('−'), ...exit, text('·'), symbol('P', state)]] : []
    const right = joined([...outflow, ...inflows])
    return {
      state,
      pieces: [text('d'), symbol('P', state), text('/dt = '), ...(right.length > 0 ? right : [text('0')])],
    }
  })
}

/** One line of plain text, with subscripts in brackets. */
export function equationText({ pieces }: Equation): string {
  return pieces.map(({ text, subscript }) => (subscript === undefined ? text : `${text}(${subscript})`)).join('')
}
