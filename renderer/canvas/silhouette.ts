import type { Box, Drawing } from '@engine'

/** With more figures than this, the gaps between neighbours in a row are too fine to see, and are closed. */
const MOST_SEPARATE = 2000
const FINE_GAP = 24

/** The boxes of a drawing's nodes as one SVG path, for the minimap and for a view from far off. */
export function silhouetteOf({ figures }: Drawing): string {
  const closedGap = figures.length > MOST_SEPARATE ? FINE_GAP : 0
  const bars: Box[] = []
  for (const { kind, x, y, width, height } of figures) {
    if (kind !== 'node') continue
    const last = bars.at(-1)
    if (last?.y === y && Math.abs(x - last.x - last.width) < closedGap) last.width = x + width - last.x
    else bars.push({ x, y, width, height })
  }
  return bars.map(({ x, y, width, height }) => `M${x | 0} ${y | 0}h${width | 0}v${height | 0}H${x | 0}z`).join('')
}
