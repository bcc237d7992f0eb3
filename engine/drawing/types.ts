import type { ItemRef } from '../project/problems'

export interface Point {
  x: number
  y: number
}

export interface Box extends Point {
  width: number
  height: number
}

export interface DrawnShape {
  /** SVG path data. */
  path: string
  /** Unfilled when left out. The `paper` shapes of a figure take its colour, when it is given one. */
  fill?: 'paper' | 'tint' | 'ink'
  stroke?: 'dashed' | 'faint' | 'heavy'
}

/** One line of text; `y` is its baseline. */
export interface Label extends Point {
  text: string
  size: number
  /** `middle` when left out. */
  anchor?: 'start' | 'middle' | 'end'
  style?: 'bold' | 'muted'
}

/** One thing in a drawing. Its shapes and labels are placed from its own top left corner. */
export interface Figure extends Box {
  /** Unique in the drawing. */
  key: string
  /** A `node` is picked anywhere in its box, an `outline` on its lines and labels only, and a `wire` not at all. */
  kind: 'node' | 'outline' | 'wire'
  shapes: DrawnShape[]
  labels: Label[]
  /** In full, for a tooltip and a screen reader. */
  description?: string
  /** The part of the project that it stands for. */
  item?: ItemRef
  /** Where its number goes. Numbers come and go without a new layout. */
  valueAt?: Omit<Label, 'text'>
  /** Where a wire can be pulled from it with the mouse. */
  port?: Point
}

/** Figures are painted in order, and lie between (0, 0) and (width, height). */
export interface Drawing {
  width: number
  height: number
  figures: Figure[]
}

/** What is laid over a drawing. Each function answers for one figure. */
export interface Overlay {
  value?: (figure: Pick<Figure, 'item'>) => string | undefined
  /** 0..1: how strongly it is coloured. */
  heat?: (figure: Figure) => number | undefined
  /** Where this is given, the figures that are not lit fade. */
  lit?: (figure: Figure) => boolean
}

export type Size = Pick<Box, 'width' | 'height'>

/** One page-sized part of a diagram. Transfer symbols name the parts by their numbers, which start at 1. */
export interface Sheet {
  number: number
  title: string
  drawing: Drawing
}
