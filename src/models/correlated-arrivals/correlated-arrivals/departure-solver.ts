import { dot, integers, normalised, scaled, sum } from '../../../core/arrays'
import { addScaled, rowSums, rowTimes, timesColumn } from '../../../core/linalg/matrix'
import { AbsorbingChain } from '../../../core/markov/absorbing-chain'
import type { StationaryDistribution } from '../../../core/markov/level-chain'
import { lazy } from '../../../core/memo'
import { SMALLEST_FLOW } from '../../../core/underflow'
import { seriesFrom, tabulate, unless, type LazyResult } from '../../../schema/lazy-result'
import { emptyingTimes, expectedNext, meanTimeToEmpty } from './busy-solver'
import type { CorrelatedArrivals } from './params'
import { massOf, Queue, type Levels } from './queue-solver'

/** A variance that is only the rounding left by its two terms is 0. */
const difference = (a: number, b: number): number => (a - b > 1e-13 * a ? a - b : 0)

/** The idle period Q: the source runs from the law `start` until its first batch. */
class IdlePeriod {
  readonly mean: number
  readonly variance: number
  /** h = (I − A₀)⁻¹e: the mean of Q from each state. */
  readonly meanFrom: Float64Array
  readonly silence: AbsorbingChain
  private readonly quiet: Float64Array
  private readonly sending: Float64Array

  constructor(
    { arrivals }: Queue,
    readonly start: Float64Array,
  ) {
    this.quiet = arrivals.exactly(0)
    this.sending = rowSums(arrivals.atLeast(1), arrivals.states)
    this.silence = new AbsorbingChain(this.quiet.slice(), this.sending)
    this.meanFrom = this.silence.totals(start.map(() => 1))
    this.mean = dot(start, this.meanFrom)
    const afterOne = timesColumn(this.quiet, this.meanFrom)
    this.variance = difference(
      2 * dot(start, this.silence.totals(afterOne)),
      this.mean * dot(start, afterOne),
    )
  }

  /** The source's law before each of the first `count` idle slots, on the event that the period lasts that long. */
  survivors(count: number): Float64Array[] {
    const distributions = [this.start]
    while (distributions.length < count) distributions.push(rowTimes(distributions.at(-1)!, this.quiet))
    return distributions
  }

  pmf(horizon: number): number[] {
    return this.survivors(horizon).map((distribution) => dot(distribution, this.sending))
  }

  /** E[(Q+1) Q … (Q−m+2)] = m! ι A₀^(m−2) (I − A₀)^(−m) e, for m ≥ 2 (Eq. 62). */
  shiftedFactorialMoment(order: number): number {
    const column = integers(2, order).reduce(
      (value, m) => scaled(this.silence.totals(value), m),
      this.meanFrom,
    )
    return column.every(Number.isFinite) ? dot(this.survivors(order - 1).at(-1)!, column) : Infinity
  }
}

/** Eqs. 65-75: the law just after the next departure, on the event that it comes after `gap` slots. */
function afterGap(queue: Queue, levels: Levels, gap: number): Levels {
  if (gap === 1) return queue.advance([undefined, ...levels.slice(1)])
  let idle = levels[0]
  for (let slot = 2; idle && slot < gap; slot++) idle = rowTimes(idle, queue.arrivals.exactly(0))
  return afterGap(queue, queue.advance([idle]), 1)
}

/** Levels too high to empty within so many gaps all act alike, so a short queue with those levels joined will do. */
function shortened(queue: Queue, levels: Levels, gaps: number): [Queue, Levels] {
  const short = new Queue(queue.arrivals, Math.min(queue.capacity, gaps + 3))
  const joined = integers(0, short.capacity).map(() => new Float64Array(queue.arrivals.states))
  levels.forEach((states, level) => states && addScaled(joined[Math.min(level, short.capacity - 1)]!, states))
  return [short, joined]
}

