import { integers, meanIndex, sum } from '../../core/arrays'
import { computeOutputs } from '../../engine/solve'
import { scenarioOf } from '../../scenario/change'
import { near, notComputed, roundsTo, testClaims } from '../../testing/claims'
import * as formulas from './printed-formulas'
import printed from './printed.json'

const solved = (model, changes, key) => computeOutputs(scenarioOf(model, changes), key && [key])
const continuous = (changes) => solved('block-continuous', changes)
const ratios = (curve, other) => curve.y.map((value, i) => value / other.y[i])
const spans = (values, low, high) => roundsTo(Math.min(...values), low) && roundsTo(Math.max(...values), high)
const isIncreasing = (values) => values.every((value, i) => i === 0 || value > values[i - 1])
const allNear = (values, others) =>
  values.length === others.length && values.every((value, i) => near(value, others[i], 1e-9))
const bestParity = ([decoded]) => decoded.x[decoded.y.indexOf(decoded.min)]

/** The printed numbers of a table or section whose entry matches, each with our value. */
const printedIn = (where, entry) =>
  printed.flatMap(({ model, params, values }) =>
    values
      .filter((one) => one.where === where && entry.test(one.entry))
      .map(({ output, at, value, erratum }) => {
        const { metrics, series } = solved(model, params, output)
        return {
          params,
          at,
          erratum,
          text: value,
          value: Number(value),
          ours: metrics[output] ?? series[output].y[at],
        }
      }),
  )
const digitsOf = ({ text }) => text.split('e')[0].length - 1
const agrees = (entry, value) => Number(value.toPrecision(digitsOf(entry))) === entry.value
const lastDigitOf = (entry) => 10 ** (Number(entry.text.split('e')[1]) - digitsOf(entry) + 1)
/** The paper cuts off some numbers instead of rounding them. */
const isWithinLastDigit = (entry, value) => Math.abs(value - entry.value) < lastDigitOf(entry)
const misprint = (where, entry) => (wrong, right) => {
  const [{ value, ours }] = printedIn(where, entry)
  return value === wrong && roundsTo(ours, right)
}

/** The blocks that fail packet by packet, minus those that fail whole, at load 1. */
const failureDifference = (capacity) => (blockEndProbability) => {
  const { metrics } = solved('block-variable', { load: 1, capacity, blockEndProbability })
  return metrics.blockFailureProbability - metrics.wholeBlockFailureProbability
}
function crossingAt(capacity) {
  let low = 0.05
  let high = 0.95
  while (high - low > 1e-5) {
    const middle = (low + high) / 2
    if (failureDifference(capacity)(middle) < 0) low = middle
    else high = middle
  }
  return low
}

const parityNeverHelps = ([decoded, , , noParity]) => decoded.isAbove(noParity)
const byFlowLoad = (output) =>
  [0.1, 0.4, 0.7].map((flowLoad) => continuous({ totalLoad: 0.8, flowLoad }).metrics[output])
const millisecondsFor = (bytes, megabits) => (8 * bytes) / (1000 * megabits)

