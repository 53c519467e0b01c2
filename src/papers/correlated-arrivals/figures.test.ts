import { near } from '../../testing/claims'
import { testCaptions } from '../../testing/figures'

const placesPerDecade = (curve) => 90 / Math.log10(1 / curve.growth)

testCaptions('correlated-arrivals', {
  'fig-2': (curves, changed) => {
    const larger = changed({ capacity: 150 })
    return [
      curves.every(({ rises, growth }) => rises && growth > 1e9),
      near(curves[1].growth, 1e14, 0.4),
      curves.every((curve, i) => curve.first / larger[i].first > (1000 * curve.last) / larger[i].last),
    ]
  },
  'fig-3': (curves, changed) => [
    curves.every(({ min, max }) => min > 0.17 && max < 0.39),
    curves[0].growth < curves[1].growth && curves[1].growth < curves[2].growth,
    changed({ capacity: 20 }).every((curve, i) => near(curve.last, curves[i].last, 1e-3)),
  ],
  'fig-4': (curves) => [
    curves.every(({ max }) => max < 1.7),
    near(curves[1].first, 1.22, 0.005),
    near(curves[1].last, 1.45, 0.005),
  ],
  'fig-5': (curves) => [
    curves.every(({ growth }) => growth < 1e-9),
    near(curves[1].first, 3e16, 0.05),
    curves[1].last < 300,
  ],
  'fig-6': (curves, changed) => [
    curves.every((curve) => near(curve.at(40) / curve.at(55), curve.at(85) / curve.at(100), 0.01)),
    near(placesPerDecade(curves[2]) / placesPerDecade(curves[0]), 3, 0.1),
    changed({ plot: 1 }).every(({ max, min }) => max / min < 1.01),
    changed({ 'source.variation': 0.8 }).every((curve, i) => curve.growth > curves[i].growth),
  ],
  'fig-7': ([low, , high]) => [low.growth > 1 && low.growth < 1.1, near(high.growth, 3)],
  'fig-8': (curves, changed) => [
    curves.every(({ growth }) => growth > 1),
    near(curves[2].max, 17),
    curves[2].last < curves[2].max,
    changed({ capacity: 150 })[2].peakAt > curves[2].peakAt,
  ],
  'fig-9': ([low, , high], changed) => [
    low.growth < 1.1,
    near(high.growth, 2, 0.1),
    changed({ 'source.load': 1.2 })[0].max < low.min,
  ],
  'fig-10': (curves) => [
    curves.every(({ first, growth }) => first > 0.1 && growth > 1.4),
    curves[2].growth > 3,
  ],
  'fig-11': (curves) => [curves.every(({ min, max }) => min > 0.69 && max < 0.98)],
  'fig-12': (curves, changed) => [
    near(curves[1].first, 1.6),
    curves[1].last > 7,
    changed({ capacity: 20 })[1].last < curves[1].last,
  ],
  'voice-calls': ({ params: { source, capacity }, 0: loss }) => [
    near(source.meanOn * 1.6, 352, 1e-9),
    near(source.meanOff * 1.6, 648, 1e-9),
    near(source.sendProbability, 1.6 / 20, 1e-9),
    capacity * 1.6 === 40,
    loss.last > 0.01,
  ],
  'bursty-video': ({ params: { source }, 0: loss }, changed) => [
    source.load * (1 + source.variation) === 1.125,
    near(2 / (1 - source.correlation), 50, 1e-9),
    changed({ 'source.variation': 0.3 })[0].at(100) < loss.at(100) / 1000,
  ],
})
