import { sourceRate } from '../../models/stream-mixing/params'
import { curveOf } from '../../testing/figures'
import {
  bothLoseMoreAbove,
  effects,
  figure,
  findsFull,
  hasUsualOrder,
  isSame,
  losses,
  protection,
} from '../../testing/papers/stream-mixing'
import { near, notComputed, roundsTo, testCaptions } from '../../testing/statements'

const quotient = (a, b) => curveOf({ ...a, y: a.x.map((x) => a.at(x) / b.at(x)) })
const crossings = (a, b) => a.x.filter((_, i) => i > 0 && a.y[i] > b.y[i] !== a.y[i - 1] > b.y[i - 1])
const spread = (curves) =>
  Math.max(...curves.map(({ last }) => last)) / Math.min(...curves.map(({ last }) => last))
const lossesRise = ([one, two, overall]) => one.rises && two.rises && overall.rises
/** In Fig. 10 and C5, the state of a source is independent from slot to slot if α + β = 1. */
const isMemoryless = ({ params: { streams } }) => isSame(streams[1].switchRate12 + streams[1].switchRate21, 1)

const linkChecks = (chart) => {
  const perMs = (megabits, bytes) => (1000 * megabits) / (8 * bytes)
  const stream = (i) => chart().params.streams[i]
  return {
    'Time is in ms': notComputed('the unit'),
    'A 2 Mbit/s link sends 1.25 packets of 200 bytes per ms': (megabits, rate, bytes) =>
      chart().params.serviceRate === rate && rate === perMs(megabits, bytes),
    'Its 20 ms buffer holds 25 packets': (delay, capacity) =>
      chart().params.capacity === capacity && capacity / chart().params.serviceRate === delay,
    'Each of 20 calls talks for 350 ms': (count, talk) =>
      stream(0).count === count && stream(0).switchRate21 === 1 / talk,
    'a packet every 20 ms (rate 0.05), and pauses for 650 ms': (gap, rate, pause) =>
      stream(0).arrivalRate2 === rate && rate === 1 / gap && stream(0).switchRate12 === 1 / pause,
    'A download sends 2.4 Mbit/s (rate 1.5)': (megabits, rate) =>
      stream(1).arrivalRate2 === rate && rate === perMs(megabits, 200),
    'for 20 ms and pauses for 40 ms': (burst, pause) =>
      stream(1).switchRate21 === 1 / burst && stream(1).switchRate12 === 1 / pause,
  }
}