const figures = {
  'block-losses': (chart) => ({
    'Both curves have the same loss probability': () =>
      near(meanIndex(chart()[0].y), meanIndex(chart()[1].y), 1e-12),
    'In the queue fewer blocks have a loss': () => sum(chart()[0].y, 1) < sum(chart()[1].y, 1),
    'more often loses several packets than just one': () => sum(chart()[0].y, 2) > chart()[0].at(1),
    'the values of Table 1 at load 0.8': (load) =>
      chart().params.load === load &&
      chart().every((curve) => curve.printed.filter(({ where }) => where === 'Table 1').length === 11),
    'Add parity. Blocks in the shaded part are repaired': () =>
      near(chart({ parity: 2 }).metrics().blockFailureProbability, sum(chart({ parity: 2 })[0].y, 3), 1e-12),
    'make every number of losses above 0 more likely': (losses) =>
      [1, 2, 3].every((parity) => {
        const [more, before] = [chart({ parity })[0], chart()[0]]
        return more.isAbove(before, losses + 1) && more.at(losses) < before.at(losses)
      }),
  }),
  'table-1': (chart) => {
    const factors = (losses, curves = chart()) =>
      [0, 2, 4].map((i) => curves[i].at(losses) / curves[i + 1].at(losses))
    return {
      'underestimates both ends: blocks with no loss, and blocks that lose all 10 packets': (size) =>
        chart().params.blockSize === size && [...factors(0), ...factors(size)].every((factor) => factor > 1),
      'grows for the first, from 1.01 to 11': (low, high) =>
        isIncreasing(factors(0)) && spans(factors(0), low, high),
      'shrinks for the second, from 3 × 10²⁰ to 198': (high, low) =>
        isIncreasing(factors(10).reverse()) && spans(factors(10), low, high),
      'capacity to 1, where losses really are independent': (capacity) =>
        integers(0, 10).every((j) => allNear(factors(j, chart({ capacity })), [1, 1, 1])),
    }
  },
  'table-2': (chart) => ({
    'The total load is 0.8 for every curve': (load) =>
      chart().every(({ y }) => near(meanIndex(y), continuous({ load }).metrics.meanLossesPerBlock, 1e-9)),
    'The smaller the flow’s own load ρₛ, the closer its losses are to independent': () =>
      isIncreasing(byFlowLoad('divergence')),
    'at ρₛ = 0.1, a block loses exactly 2 packets 14 times as often': (load, losses, factor) =>
      chart()[0].label === `ρₛ = ${load}` && roundsTo(chart()[0].at(losses) / chart()[3].at(losses), factor),
    'printed values for ρₛ = 0.4. From 2 losses on they are above the curve; erratum E1': (load, from) => {
      const curve = chart().find(({ label }) => label === `ρₛ = ${load}`)
      const above = curve.printed.filter(
        ({ x, value, erratum }) => erratum === 'E1' && value > 1.004 * curve.at(x),
      )
      return above.map(({ x }) => x).join() === integers(from, 10).join()
    },
  }),
  'fig-2': (chart) => ({
    'grows with the flow’s own load': () => chart().every(({ rises }) => rises),
    'and with the total load': () =>
      chart()[1].isAbove(chart()[0], 0, 0.7) && chart()[2].isAbove(chart()[1], 0, 0.8),
    'Each curve ends where the flow is all of the traffic': () =>
      chart().every(({ label, x }) => label === `ρ = ${x.at(-1)}`),
    'block size to 5 packets: every curve becomes lower': (blockSize) =>
      chart().every((curve, i) => curve.isAbove(chart({ blockSize })[i])),
  }),
  'table-3': (chart) => {
    const atLoad = (load) => chart({ plot: { 0.8: 0, 1: 1, 1.5: 2 }[load] ?? NaN })
    const hasLoad = (load) =>
      near(atLoad(load)[0].at(0.1), solved('block-variable', { load }).metrics.blockFailureProbability, 1e-12)
    return {
      'At load 0.8 fewer blocks fail if they arrive packet by packet': (load) =>
        hasLoad(load) && atLoad(load)[1].isAbove(atLoad(load)[0]),
      'at load 1.5 fewer fail if they arrive whole': (load) =>
        hasLoad(load) && atLoad(load)[0].isAbove(atLoad(load)[1]),
      'At load 1 the curves cross at q = 0.19': (load, q) => {
        const [packets, whole] = atLoad(load)
        return (
          hasLoad(load) &&
          whole.isAbove(packets, 0, q) &&
          packets.isAbove(whole, q) &&
          roundsTo(crossingAt(128), q)
        )
      },
      'The paper calls the first system VBBL': notComputed('a definition'),
      'capacity to 20. At load 1 the curves now cross later, at q = 0.22': (capacity, load, q) => {
        const [packets, whole] = chart({ capacity, plot: 1 })
        return (
          load === 1 &&
          roundsTo(crossingAt(capacity), q) &&
          q > crossingAt(128) &&
          whole.isAbove(packets, 0, q) &&
          packets.isAbove(whole, q)
        )
      },
    }
  },
  'table-4': (chart) => ({
    'more is lost with the parity packet than without it': () => parityNeverHelps(chart()),
    'is 22 to 145 times what independent losses would give': (low, high) =>
      spans(ratios(chart()[0], chart()[1]), low, high),
    'prints for independence belong to a larger buffer': () =>
      printedIn('Table 4', /before decoding, independence/).every((entry) =>
        agrees(entry, chart({ capacity: 22 })[2].at(entry.params.blockSize)),
      ),
    'Lower the load to 0.3. For which block sizes does the parity packet help now?': (load) => {
      const [decoded, , , noParity] = chart({ load })
      return decoded.isAbove(noParity, 7, 11) && noParity.isAbove(decoded, 20)
    },
  }),
  parity: (chart) => ({
    'a small part of the traffic, the first parity packets reduce the loss': () =>
      chart().params.load < chart().params.crossLoad / 2 &&
      isIncreasing(
        chart()[0]
          .y.slice(0, bestParity(chart()) + 1)
          .reverse(),
      ) &&
      bestParity(chart()) > 1,
    'after the lowest point of the curve more parity means more loss': () =>
      bestParity(chart()) < chart()[0].x.at(-1) && isIncreasing(chart()[0].y.slice(bestParity(chart()))),
    'to 0.3 or more: sending no parity is then best': (least) =>
      [least, 0.5, 0.8].every((flowLoad) => bestParity(chart({ flowLoad })) === 0),
  }),
  'video-fec': (chart) => ({
    'On a 10 Mbit/s link a 1,250-byte packet takes 1 ms, the unit of time. The video sends 4 Mbit/s (load 0.4), other traffic sends another 4 Mbit/s, and the buffer of 20 ms holds 20 packets':
      (link, bytes, time, video, load, other, buffer, capacity) =>
        allNear([millisecondsFor(bytes, link), video / link, buffer / time], [time, load, capacity]) &&
        allNear(
          [load, other / link, capacity],
          [chart().params.load, chart().params.crossLoad, chart().params.capacity],
        ),
    'every 10 video packets get 2 parity packets': (data, parity) =>
      chart().params.blockSize === data + parity && chart().params.parity === parity,
    'the same fraction of parity, such as 36 packets with 6 of parity. Less is lost, but still more than with no parity':
      (blockSize, parity) => {
        const [decoded, , , noParity] = chart({ blockSize, parity })
        const { params } = chart()
        return (
          near(parity / blockSize, params.parity / params.blockSize, 1e-12) &&
          decoded.at(parity) < chart()[0].at(params.parity) &&
          decoded.at(parity) > noParity.at(parity)
        )
      },
  }),
  'voice-fec': (chart) => ({
    'On a 2 Mbit/s link a 200-byte packet takes 0.8 ms, the unit of time. The call sends 0.08 Mbit/s (load 0.04), other traffic sends 1.7 Mbit/s (load 0.85), and the buffer of 16 ms holds 20 packets':
      (link, bytes, time, call, load, other, crossLoad, buffer, capacity) =>
        allNear(
          [millisecondsFor(bytes, link), call / link, other / link, buffer / time],
          [time, load, crossLoad, capacity],
        ) &&
        allNear(
          [load, crossLoad, capacity],
          [chart().params.load, chart().params.crossLoad, chart().params.capacity],
        ),
    'Every 4 voice packets get 1 parity packet': (data, parity) =>
      chart().params.blockSize === data + parity && chart().params.parity === parity,
    'load to 0.4, as for a video, and lower the cross load to 0.49 to keep the total. Parity then increases the loss instead of reducing it':
      (load, crossLoad) => {
        const effect = ({ metrics }) => metrics().decodedLossProbability / metrics().noFecLossProbability
        return (
          near(load + crossLoad, chart().params.load + chart().params.crossLoad, 1e-12) &&
          effect(chart()) < 1 &&
          effect(chart({ load, crossLoad })) > 1
        )
      },
  }),
}

