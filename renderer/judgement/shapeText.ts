import { describeValue, hasTwoLayers, type Layer, type Layers, type Shape } from '@engine'
import { useProjectStore } from '@/store'

function shapeOf({ corners: [a, b, c, d] }: Layer): Shape {
  return a === d ? a : a === b && c === d ? [a, d] : b === c ? [a, b, d] : [a, b, c, d]
}

/** What a value has resolved to, in the way that it would be typed. */
export function layersText(layers: Layers): string {
  const { project, digits } = useProjectStore()
  const text = (layer: Layer): string =>
    describeValue(shapeOf(layer), { quantity: 'number', timeUnit: project.timeUnit }, digits)
  const [inner, outer] = [text(layers.inner), text(layers.outer)]
  return hasTwoLayers(layers) && inner !== outer ? `inner ${inner}, outer ${outer}` : outer
}