testCaptions('stream-mixing', {
  'fig-6': (chart) => ({
    'Both streams keep the same mean rate while stream 2 becomes burstier': () =>
      [0, 0.4, 0.8].every((rateGap) =>
        chart({ rateGap }).params.streams.every((s) => isSame(sourceRate(s), 0.04)),
      ) &&
      lossesRise(chart()) &&
      hasUsualOrder(chart()),
    'Self-loss is what a stream would lose together with a copy of itself': () => {
      const [, bursty] = chart().params.streams
      return isSame(losses(chart({ streams: [bursty, bursty] }))[0], chart()[4].last)
    },
    'At the right end, the smooth stream 1 loses 5 million times its self-loss': (times) =>
      near(chart()[0].last / chart()[3].last, times, 0.01),
    'the bursty stream 2 loses less than its own': () => chart()[1].last < chart()[4].last,
    'Raise the load to 1.25: stream 1 now loses less than its self-loss, and stream 2 more': (load) => {
      const [one, two, , self1, self2] = chart({ load })
      return self1.isAbove(one, one.x[1]) && two.isAbove(self2, one.x[1])
    },
  }),
  'fig-7': (chart) => ({
    'Longer bursts and silences of stream 2 raise the loss of both streams': () => lossesRise(chart()),
    'Stream 1 stays far above its self-loss, and stream 2 stays below its own': () => {
      const [one, two, , self1, self2] = chart()
      return quotient(one, self1).min > 1e4 && self2.isAbove(two) && hasUsualOrder(chart())
    },
    'Double the capacity: the longer the bursts are, the less it helps': () =>
      [0, 1].every((i) => quotient(chart()[i], chart({ capacity: 2 * chart().params.capacity })[i]).falls),
  }),
  'fig-8': (chart) => ({
    'in a smaller part of its cycle, both streams lose more': () =>
      lossesRise(chart()) && hasUsualOrder(chart()),
    'At the right end, stream 2 loses 43 times as much as stream 1': (times) =>
      roundsTo(chart()[1].last / chart()[0].last, times),
    'Move the idle time and read the sentence under the chart': () =>
      losses(chart({ idleOfHundred: 90 }))[0] > 10 * losses(chart())[0],
  }),
  'fig-9': (chart) => ({
    'The curves are in the same order as in Fig. 6': () => hasUsualOrder(chart()) && lossesRise(chart()),
    'there stream 1 loses at least 100 times as much': (times) => {
      const { min } = quotient(figure('fig-6')[0], chart()[0])
      return min >= times && min < 1.1 * times
    },
    'a source can send only one packet in a slot': notComputed('a rule of the model'),
    'Set the capacity to 2: every curve rises, but their order stays the same': (capacity) =>
      chart({ capacity }).every((curve, i) => curve.isAbove(chart()[i])) &&
      hasUsualOrder(chart({ capacity })),
  }),
  'fig-10': (chart) => ({
    'At an idle period of 20, the next state of stream 2 does not depend on its present state, and all five curves meet':
      (idlePeriod) =>
        isMemoryless(chart({ idlePeriod })) &&
        chart().every((curve) => isSame(curve.at(idlePeriod), chart()[0].first)),
    'With longer bursts they separate': () => hasUsualOrder(chart()) && lossesRise(chart()),
    'Type 19 for the idle period: stream 1 now loses less than its self-loss': (idlePeriod) =>
      effects(chart({ idlePeriod })) === 'less,more',
  }),
  'fig-11': (chart) => ({
    'The curves are in the same order as in Fig. 8': () => hasUsualOrder(chart()) && lossesRise(chart()),
    'stream 2 loses at most 6.7 times as much as stream 1': (times) =>
      roundsTo(quotient(chart()[1], chart()[0]).max, times),
    'At an idle time of 96, it sends in every slot of a burst': (idleOfHundred) =>
      chart({ idleOfHundred }).params.streams[1].arrivalRate2 === 1,
    'Raise the load: the five curves come closer together': () =>
      spread(chart({ load: 0.5 })) < spread(chart()) / 1e6 && spread(chart({ load: 1 })) < 4,
  }),
  priority: (chart) => ({
    'Stream 2 has low priority': () => chart().params.streams[1].priority === 'low',
    'when 6 or more are present divides the loss of stream 1 by 1.2 million': (threshold, times) =>
      chart().params.threshold === threshold && roundsTo(protection(chart(), threshold), times),
    'multiplies the loss of stream 2 by 49': (times) => roundsTo(losses(chart())[1] / chart()[1].last, times),
    'Raise the load to 0.8: the same threshold now divides the loss of stream 1 by only 31': (load, times) =>
      roundsTo(protection(chart({ load }), chart().params.threshold), times),
  }),
  c1: (chart) => ({
    'At load 1.25 the smooth stream 1 loses less than its self-loss, and the bursty stream 2 loses more': (
      load,
    ) => isSame(chart().metrics().load, load) && effects(chart()) === 'less,more',
    'The buffer drains while stream 2 is silent, which helps stream 1': () =>
      chart().params.streams[0].arrivalRate1 < chart().params.serviceRate &&
      findsFull(chart())[0] < findsFull(chart({ rateGap: 0 }))[0],
    'For each stream, find the load at which its loss equals its self-loss': () => {
      const [one, two, self1, self2] = chart()
      const isUsualAtFirst = one.first > self1.first && two.first < self2.first
      return isUsualAtFirst && crossings(one, self1).length === 1 && crossings(two, self2).length === 1
    },
  }),
  c2: (chart) => ({
    'The burstier stream 2 is, the less stream 1 loses': () => chart()[0].falls && chart()[0].growth < 0.9,
    'Stream 2 loses more of its own packets, so it uses the server less often': () =>
      losses(chart())[1] > losses(chart({ rateGap: 0 }))[1] &&
      chart().metrics().utilization < chart({ rateGap: 0 }).metrics().utilization,
    'Raise the capacity to 2: the loss of stream 1 now rises instead': (capacity) =>
      chart({ capacity })[0].rises,
  }),
  c3: (chart) => ({
    'Above an idle period of about 2,600, stream 2 also loses more than its self-loss': (idlePeriod) =>
      bothLoseMoreAbove(chart, idlePeriod),
    'neither stream gains': () =>
      [1e4, 1e5].every((idlePeriod) => effects(chart({ idlePeriod })) === 'more,more'),
    'the point where the curves cross': () => crossings(...chart()).length === 1,
  }),
  c4: (chart) => ({
    'Above an idle time of 99.2 the loss of stream 1 falls again': (idle) =>
      roundsTo(chart()[0].peakAt, idle) && chart()[0].last < 0.95 * chart()[0].max,
    'Stream 2 loses more of its own packets, and the buffer is full for less of the time': () => {
      const atPeak = chart({ idleOfHundred: chart()[0].peakAt })
      const timeFull = (curves) => curves.result().series.occupancyPmf.y.at(-1)
      return losses(chart())[1] > losses(atPeak)[1] && timeFull(chart()) < timeFull(atPeak)
    },
    'Raise the capacity to 15: the peak moves to the right': (capacity) => {
      const [one] = chart({ capacity })
      return one.peakAt > chart()[0].peakAt + 0.3 && one.last < one.max
    },
  }),
  c5: (chart) => ({
    'At an idle period of 19, the peak rate of stream 2 is 20 times its mean rate': (idle, times) => {
      const [, bursty] = chart().params.streams
      return isSame(1 / bursty.switchRate12, idle) && isSame(bursty.arrivalRate2 / sourceRate(bursty), times)
    },
    'it never sends in two slots in a row': () => {
      const { arrivalRate1, switchRate21 } = chart().params.streams[1]
      return arrivalRate1 === 0 && isSame(switchRate21, 1)
    },
    'It is the smoother stream, and it is the one that loses more than its self-loss': () =>
      chart()[3].first < chart()[2].first && effects(chart()) === 'less,more',
    'Move the idle period to 20, where the two streams behave in the same way': (idlePeriod) =>
      isMemoryless(chart({ idlePeriod })) && isSame(...losses(chart({ idlePeriod }))),
  }),
  c6: (chart) => ({
    'Stream 1 has long, slow bursts and the smaller self-loss': () => chart()[1].first < chart()[1].last,
    'Stream 2 has short, fast bursts': () => {
      const [one, two] = chart().params.streams
      return two.switchRate21 > 10 * one.switchRate21 && two.arrivalRate2 > 4 * one.arrivalRate2
    },
    'By the paper’s rule': notComputed('the paper’s rule'),
    'But it loses less, and stream 2 loses more than its own': () => effects(chart()) === 'less,more',
    'Raise the capacity to 15: does the paper’s rule hold again?': (capacity) =>
      chart({ capacity })[1].falls && effects(chart({ capacity })) === 'less,more',
  }),
  'voice-and-download': (chart) => ({
    ...linkChecks(chart),
    'Which capacity keeps the loss of the calls under 1%': (percent) =>
      100 * chart()[0].first > percent && 100 * chart()[0].last < percent,
  }),
  'voice-first': (chart) => ({
    ...linkChecks(chart),
    'The download has low priority': () => chart().params.streams[1].priority === 'low',
    '2 reserved places are enough to keep the loss of the calls under 1%': (places, percent) => {
      const lossWith = (reserved) => 100 * chart()[0].at(chart().params.capacity - reserved)
      return lossWith(places) < percent && lossWith(places - 1) > percent
    },
  }),
})
