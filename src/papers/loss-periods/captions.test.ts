import { integers, linearGrid, sum } from '../../core/arrays'
import { binomial, countDistribution } from '../../core/distributions/count'
import { memoise } from '../../core/memo'
import { simulate } from '../../library/simulate'
import {
  continuous,
  differing,
  exact,
  FOUR_BATCHES,
  geometricMean,
  runsStay,
  same,
  tailFrom,
  trueNoLoss,
} from '../../testing/papers/loss-periods'
import { near, notComputed, roundsTo, testCaptions } from '../../testing/statements'

const simulated = memoise(8, ({ model, params }) => simulate({ model, params }, { packets: 1e6 }))
const isFalling = (values) => values.every((value, i) => i === 0 || value < values[i - 1])
const distances = (curve, points = curve.printed) =>
  points.map(({ x, value }) => Math.abs(value - curve.at(x)))
const lossRatio = (a, b) => a.metrics().lossProbability / b.metrics().lossProbability
/** The largest distance of a curve from the simulated one. */
const fromSimulation = (curve, { x, mean }) => Math.max(...x.map((at, i) => Math.abs(curve.at(at) - mean[i])))

/** P[W > wait] behind `others` periodic sources with random phases (the N·D/D/1 queue), in service times. */
function periodicLoss(others, period, wait) {
  const term = (n) =>
    (binomial(others, (n - wait) / period).exactly(n) * (period - others + wait)) / (period - n + wait)
  return sum(integers(Math.floor(wait) + 1, others).map(term))
}

