import type { Interval } from '../core/simulation/batch-means'
import type { ModelId, OutputKey, OutputsOf } from '../models/registry'
import type { Grid, Series } from '../schema/output-values'
import type { KeysOfType } from '../schema/outputs'

/** Values by key. An editor suggests the known keys, and any other string can be looked up too. */
export type ByKey<Key extends string, T> = (Record<Key, T> & Record<string, T>) | Record<string, T>

export type MetricKey<M> = M extends ModelId ? KeysOfType<OutputsOf<M>, 'metric'> : string
export type SeriesKey<M> = M extends ModelId ? KeysOfType<OutputsOf<M>, 'series'> : string
export type GridKey<M> = M extends ModelId ? KeysOfType<OutputsOf<M>, 'grid'> : string

/** The exact outputs of a scenario of the model M. */
export type Result<M extends string = string> = {
  metrics: ByKey<MetricKey<M>, number>
  series: ByKey<SeriesKey<M>, Series>
  grids?: ByKey<GridKey<M>, Grid>
  /** Why each output that was asked for, or a point of it, does not exist here. `solve` always includes this. */
  absent?: ByKey<OutputKey<M>, string>
}

/** An estimated curve: `mean[i]` is the estimate at `x[i]`, and `low[i]` to `high[i]` is its 95% interval. */
export interface SeriesEstimate {
  x: number[]
  mean: number[]
  low: number[]
  high: number[]
}

/** An output of which too little was seen; `packetsNeeded` is a rough size for a run that would do. */
export interface TooRare {
  seen: number
  packetsNeeded?: number
}

/** Estimates with 95% intervals, under the keys of `solve`. A series holds only the points seen often enough. */
export type Estimates<M extends string = string> = {
  metrics: ByKey<MetricKey<M>, Interval>
  series: ByKey<SeriesKey<M>, SeriesEstimate>
  tooRare: ByKey<OutputKey<M>, TooRare>
}