const tour = [
  (chart) => ({
    'Each block of 10 packets has 2 parity packets': (size, parity) =>
      chart().params.blockSize === size && chart().params.parity === parity,
    'No, it usually has several': () => {
      const { y } = chart().result().series.blockLossPmf
      return sum(y, 2) > 2 * y[1]
    },
    'often still full for the next': () => chart().metrics().conditionalLossProbability > 0.49,
  }),
  (chart) => ({
    'loses 0.23% of packets': (percent) => roundsTo(100 * chart().metrics().lossProbability, percent),
    'exactly 5 of its 10 packets with probability 1.7 × 10⁻¹¹': (losses, size, probability) =>
      chart().params.blockSize === size && roundsTo(chart()[1].at(losses), probability),
    'It is 5.4 × 10⁻⁴, or about 1 block in 1,900': (probability, blocks, among) =>
      roundsTo(chart()[0].at(5), probability) && roundsTo(blocks / chart()[0].at(5), among),
  }),
  (chart) => ({
    'Yes.': () =>
      isIncreasing(byFlowLoad('divergence')) &&
      isIncreasing(
        chart()
          .slice(0, 3)
          .map(({ last }) => last),
      ),
    'one loss is less often followed by another': () =>
      isIncreasing(byFlowLoad('conditionalLossProbability')),
    'still far from independent': () =>
      ratios(chart()[0], chart()[3])
        .slice(2)
        .every((factor) => factor > 10),
  }),
  (chart) => ({
    'No. Here the loss is smallest with 8 parity packets': (parity) => bestParity(chart()) === parity,
    'After that, the added load causes more losses': () =>
      isIncreasing(chart()[0].y.slice(bestParity(chart()))),
  }),
  (chart) => ({
    'at load 0.8. How much does 1 parity packet': (load, parity) =>
      chart().params.load === load && chart().params.parity === parity,
    'It does not reduce it. At each of these block sizes, more is lost after decoding': () =>
      parityNeverHelps(chart()),
  }),
]

const table2Column = (load) => printedIn('Table 2', new RegExp(`^P, .* = ${load}$`))
const table2Formulas = (load, capacity, solve) => formulas.lossesOfOneFlow(load, 0.8, capacity, 10, solve)
const table2Ours = (flowLoad, capacity) =>
  continuous({ totalLoad: 0.8, flowLoad, capacity }).series.blockLossPmf.y
const table3Column = (load) => printedIn('Table 3', new RegExp(`^VBBL, .*ρ = ${load}$`))
const table4Column = (entry) => printedIn('Table 4', entry).reverse()

const errata = {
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
    'Table 3 has 7.954 × 10⁻³ instead of 7.9533 × 10⁻³': misprint('Table 3', /VBBL, q = 0.95, ρ = 1$/),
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
}

testClaims('block-loss', { figures, tour, errata })
