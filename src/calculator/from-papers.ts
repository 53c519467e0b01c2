/** The papers' systems as a `queue`, where it can express them. */
import { tidy } from '../core/arrays'
import type { OnOff, Service, Traffic } from '../models/calculator/queue/params'
import type { ChangesOf, ModelId, ParamsOf } from '../models/registry'
import { isModulated, streamRate, type Stream } from '../models/stream-mixing/params'
import { scenarioOf } from '../scenario/change'
import { orError, ScenarioError } from '../scenario/error'
import type { ResolvedScenario } from '../scenario/scenario'

type Changes = ChangesOf<'queue'>

/** Rates and times from a model's own unit of time to seconds. */
interface Clock {
  rate(value: number): number
  time(value: number): number
}

function trafficOf(stream: Stream, { time }: Clock): OnOff | { kind: 'poisson' } {
  if (!isModulated(stream)) return { kind: 'poisson' }
  const [off, on] = [
    { rate: stream.arrivalRate1, stay: 1 / stream.switchRate12 },
    { rate: stream.arrivalRate2, stay: 1 / stream.switchRate21 },
  ].sort((a, b) => a.rate - b.rate)
  return {
    kind: 'onOff',
    sources: stream.count,
    meanOn: time(on!.stay),
    meanOff: time(off!.stay),
    offRatio: off!.rate / on!.rate,
  }
}

/** A slot becomes a fixed service time. */
const slotted = (capacity: number, { rate }: Clock): Changes => ({
  service: { kind: 'deterministic' },
  serviceRate: rate(1),
  waitingPlaces: capacity - 1,
})

const translations: { [M in ModelId]?: (p: ParamsOf<M>, clock: Clock) => Changes | undefined } = {
  'overflow-continuous': (p, { rate }) => ({
    arrivalRate: rate(p.load * p.servers * p.serviceRate),
    traffic: p.arrivals as Traffic,
    serviceRate: rate(p.serviceRate),
    service: p.service as Service,
    servers: p.servers,
    waitingPlaces: p.capacity - p.servers,
  }),

  // Late packets are served too, so the loss is the tail of the wait in a buffer that is far longer than the deadline.
  'deadline-continuous': (p, { rate }) => ({
    arrivalRate: rate(p.load * p.serviceRate),
    traffic: p.arrivals as Traffic,
    serviceRate: rate(p.serviceRate),
    service: p.service as Service,
    waitingPlaces: Math.max(128, Math.ceil(tidy(10 * p.deadline * p.serviceRate))) - 1,
  }),

  'block-continuous': ({ arrivals, ...p }, { rate, time }) => ({
    arrivalRate: rate(p.load),
    traffic:
      arrivals.kind === 'ipp'
        ? { kind: 'onOff', sources: 1, meanOn: time(arrivals.meanOn), meanOff: time(arrivals.meanOff) }
        : (arrivals as Traffic),
    crossRate: rate(p.crossLoad),
    serviceRate: rate(1),
    waitingPlaces: p.capacity - 1,
    blockSize: p.blockSize,
    parity: p.parity,
  }),

  'streams-continuous'({ streams: [flow, cross, ...more], ...p }, clock) {
    if (more.length > 0 || [flow, cross].some((stream) => stream?.priority === 'low')) return undefined
    return {
      arrivalRate: clock.rate(streamRate(flow!)),
      traffic: trafficOf(flow!, clock),
      ...(cross && { crossRate: clock.rate(streamRate(cross)), cross: trafficOf(cross, clock) }),
      serviceRate: clock.rate(p.serviceRate),
      waitingPlaces: p.capacity - 1,
    }
  },

  'correlated-arrivals'({ source, capacity }, clock) {
    const { rate, time } = clock
    if (source.kind === 'onOff') {
      const { sources, meanOn, meanOff, sendProbability } = source
      return {
        ...slotted(capacity, clock),
        arrivalRate: rate((sources * sendProbability * meanOn) / (meanOn + meanOff)),
        traffic: { kind: 'onOff', sources, meanOn: time(meanOn), meanOff: time(meanOff) },
      }
    }
    if (source.kind !== 'twoState') return undefined
    const stay = time(2 / (1 - source.correlation))
    const offRatio = tidy((1 - source.variation) / (1 + source.variation))
    return {
      ...slotted(capacity, clock),
      arrivalRate: rate(source.load),
      traffic: { kind: 'onOff', sources: 1, meanOn: stay, meanOff: stay, offRatio },
    }
  },
}

/**
 * Undefined if `queue` cannot express the system. The scenario need not be one that its own model allows.
 *
 * @param seconds the length of the model's unit of time
 */
export function queueOf({ model, params }: ResolvedScenario, seconds = 1): ResolvedScenario | undefined {
  const clock: Clock = { rate: (value) => tidy(value / seconds), time: (value) => tidy(value * seconds) }
  const changes = translations[model]?.(params as never, clock)
  const scenario = changes && orError(() => scenarioOf('queue', changes))
  return scenario instanceof ScenarioError ? undefined : scenario
}
