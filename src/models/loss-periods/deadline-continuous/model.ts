import { cdf, defineModel, metric } from '../../../schema/define'
import { glossary } from '../../shared/glossary'
import { atParameter, realNumber, RUN_LENGTH } from '../../shared/parameters'
import { periodOutputs, runOutputs, runSummary } from '../shared-outputs'
import * as shared from '../shared-parameters'
import { isMM1, type DeadlineContinuous } from './params'

const TIME = { label: 'Time' }
const ONE_SIDE = 'arrivals must be Poisson or service exponential'

export const model = defineModel<DeadlineContinuous>()({
  id: 'deadline-continuous',
  title: 'Deadline, continuous time',
  about:
    'One server works through packets in order of arrival, with no limit on the queue. A packet that waits longer than h counts as lost, and is served all the same.',
  parameters: {
    arrivals: {
      ...shared.arrivals,
      allows: { text: ONE_SIDE, of: (p) => (p.service.kind === 'exponential' ? undefined : ['poisson']) },
    },
    service: {
      ...shared.service,
      allows: { text: ONE_SIDE, of: (p) => (p.arrivals.kind === 'poisson' ? undefined : ['exponential']) },
    },
    load: {
      ...glossary.load,
      help: 'Work offered per unit of time, as a share of what can be served; from 1 the queue is unstable.',
      ...realNumber(0.01, 0.999, 0.8, { min: 0.05, max: 0.99 }),
    },
    serviceRate: shared.serviceRateWithDeadline,
    deadline: shared.deadline,
    step: {
      label: 'Dam step',
      symbol: 'τ',
      help: 'The time step of the chain that approximates the noloss period.',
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
      help: 'How far past the deadline the unfinished work jumps when a loss period opens.',
    }),
    lossPeriodRate: metric({
      label: 'Rate of loss periods',
      help: 'Loss periods begun per unit of time.',
      log: true,
    }),
    meanNoLossPeriodPackets: metric({
      label: 'Packets per noloss period',
      unit: 'packets',
      help: 'The mean arrivals between two loss periods, with the one that opens the next.',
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
      help: 'The mean number served in one busy period.',
    }),
    meanIdlePeriod: metric(glossary.meanIdlePeriod),
    damStep: metric({
      label: 'Dam step used',
      symbol: 'τ',
      help: 'The step, adjusted so that 2 to 300 of them make up the deadline.',
    }),
    damMeanNoLossPeriod: metric({
      label: 'Mean noloss period, dam chain',
      help: 'The approximation of Eq. 8; its error grows exponentially with the deadline.',
      role: 'approximate',
      drawnWith: ['meanNoLossPeriod'],
      log: true,
    }),
    lossRunCdf: cdf(
      { ...RUN_LENGTH, discrete: true },
      {
        label: 'Loss run, cumulative',
        help: 'The probability that a loss run has at most this many packets.',
      },
    ),
    initialJumpCdf: cdf(
      { label: 'Jump' },
      { label: 'Initial jump', help: 'The law of how far past the deadline a loss period starts.' },
    ),
    lossPeriodCdf: cdf(TIME, {
      label: 'Loss period',
      help: 'The probability that a loss period is over by this time.',
    }),
    lossPeriodDensity: {
      type: 'series',
      x: TIME,
      y: 'Density',
      label: 'Loss period density',
      help: 'The density of the length of a loss period.',
      log: true,
    },
    noLossPeriodCdf: cdf(TIME, {
      label: 'Noloss period',
      help: 'The true law of the time between loss periods, which only simulation gives.',
      drawnWith: ['damLowerCdf', 'damUpperCdf'],
    }),
    damLowerCdf: cdf(TIME, {
      label: 'Dam chain, lower',
      help: 'The dam chain’s law of the noloss period, started two steps under the deadline. It is not a bound.',
      role: 'approximate',
      drawnWith: ['damUpperCdf'],
    }),
    damUpperCdf: cdf(TIME, {
      label: 'Dam chain, upper',
      help: 'The dam chain’s law of the noloss period, started one step under the deadline. It is not a bound.',
      role: 'approximate',
      drawnWith: ['damLowerCdf'],
    }),
  },
  defaultOutput: 'lossRunPmf',
  summary: runSummary,
  animation: (p) => ({
    level: 'Unfinished work',
    top: p.deadline + 4 / p.serviceRate,
    guides: [{ label: 'deadline h', level: p.deadline }],
    buffer: 'unbounded',
    meanGap: 1 / (p.load * p.serviceRate),
    shading: 'loss period',
    marksJumps: true,
  }),
  animationDefaults: {},
})
