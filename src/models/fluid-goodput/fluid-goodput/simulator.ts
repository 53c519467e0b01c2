import { linearGrid } from '../../../core/arrays'
import { queueMemory } from '../../../core/simulation/batch-means'
import type { EventRecorder } from '../../../core/simulation/event-recorder'
import { timeSampler } from '../../../core/simulation/samplers'
import {
  ratio,
  share,
  type Counter,
  type SeriesStatistic,
  type Statistic,
  type Tally,
} from '../../../core/simulation/tally'
import type { Simulation, SimulationContext } from '../../../schema/simulator'
import type { model } from './model'
import { histogramLevels, loadOf, meanJumpOf, VARIANTS, type FluidGoodput } from './params'

/**
 * The buffer under one threshold. A burst that overflows leaves the same level whether it is sent to its end or
 * stopped, so one run counts the sending times of both policies.
 */
class FluidBuffer {
  level = 0
  readonly accepted: Counter
  readonly good: Counter
  readonly sent: Counter
  readonly sentUntilFull: Counter
  readonly goodBursts: Counter

  constructor(
    private readonly p: FluidGoodput,
    readonly threshold: number,
    tally: Tally,
  ) {
    this.accepted = tally.counter()
    this.good = tally.counter()
    this.sent = tally.counter()
    this.sentUntilFull = tally.counter()
    this.goodBursts = tally.counter()
  }

  drain(silence: number): void {
    this.level = Math.max(0, this.level - this.p.serviceRate * silence)
  }

  /** Returns for how long the level rose, or undefined if the burst was refused. */
  attempt(length: number, countedLength: number): number | undefined {
    if (this.level >= this.threshold) return undefined
    const { peakRate, serviceRate, buffer } = this.p
    const reached = this.level + (peakRate - serviceRate) * length
    const rising = reached <= buffer ? length : (buffer - this.level) / (peakRate - serviceRate)
    this.level = Math.min(reached, buffer)
    this.accepted.add()
    this.sent.add(countedLength)
    this.sentUntilFull.add(rising)
    if (reached <= buffer) {
      this.good.add(length)
      this.goodBursts.add()
    }
    return rising
  }
}

/** At most `count` of the given points, or an even grid. */
function fewPoints({ at, buffer }: FluidGoodput, count: number): number[] {
  const points = [...new Set(at ?? linearGrid(0, buffer, count + 1))]
    .filter((point) => point > 0)
    .sort((a, b) => a - b)
  return points.filter((_, i) => i % Math.ceil(points.length / count) === 0)
}

/** Returns a function that records one silence and the attempt that ends it. */
function attemptRecorder(
  p: FluidGoodput,
  recorder: EventRecorder,
): (silence: number, levels: number[], length: number, rising?: number) => void {
  const variant = VARIANTS[recorder.variant]
  let now = 0
  recorder.source(0, 'silent', 0)
  return (silence, [before, found, after], length, rising) => {
    if (found === 0) recorder.lineTo(now + before! / p.serviceRate, 0)
    recorder.lineTo((now += silence), found!)
    const index = recorder.packet(now, rising === undefined ? 'refused' : 'kept')
    if (rising === undefined) return
    if (variant !== 'asJumps') recorder.source(now, 'sending', 1)
    recorder.lineTo((now += variant === 'asJumps' ? 0 : rising), after!)
    // A burst is lost when the buffer overflows, not when it starts.
    if (rising < length) recorder.loseLater(now, index)
    if (variant === 'sentToTheEnd' && rising < length) {
      recorder.period(now, true)
      recorder.lineTo((now += length - rising), after!)
      recorder.period(now, false)
    }
    recorder.source(now, 'silent', 0)
  }
}