/** Sec. 5: departures, and idle and busy periods. */
export function departureOutputs(
  p: CorrelatedArrivals,
  queue: Queue,
  distribution: StationaryDistribution,
  utilization: () => number,
): LazyResult {
  const { horizon, capacity } = p
  const joint = integers(1, Math.min(horizon, 30))
  /** d of Eqs. 53 and 54. */
  const left = lazy(() =>
    queue.advance([
      undefined,
      ...integers(1, capacity).map((k) => scaled(distribution.at(k), 1 / utilization())),
    ]),
  )
  const leavesEmpty = lazy(() => sum(rowTimes(distribution.at(1), queue.block(1, 0))) / utilization())
  const leavesBusy = lazy(() => massOf(left().slice(1)))
  const everEmpty = distribution.scaleOf(0) > -Infinity
  const idle = lazy(
    () =>
      new IdlePeriod(
        queue,
        normalised(rowTimes(distribution.at(1, distribution.scaleOf(1)), queue.block(1, 0))),
      ),
  )
  const emptying = lazy(() => emptyingTimes(queue, horizon))
  /** g_m: from an empty system, a batch arrives and starts a busy period of m slots. */
  const busyStarts = lazy(() =>
    emptying()
      .slice(1)
      .map((times) => expectedNext(queue, 0, times)),
  )
  /** V is 1, or 1 + Q if the departure leaves the system empty. This is Var V over the probability of that. */
  const spread = (): number => (everEmpty ? idle().variance + leavesBusy() * idle().mean ** 2 : 0)

  return {
    meanInterdeparture: () => 1 / utilization(),
    interdepartureCv: () => Math.sqrt(leavesEmpty() * spread()) * utilization(),
    departureOccupancyPmf: () => tabulate(integers(0, capacity - 1), (k) => massOf([left()[k]])),
    interdeparturePmf() {
      const idlePmf = everEmpty ? idle().pmf(horizon) : []
      return tabulate(integers(1, horizon), (n) =>
        n === 1 ? leavesBusy() : leavesEmpty() * (idlePmf[n - 2] ?? 0),
      )
    },
    interdepartureFactorialMoment: () =>
      tabulate(integers(1, 4), (m) => {
        if (m === 1) return 1 / utilization()
        return everEmpty ? leavesEmpty() * idle().shiftedFactorialMoment(m) : 0
      }),
    patternProbability() {
      const [short, start] = shortened(queue, left(), p.pattern.length)
      return massOf(p.pattern.reduce((levels, gap) => afterGap(short, levels, gap), start))
    },
    interdepartureJointPmf() {
      const [short, start] = shortened(queue, left(), 2)
      const z = joint
        .map((x) => afterGap(short, start, x))
        .map((first) => joint.map((y) => massOf(afterGap(short, first, y))))
      return { x: [...joint], y: [...joint], z }
    },
    ...unless(() => spread() === 0 && 'Every interdeparture time is the same.', {
      interdepartureCorrelation() {
        const { silence, start, meanFrom } = idle()
        // With one place every gap holds an idle slot. Leaving it out keeps the two terms from cancelling.
        const quiet = queue.arrivals.exactly(0)
        const [from, means] =
          capacity === 1 ? [rowTimes(start, quiet), timesColumn(quiet, meanFrom)] : [start, meanFrom]
        const idleAgain = timesColumn(queue.block(0, 1), timesColumn(queue.block(1, 0), means))
        const together = dot(silence.visits(silence.visits(from)), idleAgain)
        return (together - leavesEmpty() * dot(start, means) ** 2) / spread()
      },
    }),
    ...unless(() => !everEmpty && 'The system is never empty.', {
      meanIdlePeriod: () => idle().mean,
      idlePeriodCv: () => Math.sqrt(idle().variance) / idle().mean,
      idlePeriodPmf: () => seriesFrom(1, idle().pmf(horizon)),
      meanBusyPeriod: () => 1 / leavesEmpty(),
      busyPeriodCv: () =>
        leavesEmpty() < SMALLEST_FLOW
          ? { absent: 'Busy periods are too long for double precision.' }
          : Math.sqrt(difference(2 * meanTimeToEmpty(queue, left()) * leavesEmpty(), leavesBusy())),
      busyPeriodPmf() {
        const idleSlots = idle().silence.visits(idle().start)
        return seriesFrom(
          1,
          busyStarts().map((chances) => dot(idleSlots, chances)),
        )
      },
      residualBusyPeriodPmf: () =>
        seriesFrom(
          0,
          emptying().map((times) => sum(times.map((chances, k) => dot(left()[k] ?? [], chances ?? [])))),
        ),
      idleBusyJointPmf() {
        const z = idle()
          .survivors(joint.length)
          .map((states) => joint.map((m) => dot(states, busyStarts()[m - 1]!)))
        return { x: [...joint], y: [...joint], z }
      },
    }),
  }
}
