import { digitsOf } from '../../charts/printed'
import { meanIndex, sum } from '../../core/arrays'
import {
  agrees,
  allNear,
  continuous,
  crossingAt,
  failureDifference,
  printedIn,
  solved,
  spans,
} from '../../testing/papers/block-loss'
import * as formulas from '../../testing/papers/block-loss-printed-formulas'
import { near, notComputed, roundsTo, testErrata } from '../../testing/statements'

const lastDigitOf = (entry) => 10 ** (Number(entry.text.split('e')[1]) - digitsOf(entry.text) + 1)
/** The paper cuts off some numbers instead of rounding them. */
const isWithinLastDigit = (entry, value) => Math.abs(value - entry.value) < lastDigitOf(entry)
const misprint = (where, entry) => (wrong, right) => {
  const [{ value, ours }] = printedIn(where, entry)
  return value === wrong && roundsTo(ours, right)
}

const table2Column = (load) => printedIn('Table 2', new RegExp(`^P, .* = ${load}$`))
const table2Formulas = (load, capacity, solve) => formulas.lossesOfOneFlow(load, 0.8, capacity, 10, solve)
const table2Ours = (flowLoad, capacity) =>
  continuous({ totalLoad: 0.8, flowLoad, capacity }).series.blockLossPmf.y
const table3Column = (load) => printedIn('Table 3', new RegExp(`^packet by packet, .*ρ = ${load}$`))
const table4Column = (entry) => printedIn('Table 4', entry).reverse()

