import { clamp, nextRoundNumber, tidy } from '../../../core/arrays'
import type { KindsFor, NumberSpec, Slider, SpecsFor } from '../../../schema/parameters'
import { glossary } from '../../shared/glossary'
import {
  atParameter,
  erlangKind,
  hyperexponentialKind,
  realNumber,
  wholeNumber,
} from '../../shared/parameters'
import { codeParameters, duration, horizon, rate, SECONDS } from '../shared-description'
import * as queue from './params'
import type { Dropping, OnOff, Queue, Service, Traffic } from './params'
import { sharesLevels } from './work'

export const MOST_SERVERS = 10_000
export const MOST_PLACES = 10_000

const withCode = { text: 'the buffer has a limit and the sources are not finite', of: queue.takesCode }
const code = codeParameters(0)

/** The highest load that a slider reaches. */
export const topLoad = (p: Queue): number => (queue.isUnlimited(p) ? 0.95 : 1.5)

function rateSlider(p: Queue, value: number): Slider {
  const max = Math.min(1e12, Math.max(tidy(topLoad(p) * p.servers * p.serviceRate, 2), value))
  return { min: Math.max(1e-9, Math.min(tidy(max / 30, 1), value)), max }
}

export const placesSlider = (p: Queue): Slider => ({
  min: 0,
  max: Math.min(MOST_PLACES, nextRoundNumber(Math.max(20, 1.2 * p.waitingPlaces))),
})

/** The work grows with the cube of the arrival phases, which are the product of those of the flow and the cross traffic. */
const MOST_SLIDER_PHASES = 64

function sourcesSlider({ traffic, cross }: Queue, sources: number): Slider {
  const phases = [traffic, cross].reduce((all, one) => all * (one.kind === 'onOff' ? one.sources + 1 : 1), 1)
  const quick = Math.floor((MOST_SLIDER_PHASES * (sources + 1)) / phases) - 1
  return {
    min: 1,
    max: clamp(
      Math.min(quick, nextRoundNumber(Math.max(10, 1.2 * sources))),
      Math.min(100, sources + 1),
      100,
    ),
  }
}

const onOff: KindsFor<OnOff, Queue>['onOff'] = {
  label: 'On/off sources',
  parameters: {
    sources: {
      label: 'Sources',
      help: 'The number of independent sources that share the mean rate. Each is on or off for exponential times.',
      ...wholeNumber(1, 100, 1, 10),
      sliderAt: sourcesSlider,
      whenSwept: 'The total rate stays the same, so each source sends less when there are more of them.',
    },
    meanOn: { label: 'Mean on time', help: 'How long a source stays on, on average.', ...duration(0.02) },
    meanOff: { label: 'Mean off time', help: 'How long a source stays off, on average.', ...duration(0.04) },
    offRatio: {
      label: 'Rate while off',
      help: 'The rate of a source that is off, as a fraction of its rate while it is on.',
      ...realNumber(0, 1, 0),
    },
  },
}

const trafficKinds: KindsFor<Traffic, Queue> = {
  poisson: { label: 'Poisson' },
  onOff,
  hyperexponential: hyperexponentialKind,
  erlang: erlangKind(50),
  finite: {
    label: 'Finite sources',
    parameters: {
      sources: {
        label: 'Sources',
        symbol: 'N',
        help: 'The number of sources. A source sends nothing more while its packet is in the system.',
        ...wholeNumber(1, 100_000, 10, 50),
        whenSwept: 'The rate of one source stays the same, so more sources send more.',
      },
      sourceRate: {
        label: 'Rate per source',
        symbol: 'γ',
        help: 'The rate at which one idle source sends.',
        ...rate(100),
      },
    },
  },
}

const serviceKinds: KindsFor<Service, Queue> = {
  exponential: { label: 'Exponential' },
  deterministic: { label: 'Fixed (deterministic)' },
  erlang: erlangKind(50),
  hyperexponential: hyperexponentialKind,
  sizes: {
    label: 'A mix of sizes',
    parameters: {
      sizes: {
        label: 'Sizes',
        unit: 'bytes',
        help: 'The sizes that a packet can have. Its service time is in proportion to its size.',
        type: 'numbers',
        range: { min: 1e-9, max: 1e12 },
        length: { min: 1, max: 16 },
        default: [40, 576, 1500],
      },
      weights: {
        label: 'Weights',
        help: 'How often each size occurs, compared with the others.',
        type: 'numbers',
        range: { min: 0, max: 1e12 },
        length: { min: 1, max: 16 },
        sizedBy: { text: 'one for each size', of: (_, { sizes }) => (sizes as number[]).length },
        default: [1, 1, 1],
      },
    },
  },
}

