import { Chart, type ChartConfiguration } from 'chart.js'
import { applyTheme, token, type Point } from './chartStyle'

export type AnyChart = ChartConfiguration<'line', Point[]> | ChartConfiguration<'bar', (number | null)[]>

const SIZE = { width: 720, height: 400 }
const PIXEL_RATIO = 2.5

/** A chart as a PNG for a document: in the light theme, on white, at a size that does not depend on the window. */
export async function pictureOf(configure: () => AnyChart): Promise<Uint8Array> {
  const { dataset } = document.documentElement
  const { theme } = dataset
  const canvas = Object.assign(document.createElement('canvas'), SIZE)
  dataset.theme = 'light'
  applyTheme()
  const configuration = configure() as ChartConfiguration
  const options = {
    ...configuration.options,
    responsive: false,
    devicePixelRatio: PIXEL_RATIO,
    layout: { padding: 14 },
  }
  const chart = new Chart(canvas, { ...configuration, options })
  Object.assign(chart.ctx, { globalCompositeOperation: 'destination-over', fillStyle: token('surface') })
  chart.ctx.fillRect(0, 0, SIZE.width, SIZE.height)
  dataset.theme = theme
  applyTheme()
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve))
  chart.destroy()
  if (!blob) throw new Error('The chart could not be drawn as a picture; save it as SVG instead.')
  return new Uint8Array(await blob.arrayBuffer())
}
