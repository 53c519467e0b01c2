/** Functions for writing a model's description. They keep its id and keys as types. */
import type { Model } from './model'
import type { Axis, GridOutput, MetricOutput, Output, SeriesOutput } from './outputs'

/**
 * `defineModel<Parameters>()({ … })`. There are two calls because TypeScript cannot be given one type argument
 * and infer the others.
 */
export function defineModel<P>() {
  return <Id extends string, O extends Record<keyof O, Output<keyof O>>, Derived extends string = never>(
    model: Omit<Model<Id, P, NoInfer<O>, Derived>, 'outputs'> & { outputs: O },
  ): Model<Id, P, O, Derived> => model
}

export function issue<const Path extends string>(
  path: Path,
  message: string,
): { path: NoInfer<Path>; message: string } {
  return { path, message }
}

export function metric<Key extends string = never>(
  output: Omit<MetricOutput<Key>, 'type'>,
): MetricOutput<NoInfer<Key>> {
  return { type: 'metric', ...output }
}

export function probability<Key extends string = never>(
  output: Omit<MetricOutput<Key>, 'type'>,
): MetricOutput<NoInfer<Key>> {
  return metric({ isProbability: true, log: true, ...output })
}

export function series<Key extends string = never>(
  output: Omit<SeriesOutput<Key>, 'type'>,
): SeriesOutput<NoInfer<Key>> {
  return { type: 'series', ...output }
}

/** A probability mass function of a count, such as the packets in a run. */
export function pmf<Key extends string = never>(
  x: Axis,
  output: Omit<SeriesOutput<Key>, 'type' | 'x' | 'y'>,
): SeriesOutput<NoInfer<Key>> {
  return series({
    x: { discrete: true, ...x },
    y: 'Probability',
    isPmf: true,
    isProbability: true,
    log: true,
    ...output,
  })
}

export function cdf<Key extends string = never>(
  x: Axis,
  output: Omit<SeriesOutput<Key>, 'type' | 'x' | 'y'> & { cdfOf: string },
): SeriesOutput<NoInfer<Key>> {
  return series({ x, y: 'Cumulative probability', isProbability: true, ...output })
}

export function grid(output: Omit<GridOutput<never>, 'type'>): GridOutput<never> {
  return { type: 'grid', ...output }
}
