import type { Figure } from '@engine'

export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] } as const
export type Arrow = keyof typeof ARROWS

export function isArrow(key: string): key is Arrow {
  return Object.hasOwn(ARROWS, key)
}

/** A step sideways costs this much more than a step the way of the arrow. */
const DETOUR = 3

/** The figure that an arrow key leads to: the nearest that way, keeping to the row or column where it can. */
export function nearestFigure(figures: readonly Figure[], from: Figure, arrow: Arrow): Figure | undefined {
  const [alongX, alongY] = ARROWS[arrow]
  let best: { figure?: Figure; cost: number } = { cost: Infinity }
  for (const figure of figures) {
    const dx = figure.x + figure.width / 2 - from.x - from.width / 2
    const dy = figure.y + figure.height / 2 - from.y - from.height / 2
    const ahead = dx * alongX + dy * alongY
    const cost = ahead + DETOUR * Math.abs(dx * alongY + dy * alongX)
    if (ahead > 1 && cost < best.cost) best = { figure, cost }
  }
  return best.figure
}
