/** What the tests of this paper's captions, lesson and errata share. */
import { viewAt } from '../../sharing/view'
import { curvesOf } from '../figures'
import { near } from '../statements'

export const figure = (id, set) => curvesOf(viewAt('stream-mixing', { figure: id, set }))
export const isSame = (a, b) => near(a, b, 1e-9)
export const losses = (curves) => curves.result().series.lossByStream.y
/** For each stream, the probability that its packets find the buffer full. */
export const findsFull = (curves) =>
  [1, 2].map((n) => curves.result().series[`arrivalOccupancyPmf${n}`].y.at(-1))
/** For each stream, whether it loses 'more' or 'less' than its self-loss at the present parameters. */
export const effects = (curves) =>
  curves
    .result()
    .series.penaltyRatioByStream.y.map((ratio) => (ratio > 1 ? 'more' : 'less'))
    .join()
/** Past the first point, where they may meet: self-loss 2, stream 2, overall, stream 1, self-loss 1. */
export const hasUsualOrder = ([one, two, overall, self1, self2]) =>
  [self2, two, overall, one].every((curve, i) => curve.isAbove([two, overall, one, self1][i], one.x[1]))

export const bothLoseMoreAbove = (chart, idlePeriod) =>
  effects(chart({ idlePeriod })) === 'more,more' &&
  effects(chart({ idlePeriod: idlePeriod - 50 })) === 'more,less' &&
  chart()[0].isAbove(chart()[1], idlePeriod)
/** How many times a threshold reduces the loss of stream 1. */
export const protection = ([high], threshold) => high.last / high.at(threshold)
