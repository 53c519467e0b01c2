import { sourceRate } from '../../models/stream-mixing/params'
import {
  bothLoseMoreAbove,
  figure,
  findsFull,
  hasUsualOrder,
  isSame,
  losses,
  protection,
} from '../../testing/papers/stream-mixing'
import { near, roundsTo, testTour } from '../../testing/statements'

testTour('stream-mixing', [
  (chart) => ({
    'Two streams have the same mean rate': () => isSame(...chart().params.streams.map(sourceRate)),
    'stream 2 loses 29% and stream 1 only 12%': (two, one) =>
      roundsTo(100 * losses(chart())[1], two) && roundsTo(100 * losses(chart())[0], one),
    'they find the buffer full more often': () => findsFull(chart())[1] > 2 * findsFull(chart())[0],
  }),
  (chart) => ({
    'the smooth stream loses 1 packet in 11 billion': (lost, sent) => roundsTo(lost / chart()[3].last, sent),
    'It loses up to 1 packet in 2,200, which is 5 million times as much': (lost, sent, times) =>
      roundsTo(lost / chart()[0].max, sent) && near(chart()[0].max / chart()[3].last, times, 0.01),
    'The bursty stream loses less than it would with a copy of itself': () =>
      chart()[4].isAbove(chart()[1], 0.01),
  }),
  (chart) => ({
    'reserving the last 4 places for it divides its loss by 1.2 million': (places, times) =>
      roundsTo(protection(chart(), chart().params.capacity - places), times),
  }),
  (chart) => ({
    'In Fig. 6 the bursty stream lost less than its self-loss': () => hasUsualOrder(figure('fig-6')),
    'above an idle period of about 2,600, both streams lose more than their self-loss': (idlePeriod) =>
      bothLoseMoreAbove(chart, idlePeriod),
  }),
  (chart) => ({
    'It loses less with the bursty stream: 13% instead of 22%': (mixed, alone) =>
      roundsTo(100 * losses(chart())[0], mixed) &&
      roundsTo(100 * chart().result().series.selfLossByStream.y[0], alone),
    'The buffer drains while the bursty stream is silent': () =>
      chart().params.streams[0].arrivalRate1 < chart().params.serviceRate,
  }),
])
