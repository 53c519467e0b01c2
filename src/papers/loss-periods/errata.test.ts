import { judge } from '../../charts/printed'
import { dot, integers, linearGrid, sum } from '../../core/arrays'
import { countDistribution, poisson } from '../../core/distributions/count'
import { erlangCdf } from '../../core/distributions/time'
import { AbsorbingChain } from '../../core/markov/absorbing-chain'
import { lazy } from '../../core/memo'
import { simulate } from '../../library/simulate'
import { solve } from '../../library/solve'
import {
  continuous,
  differing,
  exact,
  FOUR_BATCHES,
  printedIn,
  same,
  trueNoLoss,
} from '../../testing/papers/loss-periods'
import { near, notComputed, roundsTo, testErrata } from '../../testing/statements'

const printedAt = (curve, x) => Number(curve.printed.find((one) => one.x === x && !one.estimate).value)
const isPrinted = (place, output, number) =>
  printedIn(place).some((one) => one.output === output && same(Number(one.value), number))

/** The mean steps to absorption from each state of a chain with `size` states. */
function meanSteps(size, move) {
  const rows = integers(0, size - 1).map((from) => integers(0, size - 1).map((to) => move(from, to)))
  const exits = rows.map((row) => Math.max(0, 1 - sum(row)))
  return new AbsorbingChain(Float64Array.from(rows.flat()), exits).totals(rows.map(() => 1))
}

/** Eq. 8 for the paper's example, with the work rounded either way and the arrivals of a step cut off. */
function damMean(step, { roundsDown = false, mostArrivals = 20 }) {
  const levels = Math.round(3 / step)
  if (levels < 2 || levels > 300) return NaN
  const arrivals = poisson(0.8 * step)
  const atMost = (j) =>
    j < 0
      ? 0
      : arrivals.exactly(0) +
        sum(integers(1, mostArrivals).map((n) => arrivals.exactly(n) * erlangCdf(n, (j + roundsDown) * step)))
  const work = integers(0, levels).map((j) => atMost(j) - atMost(j - 1))
  const move = (from, to) => (work[to + 1 - from] ?? 0) + (from === 0 && to === 0 ? work[0] : 0)
  return step * meanSteps(levels - 1, move)[levels - 2]
}

/** E[L̃] at deadline 5 from the chain of Sec. 3.2, which is cut off at K + 1. */
function truncatedPeriod(batch, load, cutOff) {
  const params = { batch, load, deadline: 5, horizon: cutOff }
  const jump = solve({ model: 'deadline-discrete', params }).series.compositeInitialJumpPmf.y
  const sizes = countDistribution(batch, load)
  const move = (from, to) => (to === cutOff ? sizes.atLeast(to + 1 - from) : sizes.exactly(to + 1 - from))
  return dot(jump, meanSteps(cutOff + 1, move))
}

/** E[J] as Sec. 2.2 prints it: the mean rest of an Erlang service, averaged over the waits up to the deadline. */
function printedMeanJump(stages) {
  const service = { kind: 'erlang', stages }
  const waits = linearGrid(0, 3, 61)
  const cdf = waits.map((deadline) => 1 - continuous('lossProbability', { service, deadline }))
  const meanRest = (served) => {
    const done = Array.from(poisson(stages * served).pmf.subarray(0, stages))
    return sum(done.map((p, n) => (p * (stages - n)) / stages)) / sum(done)
  }
  const parts = waits.map((wait, i) =>
    i === 0 ? cdf[0] * meanRest(3) : (cdf[i] - cdf[i - 1]) * meanRest(3 - (wait + waits[i - 1]) / 2),
  )
  return sum(parts) / cdf.at(-1)
}
const FIXED_GAPS = { arrivals: { kind: 'deterministic' } }
const withDiscarding = lazy(() => simulate({ model: 'bounded-wait', params: FIXED_GAPS }, { packets: 1e7 }))
const SECTION = notComputed('the number of a section')