const droppingKinds: KindsFor<Dropping, Queue> = {
  tail: { label: 'When the buffer is full' },
  early: {
    label: 'Early, at random',
    parameters: {
      threshold: {
        label: 'Threshold',
        unit: 'packets',
        help: 'A packet may be dropped early if it finds more than this many waiting.',
        ...wholeNumber(0, MOST_PLACES, 4),
        bound: { text: 'at most the waiting places', of: (p) => ({ max: p.waitingPlaces }) },
      },
      maxProbability: {
        label: 'Largest drop probability',
        help: 'The drop probability grows in a straight line, from 0 at the threshold to this value at a full buffer.',
        ...realNumber(0, 1, 0.1),
      },
    },
  },
  never: { label: 'Never (no limit)' },
}

const servers: NumberSpec<Queue> = {
  ...glossary.servers,
  ...wholeNumber(1, MOST_SERVERS, 1, 10),
  sliderAt(p, value) {
    const erlangs = queue.loadOf(p) * p.servers
    const needed = Math.max(value, erlangs + 4 * Math.sqrt(erlangs))
    const max = Math.min(MOST_SERVERS, nextRoundNumber(Math.max(5, needed)))
    // A queue with no limit needs more servers than erlangs.
    return { min: queue.isUnlimited(p) ? Math.min(max - 1, Math.floor(erlangs) + 1) : 1, max }
  },
  bound: {
    text: 'more than one server needs exponential service',
    of: (p) => (p.service.kind === 'exponential' ? {} : { max: 1 }),
  },
}

export const parameters: SpecsFor<Queue> = {
  arrivalRate: {
    label: 'Arrivals',
    symbol: 'λ',
    help: 'The mean rate at which the flow’s data packets arrive, from all its sources together.',
    ...rate(800),
    sliderAt: rateSlider,
    applies: { text: 'the sources are not finite', of: (p) => !queue.hasFiniteSources(p) },
  },
  traffic: {
    label: 'Arrival pattern',
    help: 'How the flow’s packets are spread in time. Erlang gaps are more regular than Poisson arrivals; on/off sources and hyperexponential gaps send bursts.',
    type: 'variant',
    kinds: trafficKinds,
    default: 'poisson',
    allows: {
      text: 'a queue with no limit needs Poisson arrivals',
      of: (p) => (queue.isUnlimited(p) ? ['poisson'] : undefined),
    },
  },
  crossRate: {
    label: 'Cross traffic',
    help: 'The mean rate of the packets of other flows. They share the buffer and have no parity.',
    ...rate(1),
    default: 0,
    orZero: true,
    sliderAt: (p, value) => ({ ...rateSlider(p, value), min: 0 }),
    applies: withCode,
  },
  cross: {
    label: 'Cross pattern',
    help: 'How the packets of the cross traffic are spread in time.',
    type: 'variant',
    kinds: { poisson: { label: 'Poisson' }, onOff },
    default: 'poisson',
    applies: withCode,
  },
  serviceRate: {
    label: 'Service',
    symbol: 'μ',
    help: 'The rate at which one busy server completes packets. The mean service time, or holding time, is 1/μ.',
    ...rate(1000),
    sliderAt(p, value) {
      const atLoad = (load: number): number => tidy((queue.loadOf(p) * value) / load, 2)
      const min = clamp(atLoad(topLoad(p)), 1e-9, value)
      return { min, max: clamp(atLoad(0.3), Math.min(1e12, 1.5 * value), 1e12), log: true }
    },
  },
  service: {
    ...glossary.service,
    type: 'variant',
    kinds: serviceKinds,
    default: 'exponential',
    allows: {
      text: 'more than one server needs exponential service',
      of: (p) => (p.servers > 1 ? ['exponential'] : undefined),
    },
  },
  servers,
  waitingPlaces: {
    label: 'Waiting places',
    help: 'The number of packets that can wait. The textbooks’ K is this plus the servers.',
    ...wholeNumber(0, MOST_PLACES, 9, 20),
    sliderAt: placesSlider,
    sharesLevels,
    applies: { text: 'the buffer has a limit', of: (p) => !queue.isUnlimited(p) },
  },
  dropping: {
    label: 'Dropping',
    help: 'When an arriving packet is dropped. Early dropping is random early detection (RED) on the present queue length.',
    type: 'variant',
    kinds: droppingKinds,
    default: 'tail',
    allows: {
      text: 'a queue with no limit needs Poisson arrivals',
      of: (p) => (p.traffic.kind === 'poisson' ? undefined : ['tail', 'early']),
    },
  },
  blockSize: { ...code.blockSize, applies: withCode },
  parity: { ...code.parity, applies: withCode },
  interleave: { ...code.interleave, isCostly: true, applies: withCode },
  horizon,
  at: {
    ...atParameter,
    unit: SECONDS,
    help: 'The times at which the probability of a longer wait is given.',
  },
}
