export { chartToSvg, type ChartSpec } from './charts/svg'