testErrata('loss-periods', {
  E1: (chart) => ({
    'which is 0.561 in the paper’s example': (value) => roundsTo(1 - 0.8 * Math.exp((0.8 - 1) * 3), value),
    '= 0.43905, and that is the number which the paper quotes': (loss) =>
      roundsTo(chart().metrics().lossProbability, loss) && isPrinted('Sec. 2.1', 'lossProbability', loss),
  }),
  E2: (chart) => ({
    'no difference with exponential service': () => same(printedMeanJump(1), continuous('meanInitialJump')),
    'With 2 Erlang stages the mean jump is 0.7317, but the printed formula gives 0.623': (
      stages,
      ours,
      paper,
    ) =>
      chart().params.service.stages === stages &&
      roundsTo(chart().metrics().meanInitialJump, ours) &&
      roundsTo(printedMeanJump(stages), paper),
  }),
  E3: (chart) => ({
    'At τ = 0.1 that would give a mean no-loss period of 7.384': (step, mean) =>
      roundsTo(damMean(step, { roundsDown: true }), mean),
    'The printed 6.109, and all of Table 4, come from rounding up': (mean) =>
      isPrinted('Sec. 2.4', 'damMeanNoLossPeriod', mean) &&
      near(damMean(0.1, {}), mean, 2e-4) &&
      printedIn('Table 4').every(({ estimate, value, ours }) => estimate || Math.abs(value - ours) < 3e-4),
    'LossLab rounds up too': () => same(chart().metrics().damMeanNoLossPeriod, damMean(0.1, {})),
  }),
  E4: (chart) => ({
    'From time 6 on, the lower curve is above the true distribution at all three time steps': (from) =>
      [0.1, 0.05, 0.02].every((step) =>
        integers(1, 15).every((time) => chart({ step })[0].at(time) > trueNoLoss()(time) === time >= from),
      ),
    'At time 15 the true value is 0.8571, but the lower curve for τ = 0.1 gives 0.8693': (
      time,
      truth,
      step,
      dam,
    ) => roundsTo(trueNoLoss()(time), truth) && roundsTo(chart({ step })[0].at(time), dam),
  }),
  E5: () => ({
    'Eq. 8 gives 6.1101 and 6.2413, not 6.109 and 6.237': (...numbers) =>
      [0.1, 0.05].every(
        (step, i) =>
          roundsTo(continuous('damMeanNoLossPeriod', { step }), numbers[i]) &&
          isPrinted('Sec. 2.4', 'damMeanNoLossPeriod', numbers[i + 2]),
      ),
    '30 entries of Table 4 are too high, by up to 0.0002': (count, most) => {
      const errors = differing('Table 4').map(({ value, ours }) => value - ours)
      return errors.length === count && Math.min(...errors) > 0 && roundsTo(Math.max(...errors), most)
    },
    'at most 2 or 3 arrivals in a step, which changes the numbers by about this much': (fine, coarse) =>
      judge({ value: '6.237' }, damMean(0.05, { mostArrivals: fine })) === 'agrees' &&
      judge({ value: '6.109' }, damMean(0.1, { mostArrivals: coarse })) === 'agrees',
  }),
  E6: (chart) => ({
    '12 of its 15 rows are too low by 0.0001 to 0.0002': (count, rows, least, most) => {
      const errors = differing('Table 3').map(({ value, ours }) => ours - value)
      return (
        errors.length === count &&
        chart()[1].x.length === rows &&
        roundsTo(Math.min(...errors), least) &&
        roundsTo(Math.max(...errors), most)
      )
    },
    'at time 5 it prints 0.8136 for 0.81379': (time, paper, ours) =>
      printedAt(chart()[1], time) === paper && roundsTo(chart()[1].at(time), ours),
  }),
  E7: (chart) => ({
    'ends at 9.851, which must be 0.9851': (paper, corrected) =>
      isPrinted('Table 2', 'meanInitialJump', paper) &&
      same(paper / 10, corrected) &&
      near(corrected, chart().metrics().meanInitialJump),
    'The printed 43.91% is 43.9049% rounded twice': (paper, ours) =>
      isPrinted('Table 2', 'lossProbability', paper / 100) &&
      roundsTo(100 * chart().metrics().lossProbability, ours) &&
      Math.round(Math.round(1000 * ours) / 10) / 100 === paper &&
      !roundsTo(ours, paper),
    '5 of the simulated intervals do not contain the exact value, and all of these lie below it': (count) => {
      const ends = (which) =>
        printedIn('Table 2').filter(({ entry, estimate }) => estimate && entry.includes(which))
      return (
        ends('upper').filter(({ value, ours }) => value < ours).length === count &&
        ends('lower').length >= 10 &&
        ends('lower').every(({ value, ours }) => value < ours)
      )
    },
  }),
  E8: (chart) => ({
    'The 11.50 in Table 2 is the mean success run': (mean) =>
      isPrinted('Table 2', 'meanSuccessRun', mean) && near(chart().metrics().meanSuccessRun, mean, 5e-4),
    'A no-loss period has 5.111 packets on average': (mean) =>
      roundsTo(chart().metrics().meanNoLossPeriodPackets, mean),
    'the loss probability is 0.206, but the fraction of time in loss periods is 0.263': (loss, time) => {
      const period = continuous('meanLossPeriod', FIXED_GAPS)
      return (
        roundsTo(continuous('lossProbability', FIXED_GAPS), loss) &&
        roundsTo(period / (period + continuous('meanNoLossPeriod', FIXED_GAPS)), time)
      )
    },
  }),
  E9: (chart) => ({
    'It is exact for every batch distribution': () =>
      [...FOUR_BATCHES, { kind: 'custom', pmf: [0.7, 0, 0.1, 0.2] }].every((batch) => {
        const { load, lossProbability, ...means } = chart({ batch }).metrics()
        const cycle = means.meanCompositeLossPeriod + means.meanCompositeNoLossPeriod
        return same(lossProbability * load, means.meanCompositeLossPeriod / cycle)
      }),
  }),
  E10: (chart) => ({
    'Its last two columns and its binomial row are damaged': () =>
      differing('Table 5').length === 9 &&
      differing('Table 5').every(
        ({ output, params }) =>
          params.batch.kind === 'binomial' ||
          ['meanNoLossPeriod', 'meanCompositeNoLossPeriod'].includes(output),
      ),
    'It shows 7.2071 where we compute 7.2070': (paper, ours) =>
      isPrinted('Table 5', 'meanNoLossPeriod', paper) &&
      Math.abs(chart().metrics().meanNoLossPeriod - ours) < 5e-5,
  }),
  E11: (chart) => ({
    'At a loss probability of 0.01, the loads of the binomial batches are 0.6237 for ν = 10 and 0.6543 for ν = 5. The table has them in the opposite order':
      (loss, firstLoad, firstTrials, secondLoad, secondTrials) => {
        const curve = (trials) => chart().find(({ label }) => label === `Binomial, ν = ${trials}`)
        return (
          roundsTo(curve(firstTrials).at(loss), firstLoad) &&
          roundsTo(curve(secondTrials).at(loss), secondLoad) &&
          near(printedAt(curve(firstTrials), loss), secondLoad, 0.002) &&
          near(printedAt(curve(secondTrials), loss), firstLoad, 0.002)
        )
      },
  }),
  E12: (chart) => ({
    'At a loss probability of 0.6, the mean loss periods are 19.59, 25.71, 27.03 and 28.66': (
      loss,
      ...means
    ) => chart().every((curve, i) => roundsTo(curve.at(loss), means[i])),
    'The printed 19.72, 25.57, 26.96 and 28.63 come from a chain that is cut off at 50 packets': (
      ...numbers
    ) =>
      // The last three loads are printed; the first is missing from our copy.
      [0.904, 0.948, 0.953, 0.958].every(
        (load, i) =>
          printedAt(chart()[i], 0.6) === numbers[i] &&
          roundsTo(truncatedPeriod(FOUR_BATCHES[i], load, numbers[4]), numbers[i]),
      ),
    'Another 3 entries fit a load that was found to only 3 digits': (count, digits) => {
      const others = differing('Table 7').filter(
        ({ output, params }) => output !== 'load' && params.targetLossProbability !== 0.6,
      )
      const fits = ({ value, params: { batch, deadline, ...target } }) => {
        const load = exact('deadline-discrete', 'load', { batch, deadline, ...target })
        const period = (shift) =>
          exact('deadline-discrete', 'meanLossRun', { batch, deadline, load: load + shift })
        return period(-(10 ** -digits)) < value && value < period(10 ** -digits)
      }
      return others.length === count && others.every(fits)
    },
    'reaches 46%': (percent) => roundsTo(100 * (chart({ plot: 2 })[3].max - 1), percent),
    'the paper says that it is less than 40%': notComputed('a number from the text of Sec. 3.4'),
  }),
  E13: () => ({
    'In continuous time this needs Poisson arrivals': () =>
      same(exact('bounded-wait', 'meanNoLossPeriod'), continuous('meanNoLossPeriod')),
    'the mean grows from 7.563 to about 8.34': (served, dropped) => {
      const { low, high } = withDiscarding().metrics.meanNoLossPeriod
      return roundsTo(continuous('meanNoLossPeriod', FIXED_GAPS), served) && low < dropped && dropped < high
    },
    'In slotted time it is true only for the composite period': () => {
      const isKept = (output, batch) =>
        same(
          exact('deadline-discrete', output, { batch }),
          exact('deadline-discrete', output, { batch, discardLate: true }),
        )
      return FOUR_BATCHES.every(
        (batch) => isKept('meanCompositeNoLossPeriod', batch) && !isKept('meanNoLossPeriod', batch),
      )
    },
  }),
  E14: (chart) => ({
    'their ratio tends to 1 − ρ': (one) =>
      [0.5, 0.8].every((load) => {
        const params = { load, deadline: 200 }
        return same(
          exact('bounded-wait', 'lossProbability', params) / continuous('lossProbability', params),
          one - load,
        )
      }),
    'At h = 10 they are 0.0237 and 0.1083': (deadline, dropped, served) =>
      roundsTo(chart().metrics().lossProbability, dropped) &&
      roundsTo(continuous('lossProbability', { deadline }), served),
  }),
  E15: (chart) => ({
    'At K = 3 and λ = 0.5 it repeats 1.15707 from the row above. The correct value is 1.15251': (
      capacity,
      load,
      paper,
      ours,
    ) => {
      const curve = chart().find(({ label }) => label === `λ = ${load}`)
      return (
        [capacity, capacity - 1].every((row) => printedAt(curve, row) === paper) &&
        roundsTo(curve.at(capacity), ours)
      )
    },
  }),
  E16: () => {
    const run = (params) => exact('overflow-discrete', 'meanLossRun', params)
    return {
      'At K = 3 and λ = 1.5, choosing the dropped packet from all packets present gives a mean run of 2.168, but the paper prints 2.304. Never choosing the newest gives 2.303':
        (capacity, load, any, paper, older) =>
          roundsTo(run({ capacity, load, dropping: 'random' }), any) &&
          roundsTo(run({ capacity, load, dropping: 'randomOlder' }), older) &&
          isPrinted('Table 10', 'meanLossRun', paper),
      'fits the whole table within 2%': (percent) => {
        const widest =
          100 * Math.max(...printedIn('Table 10').map(({ value, ours }) => Math.abs(value / ours - 1)))
        return widest < percent && roundsTo(widest, percent)
      },
      'with Poisson batches at K = 4, the mean grows from 1.6040 to 1.6256': (capacity, rear, random) => {
        const params = { batch: { kind: 'poisson' }, capacity }
        return near(run(params), rear, 3e-5) && roundsTo(run({ ...params, dropping: 'random' }), random)
      },
    }
  },
  E17: () => ({ 'Sec. 4.1.1': SECTION }),
})
