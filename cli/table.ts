import { printable } from './failure'

/** Rows in columns padded to their widest cell, under a ruled header. */
export function table(header: string[], rows: string[][]): string[] {
  const cells = [header, ...rows].map((row) => row.map(printable))
  const widths = header.map((_, column) => cells.reduce((widest, row) => Math.max(widest, row[column].length), 0))
  const line = (row: string[]): string =>
    `  ${row.map((cell, column) => cell.padEnd(widths[column])).join('  ')}`.trimEnd()
  return [line(cells[0]), line(widths.map((width) => '─'.repeat(width))), ...cells.slice(1).map(line)]
}
