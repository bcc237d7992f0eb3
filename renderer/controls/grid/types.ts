import type { Layers, Problem } from '@engine'

export interface GridColumn<Row> {
  key: string
  title: string
  hint?: string
  width?: number
  /** How far it widens to fit its cells, where the columns after it matter more. */
  widest?: number
  /** What is edited, copied and filled down. */
  text: (row: Row) => string
  /** What is shown, where that is shorter. */
  display?: (row: Row) => string
  /** What the column sorts by; its text when left out. */
  order?: (row: Row) => number | undefined
  /** Offered while typing. */
  options?: readonly string[] | ((row: Row | undefined) => readonly string[])
  readonly?: (row: Row) => boolean
  /** Greys a cell that does not count at present. */
  dimmed?: (row: Row) => boolean
  problem?: (row: Row) => Pick<Problem, 'severity' | 'message'> | undefined
  /** Drawn as a sparkline. */
  layers?: (row: Row) => Layers | undefined
  /** A pasted block passes over this column when its cells are plainly not meant for it. */
  passedOverBy?: (texts: string[]) => boolean
}

export interface CellEdit {
  /** An index into the rows; from their length on, a row to add. */
  row: number
  column: string
  text: string
}

/** A place on screen, after sorting and filtering. */
export interface Cell {
  line: number
  column: number
}

/** Both ends included. */
export interface Block {
  top: number
  bottom: number
  left: number
  right: number
}
