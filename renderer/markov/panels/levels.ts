const MOST_LEVELS = 6

/** Reads α levels such as `0 0.5 1`, `0, 0.5, 1` or `0; 0,5; 1`, in rising order. Undefined if they are none. */
export function readLevels(text: string): number[] | undefined {
  const words = text.split(/,?\s+|;/).filter(Boolean)
  // A comma is a decimal mark in 0,5 and a separator in 0,0.5,1.
  const levels = words
    .flatMap((word) => (/^0,\d+$/.test(word) ? word.replace(',', '.') : word.split(',').filter(Boolean)))
    .map(Number)
  const distinct = [...new Set(levels)].sort((x, y) => x - y)
  return distinct.length <= MOST_LEVELS && distinct.every((level) => level >= 0 && level <= 1) ? distinct : undefined
}
