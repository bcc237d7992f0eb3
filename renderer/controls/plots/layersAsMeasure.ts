import {
  cutAt,
  DEFAULT_ALPHAS,
  hasIntervalHeight,
  hasTwoLayers,
  hasWidth,
  nominalOf,
  type Curve,
  type CurveName,
  type Layer,
  type Layers,
  type Measure,
} from '@engine'

/** An input value in the form of a result, so that one plot draws both. Its centroids are not worked out. */
export function layersAsMeasure(layers: Layers): Measure {
  const nominal = nominalOf(layers)
  const curve = (name: CurveName, layer: Layer, height: number): Curve => ({
    name,
    height,
    centroid: nominal,
    cuts: DEFAULT_ALPHAS.map((fraction) => ({ alpha: fraction * height, ...cutAt(layer, fraction) })),
  })
  const curves = (): Curve[] => {
    if (!hasWidth(layers)) return []
    if (!hasTwoLayers(layers) && !hasIntervalHeight(layers))
      return [curve('fuzzy', layers.inner, layers.inner.height[0])]
    return (['inner', 'outer'] as const).flatMap((name) => {
      const [least, greatest] = layers[name].height
      return hasIntervalHeight(layers)
        ? [curve(`${name}-min`, layers[name], least), curve(`${name}-max`, layers[name], greatest)]
        : [curve(name, layers[name], least)]
    })
  }
  return { nominal, curves: curves(), centroid: { low: nominal, high: nominal } }
}
