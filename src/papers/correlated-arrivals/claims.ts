import type { Claim, Quantity } from '../paper'

function at(output: string, variation: number, correlation: number, capacity?: number): Quantity {
  const set = {
    'source.variation': variation,
    'source.correlation': correlation,
    ...(capacity && { capacity }),
  }
  return {
    label: capacity ? `N = ${capacity}` : `c = ${variation}, γ = ${correlation}`,
    model: 'correlated-arrivals',
    set,
    output,
  }
}

/** The four corners of a figure, and how much each of its outer curves grows from end to end. */
function corners(
  where: string,
  output: string,
  statement: string,
  criterion: string,
  holds: (low: number, high: number, values: number[]) => boolean,
): Claim {
  return {
    where,
    statement,
    criterion,
    quantities: [0.2, 0.8].flatMap((variation) =>
      [0, 0.99].map((correlation) => at(output, variation, correlation)),
    ),
    holds: (values) => holds(values[1]! / values[0]!, values[3]! / values[2]!, values),
  }
}

const flatThenSteep = (low: number, high: number): boolean => low < 1.35 && high > low
const FLAT_THEN_STEEP = 'it grows by under 35% for c = 0.2, and by more than that curve for c = 0.8'
const CAPACITIES = [20, 40, 60, 80]

export const claims: Claim[] = [
  corners(
    'Fig. 2',
    'lossProbability',
    'Both variation and correlation have a great effect on the loss.',
    'each changes it more than a thousandfold',
    (low, high, values) => Math.min(low, high, values[2]! / values[0]!) > 1000,
  ),
  corners(
    'Fig. 3',
    'conditionalLossProbability',
    'Loss after a loss is fairly flat for a low variation, and steeper for a high one.',
    FLAT_THEN_STEEP,
    flatThenSteep,
  ),
  corners(
    'Fig. 4',
    'meanLossPeriod',
    'The mean loss period behaves likewise.',
    FLAT_THEN_STEEP,
    flatThenSteep,
  ),
  corners(
    'Fig. 5',
    'meanNoLossPeriod',
    'The time between loss periods depends strongly on correlation, even for a low variation.',
    'it falls more than a thousandfold on both curves',
    (low, high) => Math.max(low, high) < 0.001,
  ),
  {
    where: 'Fig. 6',
    statement: 'The loss falls exponentially with the buffer.',
    criterion: 'each 20 places cut it by the same factor, within 10%',
    quantities: CAPACITIES.map((capacity) => at('lossProbability', 0.5, 0.9, capacity)),
    holds: ([a, b, c, d]) => a! > b! && Math.abs(a! / b! / (c! / d!) - 1) < 0.1,
  },
  {
    where: 'Fig. 6',
    statement: 'Loss after a loss hardly depends on the buffer.',
    criterion: 'it changes by under 1%',
    quantities: CAPACITIES.map((capacity) => at('conditionalLossProbability', 0.5, 0.9, capacity)),
    holds: (values) => Math.max(...values) / Math.min(...values) < 1.01,
  },
  corners(
    'Fig. 7',
    'meanIdlePeriod',
    'Correlation lengthens idle periods much only if the variation is high.',
    FLAT_THEN_STEEP,
    flatThenSteep,
  ),
  corners('Fig. 8', 'meanBusyPeriod', 'The same holds for busy periods.', FLAT_THEN_STEEP, flatThenSteep),
  corners(
    'Fig. 9',
    'interdepartureCv',
    'The spread of interdeparture times is flat for a low variation, and rises for a high one.',
    FLAT_THEN_STEEP,
    flatThenSteep,
  ),
  corners(
    'Fig. 10',
    'interdepartureCorrelation',
    'The correlation of interdeparture times is insensitive to that of the input.',
    'it changes by under 50% on both curves',
    (low, high) => Math.max(low, high) < 1.5,
  ),
  corners(
    'Fig. 11',
    'idlePeriodCv',
    'The spread of idle periods depends little on either.',
    'all four values are within 50% of each other',
    (_low, _high, values) => Math.max(...values) / Math.min(...values) < 1.5,
  ),
  corners(
    'Fig. 12',
    'busyPeriodCv',
    'The spread of busy periods grows with correlation.',
    'it grows by over 50% on both curves',
    (low, high) => Math.min(low, high) > 1.5,
  ),
]