testErrata('block-loss', {
  E1: () => ({
    'For ρₛ = 0.4 and 0.7, all 18 entries with j ≥ 2 are too large, by between 0.5% and a factor of 2.1': (
      first,
      second,
      count,
      from,
      percent,
      factor,
    ) => {
      const entries = [first, second].flatMap(table2Column).filter(({ at }) => at >= from)
      const factors = entries.map(({ value, ours }) => value / ours)
      return (
        entries.length === count &&
        roundsTo(100 * (Math.min(...factors) - 1), percent) &&
        roundsTo(Math.max(...factors), factor)
      )
    },
    'sum to more than 1, and their means are larger than the correct mean': (total) =>
      [0.4, 0.7].every((load) => {
        const values = table2Column(load).map(({ value }) => value)
        return sum(values) > total && meanIndex(values) > 1.01 * continuous().metrics.meanLossesPerBlock
      }),
    'Eqs. 15 to 17 give our values': () =>
      [0.4, 0.7].every((load) =>
        allNear(table2Formulas(load, 20, formulas.byIteration), table2Ours(load, 20)),
      ),
  }),
  E2: (chart) => ({
    'the two columns for it differ': () =>
      table4Column(/before decoding, independence/).every(({ value, ours }) => value < 0.8 * ours),
    'they match this model in every digit at capacity 22, not 20': (capacity, stated) =>
      chart().params.capacity === capacity &&
      table4Column(/before decoding, independence/).every(
        (entry, i) => entry.params.capacity === stated && agrees(entry, chart()[2].y[i]),
      ),
    'after decoding, they follow from those by an approximate formula': () =>
      table4Column(/after decoding, independence/).every((entry, i) => {
        const p = chart()[2].y[i]
        return agrees(entry, -p * Math.expm1(-(entry.params.blockSize - 1) * p))
      }),
    'by a factor of 22 to 145, not 39 to 658': (low, high, printedLow, printedHigh) => {
      const exact = table4Column(/after decoding, exact/)
      const independent = table4Column(/after decoding, independence/)
      const factors = (key) => exact.map((entry, i) => entry[key] / independent[i][key])
      return spans(factors('ours'), low, high) && spans(factors('value'), printedLow, printedHigh)
    },
  }),
  E3: (chart) => ({
    'about 0.01, or 0.1 packets per block': (...values) =>
      allNear(
        values,
        printedIn('Sec. 5', /rate of loss|per block/).map(({ value }) => value),
      ),
    'The correct values are 0.00233 and 0.0233': (loss, perBlock) =>
      roundsTo(chart().metrics().lossProbability, loss) &&
      roundsTo(chart().metrics().meanLossesPerBlock, perBlock),
    'at least one loss is 0.00998': (probability) =>
      roundsTo(chart().metrics().blockFailureProbability, probability),
  }),
  E4: (chart) => ({
    'no loss with probability 0.99336, not 0.99002': (wrong, right) =>
      roundsTo(formulas.lossesAfterInstant(0.8, 20, 10)[0], wrong) && roundsTo(chart()[0].first, right),
    'Table 1 itself is correct': () =>
      printedIn('Table 1', /./).every((entry) => isWithinLastDigit(entry, entry.ours)),
  }),
  E5: () => ({
    'At load 0.8, 6 of the VBBL entries, all below 10⁻¹², are wrong in the third or fourth digit': (
      load,
      count,
      bound,
    ) => {
      const wrong = table3Column(load).filter((entry) => !isWithinLastDigit(entry, entry.ours))
      return (
        wrong.length === count && wrong.every(({ value, ours }) => value < bound && near(value, ours, 0.003))
      )
    },
    'The last 4 entries of that column are whole multiples of 2⁻⁵³': (count, step) => {
      // Only in these entries is the last printed digit finer than the step.
      const fine = table3Column(0.8).filter((entry) => lastDigitOf(entry) < step / 10)
      return (
        fine.length === count &&
        fine.every((entry) => isWithinLastDigit(entry, Math.round(entry.value / step) * step))
      )
    },
    'for numbers just below 1': (value) => value - 2 ** -53 < value && value - 2 ** -54 === value,
    'the probability of no loss from 1': notComputed('our guess at the authors’ method'),
  }),
  E6: () => ({
    'no correct digit in 10 of the 11 entries of Table 2 at ρₛ = 0.7': (count, all, load) => {
      const ours = table2Ours(load, 20)
      const wrong = table2Formulas(load, 20, formulas.byAppendixA).filter(
        (value, j) => !near(value, ours[j], 1),
      )
      return ours.length === all && wrong.length === count
    },
    'impossible probabilities for Table 3': () =>
      table3Column(0.8)
        .map(({ params }) =>
          formulas.variableBlockLoss(0.8, params.blockEndProbability, 128, formulas.byAppendixA),
        )
        .some((loss) => Math.abs(loss) > 1),
    'For a small buffer, or with many more digits, it gives our values': () =>
      allNear(table2Formulas(0.7, 3, formulas.byAppendixA), table2Ours(0.7, 3)) &&
      near(
        formulas.variableBlockLoss(0.8, 0.1, 10, formulas.byAppendixA),
        solved('block-variable', { capacity: 10 }).metrics.blockFailureProbability,
        1e-9,
      ),
  }),
  E7: () => ({
    'Table 2 has 2.280 × 10⁻² instead of 2.279 × 10⁻²': misprint('Table 2', /independent, j = 1$/),
    'Table 3 has 7.954 × 10⁻³ instead of 7.9533 × 10⁻³': misprint(
      'Table 3',
      /packet by packet, q = 0.95, ρ = 1$/,
    ),
    'Sec. 5 has 6.11 × 10⁻³ instead of 6.1215 × 10⁻³': misprint('Sec. 5', /^sum/),
    'Sec. 4 has 6.0347 × 10⁻⁵ instead of 6.03426 × 10⁻⁵': misprint('Sec. 4', /without parity/),
    'At load 1 the curves of Table 3 cross at q = 0.188, so sending packet by packet is not better at q = 0.2':
      (load, q, stated) => load === 1 && roundsTo(crossingAt(128), q) && failureDifference(128)(stated) > 0,
    'a sum of table entries whose later digits were cut off': () =>
      Math.floor(
        1e5 *
          sum(
            printedIn('Table 1', /^P, .*ρ = 0.8$/).map(({ value }) => value),
            2,
          ),
      ) === 611,
  }),
  E8: () => ({
    'the correct value is 0': (value) =>
      near(sum(formulas.lossesAfterInstant(0.8, 20, 10, value)), 1, 1e-12) &&
      sum(formulas.lossesAfterInstant(0.8, 20, 10, 1 / 1.8)) > 1.01,
  }),
  E9: () => ({
    'should be $(\\alpha+\\beta)/\\beta$': () => {
      const [alpha, beta] = [1 / 10, 1 / 20]
      const on = formulas.occupancyAndOn((0.8 * (alpha + beta)) / beta, alpha, beta, 20)
      const ours = continuous({ arrivals: { kind: 'ipp', meanOn: 10, meanOff: 20 } }).series.occupancyPmf.y
      return allNear(
        on.map((probability) => (probability * (alpha + beta)) / beta),
        ours,
      )
    },
  }),
  E10: () => ({
    'must be divided by $\\mu^2$': () =>
      [0.5, 2, 3].every((mu) => near(formulas.totalOfProposition1(2.4, 0.1, 0.05, mu), mu ** 2, 1e-12)),
    'no difference at μ = 1': (mu) => near(formulas.totalOfProposition1(2.4, 0.1, 0.05, mu), 1, 1e-12),
  }),
  E11: () => ({ 'start at 0': notComputed('the range of a variable in the paper’s text') }),
})
