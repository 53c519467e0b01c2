import { near } from '../../testing/claims'
import { testCaptions } from '../../testing/figures'

const fromFirstThreshold = ({ y }) => y.slice(1)
const best = (chart) => chart.metrics().optimalThreshold

testCaptions('fluid-goodput', {
  'fig-4': ([exact, printed], changed) => [
    exact.y.every((goodput, i) => exact.x[i] < 1 || goodput >= exact.last),
    printed.at(15).toFixed(4) === '0.7281',
    exact.at(15).toFixed(4) === '0.7491',
    near(exact.last, 0.56, 0.01) && near(exact.max, 0.75, 0.001),
    best(changed({ peakRate: 100 })) < 3,
  ],
  'fig-3': (chart, changed) => {
    const [exact, printed] = changed({ at: [10 - 1e-9, 10] })
    return [
      chart.metrics().load > 1,
      chart[0].peakAt === 10,
      near(exact.first, exact.last, 1e-6),
      printed.last < 0.96 * printed.first,
      changed({ meanBurstLength: 0.02 })[0].peakAt === 0,
    ]
  },
  'fig-5': ([exact], changed) => [
    exact.at(15) > 0.998,
    fromFirstThreshold(exact).every((goodput, i, all) => i === 0 || goodput <= all[i - 1] * (1 + 1e-12)),
    near(exact.last, 0.56, 0.01),
    changed({ meanBurstLength: 0.1 })[0].at(15) < 0.95,
  ],
  'fig-6': (chart) => [
    near(best(chart), 2.4),
    near(best(chart), 20 / 8, 0.03),
    chart[0].max / chart[0].last > 5.8 && chart[0].max / chart[0].last < 6,
  ],
  'fig-7': ([total, , partial]) => [partial.isAbove(total, 0.01)],
  iterates: ([solution, iterate], changed) => {
    const later = changed({ iterations: 20 })[1]
    const [error, bound] = changed({ plot: 1, iterations: 40 })
    return [
      solution.isAbove(later, 3),
      later.isAbove(iterate, 1),
      iterate.last < 0.02 * solution.last,
      iterate.at(2) > 0.99 * solution.at(2),
      bound.isAbove(error),
      error.falls,
    ]
  },
  'video-frames': ({ params: p }, changed) => [
    p.serviceRate === 80 / 8 && p.peakRate === 400 / 8,
    near(p.meanBurstLength * p.peakRate, 20 * 1.5, 1e-12),
    near(best(changed({ burst: { kind: 'deterministic' } })), 120 - 24, 1e-9),
  ],
  'shallow-switch': (chart, changed) => [
    near(chart.params.meanBurstLength * chart.params.peakRate, 40 * 1.5, 1e-12),
    chart.params.serviceRate === 1000 / 8,
    best(changed({ arrivalRate: 5 })) < best(chart),
  ],
})
