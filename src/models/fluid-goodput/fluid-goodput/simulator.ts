import { linearGrid } from '../../../core/arrays'
import { queueMemory } from '../../../core/simulation/batch-means'
import type { EventRecorder } from '../../../core/simulation/event-recorder'
import { timeSampler } from '../../../core/simulation/samplers'
import { ratio, share, type Counter, type Statistic, type Tally } from '../../../core/simulation/tally'
import type { Simulation, SimulationContext } from '../../../schema/simulator'
import { loadOf, meanJumpOf, type FluidGoodput } from './params'

const TMDF = 0
const AS_JUMPS = 2

/** The buffer under one threshold. Both policies leave the same level, so one run keeps the sending times of both. */
class Tank {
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

function tankRecorder(
  p: FluidGoodput,
  recorder: EventRecorder,
): (silence: number, levels: number[], length: number, rising?: number) => void {
  let now = 0
  recorder.source(0, 'silent', 0)
  return (silence, [before, found, after], length, rising) => {
    if (found === 0) recorder.lineTo(now + before! / p.serviceRate, 0)
    recorder.lineTo((now += silence), found!)
    recorder.packet(now, rising === undefined ? 'refused' : rising < length ? 'lost' : 'kept')
    if (rising === undefined) return
    if (recorder.variant === AS_JUMPS) return recorder.lineTo(now, after!)
    recorder.source(now, 'sending', 1)
    recorder.lineTo((now += rising), after!)
    if (recorder.variant === TMDF && rising < length) {
      recorder.period(now, true)
      recorder.lineTo((now += length - rising), after!)
      recorder.period(now, false)
    }
    recorder.source(now, 'silent', 0)
  }
}

export function simulator(p: FluidGoodput, { random, tally, recorder }: SimulationContext): Simulation {
  const drawLength = timeSampler(p.burst, p.meanBurstLength, random)
  // A heavy tail's sample mean settles too slowly for any interval, so its bursts count at their known mean.
  const isHeavyTailed = p.burst.kind === 'pareto' || p.burst.kind === 'lognormal'
  const tank = new Tank(p, p.threshold, tally)
  const others = recorder ? [] : fewPoints(p, 10).map((threshold) => new Tank(p, threshold, tally))
  const levels = recorder ? [] : fewPoints(p, 20).filter((level) => level < p.buffer)
  const downcrossings = levels.map(() => tally.counter())
  const found = tally.amounts(levels)
  const attempts = tally.counter()
  const attempted = tally.counter()
  const silent = tally.counter()
  const empty = tally.counter()
  const show = recorder && tankRecorder(p, recorder)

  function step(): number {
    const silence = random.exponential(1 / p.arrivalRate)
    const length = drawLength()
    const countedLength = isHeavyTailed ? p.meanBurstLength : length
    const before = tank.level
    tank.drain(silence)
    const level = tank.level
    const rising = tank.attempt(length, countedLength)
    show?.(silence, [before, level, tank.level], length, rising)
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

  const goodOver = (own: Tank, whole: Counter, isBounded = !isHeavyTailed): Statistic => ({
    ...ratio(own.good, whole, own.goodBursts),
    domain: isBounded ? 'probability' : 'positive',
  })
  const goodputs: Record<string, (own: Tank) => Statistic> = {
    sourceGoodput: (own) => goodOver(own, attempted),
    systemGoodput: (own) => goodOver(own, own.sent),
    partialSystemGoodput: (own) => goodOver(own, own.sentUntilFull, true),
  }
  const throughput = (sending: Counter): Statistic => ({
    ...goodOver(tank, sending, false),
    value: (t) => (p.peakRate * tank.good.of(t)) / (silent.of(t) + sending.of(t)),
  })
  // Attempts see the level as silent time does, and each fall through a level spends dv/c at it.
  const density = (crossings: Counter): Statistic => ({
    ...ratio(crossings, silent),
    value: (t) => crossings.of(t) / (p.serviceRate * silent.of(t)),
  })

  return {
    step,
    statistics: {
      ...Object.fromEntries(
        Object.entries(goodputs).flatMap(([key, of]) => [
          [key, of(tank)],
          [`${key}Curve`, { x: others.map(({ threshold }) => threshold), points: others.map(of) }],
        ]),
      ),
      emptyProbability: share(empty, attempts),
      acceptanceProbability: share(tank.accepted, attempts),
      goodThroughput: throughput(tank.sent),
      partialGoodThroughput: throughput(tank.sentUntilFull),
      workloadCdf: found.cdf(),
      workloadDensity: { x: levels, points: downcrossings.map(density) },
    },
    memory: loadOf(p) + queueMemory(loadOf(p), 2, p.buffer / meanJumpOf(p)),
    effort: 3,
  }
}