export function simulator(
  p: FluidGoodput,
  { random, tally, recorder, start }: SimulationContext,
): Simulation<typeof model.outputs> {
  const drawLength = timeSampler(p.burst, p.meanBurstLength, random)
  // With a heavy tail the sample mean converges too slowly for an interval, so bursts count at their known mean.
  const isHeavyTailed = p.burst.kind === 'pareto' || p.burst.kind === 'lognormal'
  const buffer = new FluidBuffer(p, p.threshold, tally)
  buffer.level = Math.min(start?.level ?? 0, p.buffer)
  recorder?.lineTo(0, buffer.level)
  // These buffers get the same bursts under other thresholds, for the goodput curves.
  const others = recorder ? [] : fewPoints(p, 10).map((threshold) => new FluidBuffer(p, threshold, tally))
  const levels = recorder ? histogramLevels(p) : fewPoints(p, 20).filter((level) => level < p.buffer)
  const downcrossings = levels.map(() => tally.counter())
  const found = tally.amounts(levels)
  const attempts = tally.counter()
  const attempted = tally.counter()
  const silent = tally.counter()
  const empty = tally.counter()
  const record = recorder && attemptRecorder(p, recorder)

  function step(): number {
    const silence = random.exponential(1 / p.arrivalRate)
    const length = drawLength()
    const countedLength = isHeavyTailed ? p.meanBurstLength : length
    const before = buffer.level
    buffer.drain(silence)
    const level = buffer.level
    const rising = buffer.attempt(length, countedLength)
    record?.(silence, [before, level, buffer.level], length, rising)
    for (const other of others) {
      other.drain(silence)
      other.attempt(length, countedLength)
    }
    for (let i = 0; i < levels.length && levels[i]! < before; i++)
      if (level <= levels[i]!) downcrossings[i]!.add()
    found.add(level)
    if (level === 0) empty.add()
    attempts.add()
    attempted.add(countedLength)
    silent.add(silence)
    return 1
  }

  const goodFraction = (own: FluidBuffer, whole: Counter, isBounded = !isHeavyTailed): Statistic => ({
    ...ratio(own.good, whole, own.goodBursts),
    domain: isBounded ? 'probability' : 'positive',
  })
  const sourceGoodput = (own: FluidBuffer): Statistic => goodFraction(own, attempted)
  const systemGoodput = (own: FluidBuffer): Statistic => goodFraction(own, own.sent)
  const partialSystemGoodput = (own: FluidBuffer): Statistic => goodFraction(own, own.sentUntilFull, true)
  const byThreshold = (goodput: (own: FluidBuffer) => Statistic): SeriesStatistic => ({
    x: others.map(({ threshold }) => threshold),
    points: others.map(goodput),
  })
  const throughput = (sending: Counter): Statistic => ({
    ...goodFraction(buffer, sending, false),
    value: (t) => (p.peakRate * buffer.good.of(t)) / (silent.of(t) + sending.of(t)),
  })
  // Attempts find the level as it is during silences, and each fall through a level spends a time dv/c near it.
  const density = (crossings: Counter): Statistic => ({
    ...ratio(crossings, silent),
    value: (t) => crossings.of(t) / (p.serviceRate * silent.of(t)),
  })

  return {
    step,
    statistics: {
      sourceGoodput: sourceGoodput(buffer),
      sourceGoodputCurve: byThreshold(sourceGoodput),
      systemGoodput: systemGoodput(buffer),
      systemGoodputCurve: byThreshold(systemGoodput),
      partialSystemGoodput: partialSystemGoodput(buffer),
      partialSystemGoodputCurve: byThreshold(partialSystemGoodput),
      emptyProbability: share(empty, attempts),
      acceptanceProbability: share(buffer.accepted, attempts),
      goodThroughput: throughput(buffer.sent),
      partialGoodThroughput: throughput(buffer.sentUntilFull),
      workloadCdf: found.cdf(),
      workloadDensity: { x: levels, points: downcrossings.map(density) },
    },
    memory: loadOf(p) + queueMemory(loadOf(p), 2, p.buffer / meanJumpOf(p)),
    effort: 3,
  }
}
