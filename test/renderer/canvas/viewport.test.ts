import type { Box, Drawing } from '@engine'
import { describe, expect, it } from 'vitest'
import { nearestFigure } from '@/canvas/neighbours'
import {
  areaInView,
  following,
  opening,
  READABLE_ZOOM,
  showing,
  showingOneOf,
  showsAll,
  type Viewport,
} from '@/canvas/viewport'

const pane = { width: 700, height: 400 }
const home = { x: 0, y: 0, zoom: 1 }
const boxAt = (x: number, y: number): Box => ({ x, y, width: 100, height: 50 })

function drawingWith(width: number, height: number, ...boxes: Box[]): Drawing {
  return {
    width,
    height,
    figures: boxes.map((box, at) => ({ ...box, key: `${at}`, kind: 'node', shapes: [], labels: [] })),
  }
}

function sees(viewport: Viewport, { x, y, width, height }: Box): boolean {
  const area = areaInView(viewport, pane)
  return x >= area.x && y >= area.y && x + width <= area.x + area.width && y + height <= area.y + area.height
}

describe('the viewport', () => {
  it('opens on a small drawing whole, and on the start of a large one at a readable size', () => {
    const small = drawingWith(800, 400, boxAt(0, 0))
    expect(showsAll(opening(small, pane, 'top'), pane, small)).toBe(true)
    const large = drawingWith(9000, 3000, boxAt(4000, 10), boxAt(10, 2000))
    expect(opening(large, pane, 'top').zoom).toBeGreaterThanOrEqual(READABLE_ZOOM)
    expect(sees(opening(large, pane, 'top'), large.figures[0])).toBe(true)
    expect(sees(opening(large, pane, 'left'), large.figures[1])).toBe(true)
  })

  it('pans to a box only if it is out of sight', () => {
    expect(showing(home, pane, boxAt(300, 200))).toEqual(home)
    for (const box of [boxAt(650, 380), boxAt(-5000, 900)]) expect(sees(showing(home, pane, box), box)).toBe(true)
  })

  it('zooms out for a set, but not until it cannot be made out', () => {
    const [near, far] = [
      [boxAt(0, 0), boxAt(1000, 500)],
      [boxAt(5000, 0), boxAt(9000, 0)],
    ]
    expect(near.every((box) => sees(showingOneOf(home, pane, [far, near]), box))).toBe(true)
    const atStart = showingOneOf(home, pane, [far])
    expect([atStart.zoom, sees(atStart, far[0])]).toEqual([1, true])
  })

  it('holds what is in view still when a new layout moves it', () => {
    const before = drawingWith(900, 400, boxAt(0, 0), boxAt(200, 0), boxAt(400, 0))
    const after = drawingWith(900, 400, boxAt(0, 0), boxAt(260, 0), boxAt(460, 0))
    expect(following(home, pane, before, after)).toEqual({ ...home, x: -60 })
  })
})

it('an arrow key keeps to its row', () => {
  const { figures } = drawingWith(900, 400, boxAt(0, 0), boxAt(120, 100), boxAt(300, 0))
  expect(nearestFigure(figures, figures[0], 'ArrowRight')).toBe(figures[2])
  expect(nearestFigure(figures, figures[0], 'ArrowUp')).toBeUndefined()
})
