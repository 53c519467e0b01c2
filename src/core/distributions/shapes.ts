/** The distributions that models are built from, as users name them. Solvers and simulators each implement them separately. */
import { dot, sum } from '../arrays'

/** The shape of a distribution on 0, 1, 2, …; the mean is given beside it, except for a custom pmf. */
export type CountShape =
  | { kind: 'poisson' | 'geometric' | 'deterministic' }
  | { kind: 'binomial'; trials: number }
  | { kind: 'custom'; pmf: number[] }

/** Durations that are fixed or made of exponential stages. `poisson` names exponential gaps between arrivals. */
export type StagedShape =
  | { kind: 'exponential' | 'poisson' | 'deterministic' }
  | { kind: 'erlang'; stages: number }
  | { kind: 'hyperexponential'; scv: number }

/** The shape of a duration; the mean is given beside it. */
export type TimeShape =
  | StagedShape
  | { kind: 'uniform'; spread: number }
  | { kind: 'pareto'; shape: number }
  | { kind: 'lognormal'; scv: number }

/** The mean of a pmf on 0, 1, 2, … after it is divided by its sum. */
export function pmfMean(pmf: readonly number[]): number {
  return pmf.reduce((total, p, n) => total + n * p, 0) / pmf.reduce((total, p) => total + p, 0)
}

/** The two branch probabilities of the hyperexponential distribution with balanced means; branch i has rate 2 pᵢ / mean. */
export function balancedBranches(scv: number): [number, number] {
  const likely = (1 + Math.sqrt((scv - 1) / (scv + 1))) / 2
  return [likely, 1 / (2 * (scv + 1) * likely)]
}

/** Variance over squared mean. */
export function scvOf(shape: StagedShape): number {
  if (shape.kind === 'erlang') return 1 / shape.stages
  if (shape.kind === 'hyperexponential') return shape.scv
  return shape.kind === 'deterministic' ? 0 : 1
}

/** The same for values that are drawn in proportion to these weights. */
export function mixtureScv(values: number[], weights: number[]): number {
  const mean = dot(values, weights) / sum(weights)
  return (
    dot(
      values.map((value) => (value / mean - 1) * (value / mean - 1)),
      weights,
    ) / sum(weights)
  )
}
