export const IN = 0
export const OUT = 1

export interface Link {
  from: number
  to: number
  oneWay: boolean
}

export function countJunctions(links: readonly Link[]): number {
  return links.reduce((count, { from, to }) => Math.max(count, from + 1, to + 1), 2)
}

/** For each junction, the index of the last link that touches it. */
export function lastLinks(links: readonly Link[]): Int32Array {
  const last = new Int32Array(countJunctions(links)).fill(-1)
  links.forEach(({ from, to }, index) => {
    last[from] = last[to] = index
  })
  return last
}
