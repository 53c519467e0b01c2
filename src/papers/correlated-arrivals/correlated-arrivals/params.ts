import { pmfMean, type CountShape } from '../../../core/laws'

export type BatchLaw = CountShape & { mean?: number }

export type Source =
  | { kind: 'twoState'; load: number; variation: number; correlation: number }
  | { kind: 'markov'; transition: number[][]; batches: (BatchLaw | BatchLaw[])[] }
  | { kind: 'mmpp'; generator: number[][]; rates: number[] }
  | { kind: 'onOff'; sources: number; meanOn: number; meanOff: number; sendProbability: number }

export type CorrelatedArrivals = { capacity: number; source: Source; horizon: number; pattern: number[] }

export type MarkovSource = Extract<Source, { kind: 'markov' }>

export const meanOf = (law: BatchLaw): number => (law.kind === 'custom' ? pmfMean(law.pmf) : law.mean!)

/** The batch law of the move from one state to another. */
export function lawOfMove({ batches }: MarkovSource, from: number, to: number): BatchLaw {
  const laws = batches[from]!
  return Array.isArray(laws) ? laws[to]! : laws
}

/** Eq. 90 as the general source that it is. */
export function asMarkov({
  load,
  variation,
  correlation,
}: Extract<Source, { kind: 'twoState' }>): MarkovSource {
  const [stay, change] = [(1 + correlation) / 2, (1 - correlation) / 2]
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
export function stateNumbers(source: Source): number[] {
  if (source.kind === 'onOff') return Array.from({ length: source.sources + 1 }, (_, on) => on)
  if (source.kind === 'twoState') return [1, 2]
  return (source.kind === 'mmpp' ? source.generator : source.transition).map((_, state) => state + 1)
}

/** The rate at which an MMPP leaves each state, summed from the other entries of its row. */
export function leavingRates(generator: number[][]): number[] {
  return generator.map((row, i) => row.reduce((total, rate, j) => (i === j ? total : total + rate), 0))
}
