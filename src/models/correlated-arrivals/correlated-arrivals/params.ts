import { pmfMean, type CountShape } from '../../../core/distributions/shapes'

export type BatchDistribution = CountShape & { mean?: number }

export type ArrivalSource =
  | { kind: 'twoState'; load: number; variation: number; correlation: number }
  | { kind: 'markov'; transition: number[][]; batches: (BatchDistribution | BatchDistribution[])[] }
  | { kind: 'mmpp'; generator: number[][]; rates: number[] }
  | { kind: 'onOff'; sources: number; meanOn: number; meanOff: number; sendProbability: number }

export type CorrelatedArrivals = {
  capacity: number
  source: ArrivalSource
  horizon: number
  pattern: number[]
}

export type MarkovSource = Extract<ArrivalSource, { kind: 'markov' }>

export const meanBatch = (distribution: BatchDistribution): number =>
  distribution.kind === 'custom' ? pmfMean(distribution.pmf) : distribution.mean!

/** The batch distribution of the move from one state to another. */
export function batchOfMove({ batches }: MarkovSource, from: number, to: number): BatchDistribution {
  const distributions = batches[from]!
  return Array.isArray(distributions) ? distributions[to]! : distributions
}

/** The paper's two-state source (Eq. 90) as a general one. The correlation γ is its 2α − 1. */
export function asMarkov({
  load,
  variation,
  correlation,
}: Extract<ArrivalSource, { kind: 'twoState' }>): MarkovSource {
  const stay = (1 + correlation) / 2
  const change = (1 - correlation) / 2
  return {
    kind: 'markov',
    transition: [
      [stay, change],
      [change, stay],
    ],
    batches: [1 + variation, 1 - variation].map((factor) => ({ kind: 'poisson', mean: factor * load })),
  }
}

/** The states as users number them: from 1, or by the number of sources that are on. */
export function stateNumbers(source: ArrivalSource): number[] {
  if (source.kind === 'onOff') return Array.from({ length: source.sources + 1 }, (_, on) => on)
  if (source.kind === 'twoState') return [1, 2]
  return (source.kind === 'mmpp' ? source.generator : source.transition).map((_, state) => state + 1)
}

/** The rate at which a Markov modulated Poisson source leaves each state, summed from the other entries of its row. */
export function leavingRates(generator: number[][]): number[] {
  return generator.map((row, i) => row.reduce((total, rate, j) => (i === j ? total : total + rate), 0))
}
