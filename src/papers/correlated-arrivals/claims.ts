import type { OutputKey } from '../../models/registry'
import type { Claim, Quantity } from '../paper'

const model = 'correlated-arrivals'
type M = typeof model

/** A figure against the correlation, judged on both ends of its curves for c = 0.2 and c = 0.8. */
interface CornerClaim extends Omit<Claim, 'quantities' | 'holds'> {
  output: OutputKey<M>
  /** A growth is the right end of a curve divided by its left end. `values` has the two ends of each curve in turn. */
  holds(corners: { lowGrowth: number; highGrowth: number; values: number[] }): boolean
}

function atCorners({ output, holds, ...claim }: CornerClaim): Claim {
  const corner = (variation: number, correlation: number): Quantity<M> => ({
    label: `c = ${variation}, γ = ${correlation}`,
    model,
    set: { 'source.variation': variation, 'source.correlation': correlation },
    output,
  })
  return {
    ...claim,
    quantities: [corner(0.2, 0), corner(0.2, 0.99), corner(0.8, 0), corner(0.8, 0.99)],
    holds: (values) =>
      holds({ lowGrowth: values[1]! / values[0]!, highGrowth: values[3]! / values[2]!, values }),
  }
}

function atCapacities(output: OutputKey<M>): Quantity<M>[] {
  return [20, 40, 60, 80].map((capacity): Quantity<M> => ({
    label: `N = ${capacity}`,
    model,
    set: { 'source.variation': 0.5, 'source.correlation': 0.9, capacity },
    output,
  }))
}

const largestRatio = (values: number[]): number => Math.max(...values) / Math.min(...values)

const steepOnlyAtHighVariation: Pick<CornerClaim, 'criterion' | 'holds'> = {
  criterion: 'it grows by less than 35% for c = 0.2, and by a larger factor for c = 0.8 than for c = 0.2',
  holds: ({ lowGrowth, highGrowth }) => lowGrowth < 1.35 && highGrowth > lowGrowth,
}

export const claims: Claim[] = [
  atCorners({
    id: 'loss-depends-on-both',
    where: 'Fig. 2',
    output: 'lossProbability',
    statement: 'Both the variation and the correlation have a great effect on the loss.',
    criterion: 'each of them multiplies the loss by more than 1,000',
    holds: ({ lowGrowth, highGrowth, values }) =>
      Math.min(lowGrowth, highGrowth, values[2]! / values[0]!) > 1000,
  }),
  atCorners({
    id: 'conditional-loss-growth',
    where: 'Fig. 3',
    output: 'conditionalLossProbability',
    statement:
      'The probability of a loss after a loss changes little with the correlation at a low variation, and more at a high one.',
    ...steepOnlyAtHighVariation,
  }),
  atCorners({
    id: 'loss-period-growth',
    where: 'Fig. 4',
    output: 'meanLossPeriod',
    statement:
      'The mean loss period changes little with the correlation at a low variation, and more at a high one.',
    ...steepOnlyAtHighVariation,
  }),
  atCorners({
    id: 'no-loss-period-falls',
    where: 'Fig. 5',
    output: 'meanNoLossPeriod',
    statement: 'The time between loss periods depends strongly on the correlation, even at a low variation.',
    criterion: 'it falls by a factor of more than 1,000 on both curves',
    holds: ({ lowGrowth, highGrowth }) => Math.max(lowGrowth, highGrowth) < 0.001,
  }),
  {
    id: 'loss-falls-exponentially',
    where: 'Fig. 6',
    statement: 'The loss falls exponentially as the capacity grows.',
    criterion: 'at c = 0.5 and γ = 0.9, every 20 extra places divide it by the same factor, within 10%',
    quantities: atCapacities('lossProbability'),
    holds(values) {
      const factors = values.slice(1).map((value, i) => values[i]! / value)
      return Math.min(...factors) > 1 && largestRatio(factors) < 1.1
    },
  },
  {
    id: 'conditional-loss-ignores-capacity',
    where: 'Fig. 6',
    statement: 'The probability of a loss after a loss hardly depends on the capacity.',
    criterion: 'at c = 0.5 and γ = 0.9, it changes by less than 1% from N = 20 to N = 80',
    quantities: atCapacities('conditionalLossProbability'),
    holds: (values) => largestRatio(values) < 1.01,
  },
  atCorners({
    id: 'idle-period-growth',
    where: 'Fig. 7',
    output: 'meanIdlePeriod',
    statement: 'Correlation makes idle periods much longer only if the variation is high.',
    ...steepOnlyAtHighVariation,
  }),
  atCorners({
    id: 'busy-period-growth',
    where: 'Fig. 8',
    output: 'meanBusyPeriod',
    statement: 'Correlation makes busy periods much longer only if the variation is high.',
    ...steepOnlyAtHighVariation,
  }),
  atCorners({
    id: 'interdeparture-cv-growth',
    where: 'Fig. 9',
    output: 'interdepartureCv',
    statement:
      'The spread of the times between departures changes little with the correlation at a low variation, and rises at a high one.',
    ...steepOnlyAtHighVariation,
  }),
  atCorners({
    id: 'output-correlation-insensitive',
    where: 'Fig. 10',
    output: 'interdepartureCorrelation',
    statement:
      'The correlation of the times between departures hardly depends on the correlation of the arrivals.',
    criterion: 'it changes by less than 50% on both curves',
    holds: ({ lowGrowth, highGrowth }) => Math.max(lowGrowth, highGrowth) < 1.5,
  }),
  atCorners({
    id: 'idle-cv-insensitive',
    where: 'Fig. 11',
    output: 'idlePeriodCv',
    statement: 'The spread of idle periods depends little on the variation and on the correlation.',
    criterion: 'the largest of the four values is less than 50% above the smallest',
    holds: ({ values }) => largestRatio(values) < 1.5,
  }),
  atCorners({
    id: 'busy-cv-grows',
    where: 'Fig. 12',
    output: 'busyPeriodCv',
    statement: 'The spread of busy periods grows with the correlation.',
    criterion: 'it grows by more than 50% on both curves',
    holds: ({ lowGrowth, highGrowth }) => Math.min(lowGrowth, highGrowth) > 1.5,
  }),
]
