import { cdf, defineModel, metric, series } from '../../../schema/define'
import type { Axis } from '../../../schema/outputs'
import { glossary } from '../../shared/glossary'
import { runHistogram } from '../../shared/histograms'
import { atParameter, realNumber, RUN_LENGTH } from '../../shared/parameters'
import { periodOutputs, runOutputs, runSummary } from '../shared-outputs'
import * as shared from '../shared-parameters'
import { jumps } from './jumps'
import { isMM1, type DeadlineContinuous } from './params'

const TIME: Axis = { label: 'Time' }
const POISSON_OR_EXPONENTIAL = 'arrivals must be Poisson, or service must be exponential'

export const model = defineModel<DeadlineContinuous>()({
  id: 'deadline-continuous',
  title: 'Deadline, continuous time',
  about:
    'One server serves packets in order of arrival, with no limit on the queue. A packet that waits longer than the deadline h counts as lost, but it is still served.',
  parameters: {
    arrivals: {
      ...shared.arrivals,
      allows: {
        text: POISSON_OR_EXPONENTIAL,
        of: (p) => (p.service.kind === 'exponential' ? undefined : ['poisson']),
      },
    },
    service: {
      ...shared.service,
      allows: {
        text: POISSON_OR_EXPONENTIAL,
        of: (p) => (p.arrivals.kind === 'poisson' ? undefined : ['exponential']),
      },
    },
    load: {
      ...glossary.load,
      help: 'The rate at which work arrives, divided by the rate at which it can be served. At 1 or more the queue is unstable.',
      ...realNumber(0.01, 0.999, 0.8, { min: 0.05, max: 0.99 }),
    },
    serviceRate: shared.serviceRateWithDeadline,
    deadline: shared.deadline,
    step: {
      label: 'Dam step',
      symbol: 'τ',
      help: 'The time step of the dam chain, a Markov chain that approximates the time between two loss periods.',
      ...realNumber(1e-5, 200, 0.1, { min: 0.01, max: 1, log: true }),
      applies: { text: 'arrivals are Poisson and service is exponential', of: isMM1 },
      bound: {
        text: 'from 0.001 to 2 mean service times',
        of: (p) => ({
          min: 0.001 / p.serviceRate / shared.ROUNDING,
          max: (2 / p.serviceRate) * shared.ROUNDING,
        }),
      },
    },
    horizon: shared.horizon,
    at: {
      ...atParameter,
      bound: { text: 'at most 100,000 mean service times', of: (p) => ({ max: 1e5 / p.serviceRate }) },
    },
  },
  controls: ['load', 'deadline', 'arrivals', 'service'],
  outputs: {
    ...runOutputs,
    ...periodOutputs,
    meanInitialJump: metric({
      label: 'Mean initial jump',
      symbol: 'E[J]',
      help: 'The mean amount by which the unfinished work exceeds the deadline when a loss period starts.',
    }),
    lossPeriodRate: metric({
      label: 'Rate of loss periods',
      help: 'The mean number of loss periods that start per unit of time.',
      log: true,
    }),
    meanNoLossPeriodPackets: metric({
      label: 'Packets per no-loss period',
      unit: 'packets',
      help: 'The mean number of arrivals between two loss periods, including the one that starts the second period.',
      log: true,
    }),
    meanWait: metric(glossary.meanWait),
    meanSystemTime: metric({
      label: 'Mean time in the system',
      help: 'The mean wait plus the mean service time.',
    }),
    meanBusyPeriod: metric(glossary.meanBusyPeriod),
    meanBusyPeriodPackets: metric({
      label: 'Packets per busy period',
      unit: 'packets',
      help: 'The mean number of packets served in one busy period.',
    }),
    meanIdlePeriod: metric(glossary.meanIdlePeriod),
    damStep: metric({
      label: 'Dam step used',
      symbol: 'τ',
      help: 'The time step, adjusted so that the deadline is a whole number of steps, from 2 to 300.',
    }),
    damMeanNoLossPeriod: metric({
      label: 'Mean no-loss period, dam chain',
      help: 'The paper’s approximation (Eq. 8). Its error grows exponentially with the deadline.',
      role: 'approximate',
      drawnWith: ['meanNoLossPeriod'],
      log: true,
    }),
    lossRunCdf: cdf(
      { ...RUN_LENGTH, discrete: true },
      {
        label: 'Loss run, cumulative',
        cdfOf: 'the number of packets in a loss run',
        help: 'The probability that a loss run has at most this many packets.',
      },
    ),
    initialJumpCdf: cdf(
      { label: 'Jump' },
      {
        label: 'Initial jump',
        cdfOf: 'the jump above the deadline',
        help: 'The distribution of the amount by which the unfinished work exceeds the deadline when a loss period starts.',
      },
    ),
    lossPeriodCdf: cdf(TIME, {
      label: 'Loss period',
      cdfOf: 'the length of a loss period',
      help: 'The probability that a loss period has ended by this time.',
    }),
    lossPeriodDensity: series({
      x: TIME,
      y: 'Density',
      label: 'Loss period density',
      help: 'The density of the length of a loss period.',
      log: true,
    }),
    noLossPeriodCdf: cdf(TIME, {
      label: 'No-loss period',
      cdfOf: 'the time between two loss periods',
      help: 'The true distribution of the time between two loss periods. Here it is found only by simulation.',
      drawnWith: ['damLowerCdf', 'damUpperCdf'],
    }),
    damLowerCdf: cdf(TIME, {
      label: 'Dam chain, lower',
      cdfOf: 'the time between two loss periods',
      help: 'The distribution of the no-loss period in the dam chain, when it starts two steps below the deadline. It is not a bound.',
      role: 'approximate',
      drawnWith: ['damUpperCdf'],
    }),
    damUpperCdf: cdf(TIME, {
      label: 'Dam chain, upper',
      cdfOf: 'the time between two loss periods',
      help: 'The distribution of the no-loss period in the dam chain, when it starts one step below the deadline. It is not a bound.',
      role: 'approximate',
      drawnWith: ['damLowerCdf'],
    }),
  },
  defaultOutput: 'lossRunPmf',
  jumps,
  summary: runSummary,
  animation: (p) => ({
    level: 'Unfinished work',
    top: p.deadline + 4 / p.serviceRate,
    guides: [{ label: 'deadline h', level: p.deadline }],
    buffer: 'work',
    servesLate: true,
    histogram: runHistogram(p),
    meanGap: 1 / (p.load * p.serviceRate),
    shading: 'loss period',
    marksJumps: true,
  }),
  animationDefaults: {},
})
