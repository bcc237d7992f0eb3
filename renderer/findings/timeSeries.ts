import { formatNumber, type TimeSeries } from '@engine'
import type { LineSeries, ResultColumn } from '@/controls'

function bandLabel({ alpha, searched }: TimeSeries['bands'][number]): string {
  return `${alpha === 0 ? 'Whole band' : `Band at α = ${formatNumber(alpha, 3)}`}${searched ? ' (searched)' : ''}`
}

export function lineOf({ times, nominal, bands }: TimeSeries): LineSeries {
  return {
    label: 'Nominal',
    x: times,
    y: nominal,
    bands: bands.map((band) => ({ label: bandLabel(band), ranges: band.ranges })),
  }
}

/** The columns of a table whose rows are the places in the series. */
export function columnsOf({ times, nominal, bands }: TimeSeries, timeTitle: string): ResultColumn<number>[] {
  return [
    { key: 'time', title: timeTitle, value: (step) => times[step] },
    { key: 'nominal', title: 'Nominal', value: (step) => nominal[step] },
    ...bands.flatMap((band) =>
      (['low', 'high'] as const).map((end) => ({
        key: `${end}-${band.alpha}`,
        title: `${bandLabel(band)}, ${end}`,
        value: (step: number) => band.ranges[step][end],
      })),
    ),
  ]
}