testCaptions('loss-periods', {
  'loss-runs': (chart) => ({
    'Both curves lose the same fraction of packets': () =>
      same(1 - chart()[1].first, chart().metrics().lossProbability),
    'almost never make a run of 10 packets, but in the queue 1 run in 6 is that long or longer': (
      n,
      one,
      of,
    ) => tailFrom(chart()[1], n) < 1e-4 && roundsTo(one / tailFrom(chart()[0], n), of),
    'A run is a number of packets that are lost one after another': notComputed('a definition'),
    'Raise the deadline: losses become rarer, but their runs stay as long': () =>
      [4, 10, 20].every(
        (deadline) => lossRatio(chart({ deadline }), chart()) < 0.7 && runsStay(chart(), chart({ deadline })),
      ),
  }),
  'table-1': (chart) => ({
    'stays within 4% of 2.32 once the deadline is 2 service times or more': (percent, mean, from) => {
      const period = (deadline) => continuous('meanLossPeriod', { service: chart().params.service, deadline })
      const widest = Math.max(...linearGrid(from, from + 6, 61).map((h) => Math.abs(period(h) / mean - 1)))
      return roundsTo(period(30), mean) && 100 * widest < percent && roundsTo(100 * widest, percent)
    },
    'The paper simulated these values': () =>
      chart()[0].printed.length === 7 && chart()[0].printed.every(({ estimate }) => estimate),
    'we inferred 0.8 from the first row': (load) =>
      chart().params.load === load && same(1 / (1 - load), Number(chart()[0].printed[0].value)),
    'a sudden rise at h = 1 that the printed values do not show': (h) => {
      const [fine] = chart({ plot: 2 })
      const values = chart()[0].printed.map(({ value }) => Number(value))
      return fine.at(h) > 1.5 * fine.y[fine.x.indexOf(h) - 1] && isFalling(values)
    },
  }),
  'table-2': (chart) => {
    const ROW = { loss: 0, busyPeriod: 5, lossPeriod: 7, lossRun: 8 }
    const row = (name, changes) => chart(changes)[0].at(ROW[name])
    return {
      'the same mean length as the busy period, 5 units of time': (mean) =>
        same(row('lossPeriod'), mean) && same(row('busyPeriod'), mean),
      'A loss run has 9 packets on average': (mean) => same(row('lossRun'), mean),
      'the loss probability changes, but the loss period and the loss run do not': () =>
        [0, 8].every(
          (deadline) =>
            !near(row('loss', { deadline }), row('loss'), 0.5) &&
            ['lossPeriod', 'lossRun'].every((name) => row(name, { deadline }) === row(name)),
        ),
    }
  },
  'table-3': (chart) => ({
    'shown at whole numbers, where the paper compares its analysis with its simulation': () =>
      chart().every((curve) => curve.x.every(Number.isInteger) && curve.printed.length >= 29),
    'Both are within 0.005 of the exact values': (most) => {
      const widest = Math.max(...chart().flatMap((curve) => distances(curve)))
      return widest < most && widest > 0.9 * most
    },
    'Switch on the simulation to repeat the paper’s experiment': () =>
      ['initialJumpCdf', 'lossPeriodCdf', 'lossRunCdf'].every(
        (output, i) => fromSimulation(chart()[i], simulated(chart().scenario).series[output]) < 0.01,
      ),
  }),
  'fig-2': (chart) => ({
    'In 99% of loss periods the work starts less than 5 units of time above': (percent, jump) =>
      roundsTo(100 * chart()[0].at(jump), percent),
    '7.5% of loss periods last longer than 15 units': (percent, time) =>
      roundsTo(100 * (1 - chart()[1].at(time)), percent),
    'Raise the load to 0.95: the jump does not change, but long loss periods and long loss runs become more likely':
      (load) => {
        const [jump, period, run] = chart({ load })
        return (
          jump.y.every((y, i) => y === chart()[0].y[i]) &&
          chart()[1].isAbove(period, 1) &&
          chart()[2].isAbove(run)
        )
      },
  }),
  'table-4': (chart) => ({
    'called the dam chain': notComputed('a definition'),
    'The two curves start the chain in different states': () => chart()[1].isAbove(chart()[0]),
    'They come closer together as τ becomes smaller': () =>
      integers(1, 15).every((time) =>
        isFalling([0, 1, 2].map((plot) => chart({ plot })[1].at(time) - chart({ plot })[0].at(time))),
      ),
    'Switch on the simulation to see the true distribution': () =>
      chart()[2].y.length === 0 &&
      integers(1, 15).every((time) =>
        near(simulated(chart().scenario).series.noLossPeriodCdf.mean[time - 1], trueNoLoss()(time), 0.01),
      ),
  }),
  'fig-3': (chart) => ({
    'The dam chain is the paper’s approximation': notComputed('a definition'),
    'Both of its curves are within 0.025 of the paper’s simulated points': (most) => {
      const [lower, upper, { printed: points }] = chart()
      const widest = Math.max(...distances(lower, points), ...distances(upper, points))
      return points.length === 15 && widest < most && widest > 0.9 * most
    },
    'from time 6 on, even the lower curve is above those points': (from) =>
      chart()[2].printed.every(({ x, value }) => chart()[0].at(x) > Number(value) === x >= from),
    'both curves move towards the true distribution': () =>
      [0, 1].every((curve) => {
        const truth = simulated(chart().scenario).series.noLossPeriodCdf
        return isFalling([0.1, 0.05, 0.02].map((step) => fromSimulation(chart({ step })[curve], truth)))
      }),
  }),
  'table-5': (chart) => {
    const LOSS_ROW = 1
    const PERIOD_ROWS = [4, 5]
    const NO_LOSS_ROWS = [6, 7]
    return {
      'the more packets are lost and the longer the loss periods are': () =>
        [LOSS_ROW, ...PERIOD_ROWS].every((row) => isFalling(chart().map((curve) => curve.at(row)))),
      'Geometric batches vary most, then Poisson, then binomial': () =>
        isFalling(
          FOUR_BATCHES.map((batch) => sum(countDistribution(batch, 0.8).pmf.map((p, n) => p * n * n))),
        ),
      'Several printed entries are damaged': () => differing('Table 5').length >= 3,
      'Lower the load to 0.4: the loss periods become shorter, and the no-loss periods become much longer': (
        load,
      ) =>
        chart({ load }).every(
          (curve, i) =>
            PERIOD_ROWS.every((row) => curve.at(row) < chart()[i].at(row)) &&
            NO_LOSS_ROWS.every((row) => curve.at(row) > 5 * chart()[i].at(row)),
        ),
    }
  },
  'fig-5': (chart) => ({
    'Up to load 0.5 the mean loss period is at most 3 slots, and then it rises steeply': (load, most) =>
      same(Math.max(...chart({ load }).map((curve) => curve.at(load))), most) &&
      chart().every((curve) => curve.rises && curve.last > 7 * most),
    'Geometric batches give the longest periods': () =>
      chart()
        .slice(1)
        .every((curve) => chart()[0].isAbove(curve)),
    'at load 0.8 they give 9 slots, and the other three give about 6': (load, geometric, others) =>
      chart().every((curve, i) => roundsTo(curve.at(load), i === 0 ? geometric : others)),
    'between 1 and 20: the curves change by less than 3%': (from, to, percent) => {
      const changes = [from, from + 1, from + 2, to].flatMap((deadline) =>
        chart({ deadline }).flatMap((curve, i) => curve.y.map((y, j) => Math.abs(y / chart()[i].y[j] - 1))),
      )
      return 100 * Math.max(...changes) < percent && roundsTo(100 * Math.max(...changes), percent)
    },
  }),
  'table-6': (chart) => ({
    'The loss probability falls with each extra slot': () =>
      chart({ plot: 1 }).every(({ y }) => isFalling(y)),
    'from h = 3 on the mean loss period is constant to 4 digits': (from, digits) => {
      const isConstant = (h) =>
        chart().every((curve) => curve.at(h).toPrecision(digits) === curve.last.toPrecision(digits))
      return chart()[0].x.every((h) => isConstant(h) === h >= from)
    },
    'At h = 0 the loss period is the busy period': (h) =>
      same(chart()[0].at(h), chart().metrics().meanCompositeBusyPeriod),
    'then raise the load: the curves fall more slowly': () =>
      chart({ plot: 1, load: 0.9 }).every((curve, i) => curve.growth > chart({ plot: 1 })[i].growth),
  }),
  'table-7': (chart) => {
    const risesWithSmoothness = (curves) => curves.slice(1).every((curve, i) => curve.isAbove(curves[i]))
    return {
      'the order of the curves in Fig. 5 is reversed': () =>
        risesWithSmoothness(chart()) &&
        isFalling(
          FOUR_BATCHES.map((batch) => exact('deadline-discrete', 'meanLossRun', { batch, deadline: 5 })),
        ),
      'Batches that vary less need a higher load': () => risesWithSmoothness(chart({ plot: 1 })),
      'up to 46% longer than those of geometric batches': (percent) =>
        roundsTo(100 * (Math.max(...chart({ plot: 2 }).map(({ max }) => max)) - 1), percent),
      'geometric batches reach each loss probability at the lowest load': () =>
        risesWithSmoothness(chart({ plot: 1 })),
    }
  },
  'fig-6': (chart) => {
    const atEqualLoad = () => chart({ targetLossProbability: undefined })
    const ends = (curves) => curves.map(({ last }) => last)
    return {
      'at the load that loses 10% of the packets': (percent) =>
        FOUR_BATCHES.every((batch) => same(100 * chart({ batch }).metrics().lossProbability, percent)),
      'From 7 slots on the geometric curve is the lowest': (from) => {
        const [geometric, ...others] = chart()
        return geometric.x.every((n) => others.every((curve) => curve.at(n) > geometric.at(n)) === n >= from)
      },
      'only because its load is the lowest': () =>
        isFalling(FOUR_BATCHES.toReversed().map((batch) => chart({ batch }).metrics().load)) &&
        isFalling(ends(atEqualLoad())),
      'all four curves have load 0.8: the order of their tails is reversed': (load) =>
        atEqualLoad().params.load === load &&
        isFalling(ends(atEqualLoad())) &&
        isFalling(ends(chart()).reverse()),
    }
  },
  'table-8': (chart) => ({
    'changes by less than 3% from capacity 1 to capacity 100': (percent, from, to) => {
      const widest = 100 * Math.max(...chart().map(({ max, min }) => max / min - 1))
      return (
        chart().every(({ x }) => x[0] === from && x.at(-1) === to) && widest < percent && widest > percent - 1
      )
    },
    'With geometric batches it is 1 + λ at any capacity': (one) =>
      chart({ plot: 1 })[0].x.every((load) => same(chart({ plot: 1 })[0].at(load), one + load)) &&
      [1, 7, 100].every((capacity) =>
        same(exact('overflow-discrete', 'meanLossRun', { capacity }), one + 1.5),
      ),
    'the one printed value that is not on its curve': () =>
      chart()
        .flatMap((curve) =>
          distances(
            curve,
            curve.printed.filter(({ where }) => where === 'Table 8'),
          ),
        )
        .filter((distance) => distance > 1e-4).length === 1,
  }),
  'table-9': (chart) => ({
    'FIFO (first in, first out) serves the oldest': notComputed('a definition'),
    '“Rear” drops the arriving packet': notComputed('a definition'),
    'All four policies lose the same fraction of packets, in runs of the same length': () =>
      [1, 2].every((plot) => chart({ plot }).every(({ max, min }) => near(max, min, 1e-12))),
    'it is shortest for LIFO with front dropping': () =>
      chart().every(({ y, last }) => y.slice(0, 3).every((wait) => wait > last)),
    'capacity to 30: the wait stays below 2 slots for LIFO with front dropping, and exceeds 18 for the others':
      (capacity, most, least) => {
        const longest = Math.max(...chart({ capacity }).map(({ last }) => last))
        const shortest = Math.min(...chart({ capacity }).flatMap(({ y }) => y.slice(0, 3)))
        return longest < most && roundsTo(longest, most) && Math.floor(shortest) === least
      },
  }),
  'table-10': (chart) => ({
    'pushes out a random packet': () => chart().params.dropping === 'randomOlder',
    'shorter than the 2.5 and 1.8 packets that dropping the arrival gives': (...runs) =>
      chart().every((curve, i) => curve.max < runs[i] && same(chart({ dropping: 'rear' })[i].min, runs[i])),
    'they become shorter as the buffer grows': () => chart().every(({ y }) => isFalling(y)),
    'We inferred from the printed values that the newest packet is never pushed out': () =>
      chart().every(
        (curve, i) =>
          Math.max(...distances(curve)) < 0.02 &&
          Math.max(...distances(chart({ dropping: 'random' })[i], curve.printed)) > 0.09,
      ),
    'at capacity 3 and λ = 1.5, the mean run falls from the paper’s 2.304 to 2.168': (
      capacity,
      load,
      from,
      to,
    ) => {
      const heavy = chart({ dropping: 'random' }).find(({ label }) => label === `λ = ${load}`)
      const paper = chart()[0].printed.find(({ x }) => x === capacity)
      return Number(paper.value) === from && roundsTo(heavy.at(capacity), to)
    },
  }),
  discarding: (chart) => ({
    'so they are often late too': () => chart().metrics().conditionalLossProbability > 0.8,
    'shortens the mean loss run from 9 packets to 1.8': (served, dropped) =>
      same(chart().metrics().meanLossRun, served) && same(geometricMean(chart()[1]), dropped),
    'load to 0.95: the mean run grows to 39 packets if late packets are served, but only to 1.95 if they are dropped':
      (load, served, dropped) =>
        same(chart({ load }).metrics().meanLossRun, served) &&
        same(geometricMean(chart({ load })[1]), dropped),
  }),
  'voice-calls': (chart) => ({
    'a 2 Mbit/s link': (speed) => roundsTo((chart().params.serviceRate * 200 * 8) / 1000, speed),
    '22 calls each send a 200-byte packet every 20 ms. That is 1.76 Mbit/s on a 2.048 Mbit/s link, so the load is 0.859. The link serves 1.28 packets per ms':
      (calls, bytes, gap, offered, speed, load, rate) =>
        same((calls * bytes * 8) / gap / 1000, offered) &&
        same(offered / speed, chart().params.load) &&
        roundsTo(chart().params.load, load) &&
        same((1000 * speed) / (bytes * 8), rate) &&
        chart().params.serviceRate === rate,
    'waits more than 10 ms': (deadline) => chart().params.deadline === deadline,
    'Poisson arrivals, which overestimates the loss of steady calls': () => {
      const { arrivals, serviceRate, deadline } = chart().params
      const steady = periodicLoss(21, 20 * serviceRate, deadline * serviceRate)
      return arrivals.kind === 'poisson' && steady > 0 && steady < chart().metrics().lossProbability / 100
    },
    'Double the deadline to 20 ms: losses become 44 times rarer, but their runs stay as long': (
      deadline,
      times,
    ) =>
      deadline === 2 * chart().params.deadline &&
      roundsTo(lossRatio(chart(), chart({ deadline })), times) &&
      runsStay(chart(), chart({ deadline })),
  }),
  'shallow-switch': (chart) => ({
    '8 ports send a total of 9,000 Mbit/s to one port of 10,000 Mbit/s, so the load is 0.9, in binomial batches. A slot is the time to send one 1,500-byte packet, 0.0012 ms. The 24 kB buffer has a capacity of 16 packets, which take 0.0192 ms':
      (ports, offered, speed, load, bytes, slot, kilobytes, capacity, delay) =>
        chart().params.batch.trials === ports &&
        [offered / speed, chart().params.load].every((value) => same(value, load)) &&
        same((bytes * 8) / speed / 1000, slot) &&
        [(1000 * kilobytes) / bytes, chart().params.capacity].every((value) => value === capacity) &&
        same(capacity * slot, delay),
    'Halve the capacity to 8: the loss probability becomes 7.5 times as high, but the runs stay as long': (
      capacity,
      times,
    ) =>
      2 * capacity === chart().params.capacity &&
      chart({ capacity }).every((curve) => curve.falls) &&
      roundsTo(lossRatio(chart({ capacity }), chart()), times) &&
      runsStay(chart(), chart({ capacity })),
  }),
})
