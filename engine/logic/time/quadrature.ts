/** A span on which the integrand is smooth, counted `weight` times. */
export interface Panel {
  from: number
  to: number
  weight: number
}

export type Integrand = (times: readonly number[]) => number[]

/** The 15-point Kronrod rule on [−1, 1], from the middle outwards; the even places are the 7-point Gauss rule's. */
const NODES = [
  0, 0.20778495500789848, 0.4058451513773972, 0.5860872354676911, 0.7415311855993945, 0.8648644233597691,
  0.9491079123427585, 0.9914553711208126,
]
const KRONROD = [
  0.20948214108472782, 0.20443294007529889, 0.19035057806478542, 0.1690047266392679, 0.14065325971552592,
  0.10479001032225019, 0.06309209262997856, 0.022935322010529224,
]
const GAUSS = [0.4179591836734694, 0, 0.3818300505051189, 0, 0.27970539148927664, 0, 0.1294849661688697, 0]

export const TIMES_PER_PANEL = 15
/** The gap between the two rules, as a share of the whole, that a panel may leave. Kronrod's own error is far less. */
const TOLERANCE = 1e-9
const MOST_HALVINGS = 40

export function timesIn({ from, to }: Panel): number[] {
  return Array.from({ length: TIMES_PER_PANEL }, (_, place) => {
    const node = Math.sign(place - 7) * NODES[Math.abs(place - 7)]
    return from + ((to - from) * (1 + node)) / 2
  })
}

function estimate(integrand: Integrand, panel: Panel): { panel: Panel; value: number; error: number } {
  const values = integrand(timesIn(panel))
  const by = (weights: number[]): number =>
    values.reduce((sum, value, place) => sum + value * weights[Math.abs(place - 7)], 0) *
    panel.weight *
    ((panel.to - panel.from) / 2)
  const value = by(KRONROD)
  return { panel, value, error: Math.abs(value - by(GAUSS)) }
}

/** Adaptive Gauss–Kronrod quadrature of a function that is never negative. It samples no panel's ends. */
export function integrate(integrand: Integrand, panels: readonly Panel[]): number {
  let open = panels.map((panel) => estimate(integrand, panel))
  let settled = 0
  for (let halving = 0; open.length > 0; halving++) {
    const allowed = TOLERANCE * open.reduce((sum, { value }) => sum + value, settled)
    open = open.flatMap(({ panel, value, error }) => {
      if (error > allowed && halving < MOST_HALVINGS) {
        const middle = panel.from / 2 + panel.to / 2
        return [estimate(integrand, { ...panel, to: middle }), estimate(integrand, { ...panel, from: middle })]
      }
      settled += value
      return []
    })
  }
  return settled
}

export function panelsBetween(times: readonly number[], weight = 1): Panel[] {
  return times.slice(1).flatMap((to, place) => (to > times[place] ? [{ from: times[place], to, weight }] : []))
}
