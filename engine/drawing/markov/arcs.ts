import { boxesOverlap } from '../geometry'
import type { Box, Point } from '../types'

/** A quadratic Bézier curve. */
export interface Arc {
  start: Point
  control: Point
  end: Point
}

/** How far the control point of each of two opposite transitions stands off the line between their states. */
const PAIR_BEND = 20
const BEND_STEP = 34
const MOST_BENDS = 9
const SAMPLES = 24
const FINE_PLACES = Array.from({ length: 201 }, (_, step) => step / 200)
const GAP = 2

export function widened({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by }
}

function isIn({ x, y }: Point, box: Box): boolean {
  return x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height
}

function centreOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 }
}

export function pointOn({ start, control, end }: Arc, t: number): Point {
  const along = (axis: 'x' | 'y'): number =>
    (1 - t) ** 2 * start[axis] + 2 * t * (1 - t) * control[axis] + t * t * end[axis]
  return { x: along('x'), y: along('y') }
}

/** The part of an arc between two of its parameters, by de Casteljau's construction. */
function partOf(arc: Arc, from: number, to: number): Arc {
  const blend = (axis: 'x' | 'y'): number =>
    (1 - from) * (1 - to) * arc.start[axis] +
    (from + to - 2 * from * to) * arc.control[axis] +
    from * to * arc.end[axis]
  return { start: pointOn(arc, from), control: { x: blend('x'), y: blend('y') }, end: pointOn(arc, to) }
}

/** The arc with a gap where it passes through a box. */
export function partsOutside(arc: Arc, box: Box): Arc[] {
  const inside = FINE_PLACES.filter((t) => isIn(pointOn(arc, t), box))
  return inside.length > 1 ? [partOf(arc, 0, inside[0]), partOf(arc, inside[inside.length - 1], 1)] : [arc]
}

/** The unit vector to the left of the way from one point to another, as seen on the page. */
export function leftOf(from: Point, to: Point): Point {
  const length = Math.hypot(to.x - from.x, to.y - from.y)
  return length === 0 ? { x: 0, y: -1 } : { x: (to.y - from.y) / length, y: (from.x - to.x) / length }
}

/** Where the ray from a point inside a box, through `aim`, leaves it. */
function exitPoint(box: Box, inside: Point, aim: Point): Point {
  const centre = centreOf(box)
  const [dx, dy] = [aim.x - inside.x, aim.y - inside.y]
  const reach = (half: number, offset: number, step: number): number =>
    (half + GAP - offset * Math.sign(step)) / Math.abs(step)
  const t = Math.min(reach(box.width / 2, inside.x - centre.x, dx), reach(box.height / 2, inside.y - centre.y, dy))
  return Number.isFinite(t) ? { x: inside.x + t * dx, y: inside.y + t * dy } : centre
}

/** Side by side, states are joined from the halves that face each other, so that a fan keeps clear of a column. */
function anchorOf(box: Box, other: Box): Point {
  const centre = centreOf(box)
  const room = (box.width - box.height) / 2
  return { x: centre.x + Math.max(-room, Math.min(room, (other.x - box.x) / 4)), y: centre.y }
}

function bentArc(from: Box, to: Box, bend: number): Arc {
  const [a, b] = [anchorOf(from, to), anchorOf(to, from)]
  const left = leftOf(a, b)
  const shifted = ({ x, y }: Point, by: number): Point => ({ x: x + left.x * by, y: y + left.y * by })
  const lane = Math.min(bend, PAIR_BEND) / 5
  const control = shifted({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }, bend)
  return { start: exitPoint(from, shifted(a, lane), control), control, end: exitPoint(to, shifted(b, lane), control) }
}

export function crosses(arc: Arc, box: Box): boolean {
  for (let sample = 0; sample <= SAMPLES; sample++) {
    if (isIn(pointOn(arc, sample / SAMPLES), box)) return true
  }
  return false
}

/**
 * An arc between two states. It keeps to its own left, so opposite transitions never overlap, and bends further to
 * pass the states in its way. `lane` is 0 for a lone transition, and counts from 1 among those between the same states.
 */
export function routeArc(from: Box, to: Box, lane: number, states: readonly Box[]): Arc {
  const least = lane === 0 ? 0 : PAIR_BEND + (lane - 1) * BEND_STEP
  const reach = (least + MOST_BENDS * BEND_STEP) / 2 + from.width
  const [left, top] = [Math.min(from.x, to.x) - reach, Math.min(from.y, to.y) - reach]
  const span = {
    x: left,
    y: top,
    width: Math.abs(from.x - to.x) + 3 * reach,
    height: Math.abs(from.y - to.y) + 3 * reach,
  }
  const obstacles = states
    .filter((box) => box !== from && box !== to && boxesOverlap(box, span))
    .map((box) => widened(box, 6))
  for (let step = 0; step <= MOST_BENDS; step++) {
    const arc = bentArc(from, to, least + step * BEND_STEP)
    if (obstacles.some((box) => crosses(arc, box))) continue
    // Those that share the way pass outside the first, however far it had to bend.
    return step > 0 && lane > 1 ? bentArc(from, to, least + (step + lane - 1) * BEND_STEP) : arc
  }
  return bentArc(from, to, least)
}
