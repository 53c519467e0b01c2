import { sum } from '../../core/arrays'
import { near } from '../../testing/claims'
import { testCaptions } from '../../testing/figures'

const offPrint = (curve) => curve.printed.map(({ x, value }) => Math.abs(Number(value) - curve.at(x)))
const widestGap = ([lower, upper]) => Math.max(...upper.y.map((y, i) => y - lower.y[i]))

testCaptions('loss-periods', {
  'loss-runs': (chart, changed) => {
    const [queue, independent] = chart
    const [before, after] = [chart.metrics(), changed({ deadline: 10 }).metrics()]
    return [
      near(1 - sum(queue.y, 0, 9), 1 / 6, 0.1),
      sum(independent.y, 9) < 1e-4,
      near(before.lossProbability / after.lossProbability, 20, 0.05),
      near(after.meanLossRun, before.meanLossRun, 1e-3),
    ]
  },
  'table-1': ([period], changed) => {
    const [fine] = changed({ plot: 2 })
    return [near(period.at(2), period.at(5), 0.05), fine.at(1) > 1.5 * fine.y[fine.x.indexOf(1) - 1]]
  },
  'table-2': ([means], changed) => {
    const [later] = changed({ deadline: 8 })
    return [
      near(means.at(7), 5, 1e-9),
      near(means.at(5), 5, 1e-9),
      near(means.at(8), 9, 1e-9),
      later.at(0) < means.at(0),
      later.at(7) === means.at(7),
      later.at(8) === means.at(8),
    ]
  },
  'table-3': (distributions) =>
    distributions.map(
      (distribution) => distribution.printed.length >= 29 && Math.max(...offPrint(distribution)) < 0.005,
    ),
  'fig-2': ([jump, period, run], changed) => {
    const heavy = changed({ load: 0.95 })
    return [
      jump.at(5) > 0.99,
      period.at(15) < 0.95,
      heavy[0].at(5) === jump.at(5),
      heavy[1].last < period.last,
      heavy[2].last < run.last,
    ]
  },
  'table-4': (chart, changed) => [
    widestGap(chart) > widestGap(changed({ plot: 1 })),
    widestGap(changed({ plot: 1 })) > widestGap(changed({ plot: 2 })),
  ],
  'fig-3': ([lower, upper, { printed }]) => [
    printed.length === 15,
    ...[lower, upper].map((dam) => Math.max(...offPrint({ ...dam, printed })) < 0.025),
    printed.every(({ x, value }) => x < 6 || lower.at(x) > Number(value)),
  ],
  'table-5': ([geometric, poisson, binomial]) =>
    [1, 4, 5].map((row) => geometric.at(row) > poisson.at(row) && poisson.at(row) > binomial.at(row)),
  'fig-5': (distributions, changed) => [
    distributions.every(({ x, y }) => y.every((run, i) => x[i] > 0.5 || run < 4)),
    near(distributions[0].at(0.8), 9),
    distributions.slice(1).every((distribution) => near(distribution.at(0.8), 6, 0.07)),
    changed({ deadline: 12 }).every((distribution, i) =>
      near(distribution.last, distributions[i].last, 1e-3),
    ),
  ],
  'table-6': (distributions, changed) => [
    distributions.every((distribution) => near(distribution.at(3), distribution.at(10), 1e-3)),
    changed({ plot: 1 }).every((distribution) => distribution.falls),
    near(distributions[0].at(0), distributions.metrics().meanCompositeBusyPeriod, 1e-9),
  ],
  'table-7': ([geometric, ...smoother], changed) => {
    const loads = changed({ plot: 1 })
    return [
      smoother.every((distribution) => distribution.isAbove(geometric)),
      loads[3].isAbove(loads[1]),
      loads[1].isAbove(loads[0]),
      near(changed({ plot: 2 })[3].max, 1.46, 0.005),
    ]
  },
  'fig-6': ([geometric, ...others], changed) => {
    const equalLoad = changed({ targetLossProbability: undefined })
    return [
      others.every((distribution) => distribution.isAbove(geometric, 7)),
      equalLoad.slice(1).every((distribution) => distribution.last < equalLoad[0].last),
    ]
  },
  'table-8': (loads, changed) => {
    const [geometric] = changed({ plot: 1 })
    return [
      loads.every(({ max, min }) => max / min < 1.03),
      geometric.x.every((load) => near(geometric.at(load), 1 + load, 1e-9)),
      loads
        .flatMap((load) =>
          offPrint({ ...load, printed: load.printed.filter(({ where }) => where.startsWith('Table 8')) }),
        )
        .filter((gap) => gap > 1e-4).length === 1,
    ]
  },
  'table-9': (waits, changed) => [
    waits.every((wait) => wait.last === wait.min),
    [1, 2].every((plot) => changed({ plot }).every(({ max, min }) => near(max, min, 1e-12))),
    changed({ capacity: 30 })[0].last < 3,
  ],
  'table-10': ([heavy, light], changed) => [
    heavy.max < 2.5,
    light.max < 1.8,
    heavy.falls,
    light.falls,
    !near(changed({ dropping: 'random' })[0].first, heavy.first, 0.03),
  ],
  discarding: (chart, changed) => {
    const [served, dropped] = changed({ load: 0.95 })
    return [
      near(chart.metrics().meanLossRun, 9, 1e-9),
      near(1 / chart[1].first, 1.8, 1e-9),
      served.last > chart[0].last,
      1 / dropped.first < 2,
    ]
  },
  'voice-calls': (chart, changed) => {
    const [before, after] = [chart.metrics(), changed({ deadline: 20 }).metrics()]
    return [
      near(chart.params.load, (22 * 200 * 8) / 0.02 / 2.048e6, 1e-12),
      near(chart.params.serviceRate, 2048 / 1600, 1e-12),
      after.lossProbability < before.lossProbability / 10,
      near(after.meanLossRun, before.meanLossRun, 1e-3),
    ]
  },
  'shallow-switch': ({ params }) => [params.load === 9000 / 10_000, params.capacity === 24_000 / 1500],
})
