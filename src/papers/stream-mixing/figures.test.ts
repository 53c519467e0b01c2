import { solve } from '../../library/solve'
import { near } from '../../testing/claims'
import { testCaptions } from '../../testing/figures'

/** Every loss rises, the smooth stream pays and the bursty one gains, from `from` on. */
const usualOrder = ([one, two, all, own1, own2], from) => [
  one.rises && two.rises && all.rises,
  one.isAbove(own1, from),
  own2.isAbove(two, from),
  two.isAbove(all, from) && all.isAbove(one, from),
]

const link = ({ streams: [calls, download], serviceRate, capacity }) => [
  serviceRate === 2000 / 1600,
  capacity / serviceRate === 20,
  calls.arrivalRate2 === 1 / 20,
  download.arrivalRate2 === 2400 / 1600,
]

testCaptions('stream-mixing', {
  'fig-6': (curves, changed) => {
    const [one, two, , own1, own2] = changed({ load: 1.05 })
    return [
      ...usualOrder(curves, 0.05),
      near(curves[0].last / curves[3].last, 5e6),
      near(curves[0].last, 1 / 2200),
      near(curves[3].last, 1e-10, 0.11),
      one.last < own1.last && two.last > own2.last,
    ]
  },
  'fig-7': (curves, changed) => {
    const [, larger] = changed({ capacity: 20 })
    return [
      ...usualOrder(curves),
      curves[0].first > 1000 * curves[3].first,
      curves[1].first / larger.first > curves[1].last / larger.last,
    ]
  },
  'fig-8': (curves) => [...usualOrder(curves), curves[1].last > 10 * curves[0].last],
  'fig-9': (curves) => [
    ...usualOrder(curves, 0.05),
    100 * curves[0].last < solve({ model: 'streams-continuous' }).series.lossByStream.y[0],
  ],
  'fig-10': (curves) => [
    ...usualOrder(curves, 21),
    curves.every(({ first }) => near(first, curves[0].first, 1e-9)),
  ],
  'fig-11': (curves, changed) => [
    ...usualOrder(curves),
    curves[1].y.every((loss, i) => loss < 10 * curves[0].y[i]),
    changed({ idleOfHundred: 96 }).params.streams[1].arrivalRate2 === 1,
  ],
  priority: ([high, low]) => [near(high.last / high.at(6), 1e6, 0.2), near(low.at(6) / low.last, 50, 0.05)],
  c1: ([one, two, own1, own2]) => [
    near(one.at(1.25), 0.13, 0.04),
    near(own1.at(1.25), 0.22),
    two.at(1.25) > own2.at(1.25),
    one.first > own1.first && two.first < own2.first,
  ],
  c2: ([one], changed) => [one.falls && one.growth < 0.9, changed({ capacity: 4 })[0].growth > 1],
  c3: ([two, own]) => [two.isAbove(own, 2600), two.x.every((x, i) => x > 2560 || two.y[i] < own.y[i])],
  c4: ([one]) => [near(one.peakAt, 99.2, 0.001), one.last < one.max],
  c5: ({ 0: one, 1: two, 2: own1, 3: own2, params }) => [
    own2.first < own1.first,
    two.first > own2.first,
    one.first < own1.first,
    near(params.streams[1].switchRate21, 1, 1e-12),
  ],
  c6: ([mixed, own]) => [own.first < own.last, mixed.first < own.first, mixed.last > own.last],
  'voice-and-download': (chart) => [...link(chart.params), chart[0].first > 0.01 && chart[0].last < 0.01],
  'voice-first': (chart) => [...link(chart.params), chart[0].at(20) < chart[0].last / 10],
})
