import { median, tidy } from '../../core/arrays'
import type { LossRuns } from './runs'

const TEST_LEVEL = 0.01
/** Runs with no more delivered packets between them are one outage. */
const BRIDGE = 2
const FEWEST_OUTAGES = 4
/** The search looks at this many outages, and takes its periods from the distances of so many to their next few. */
const MOST_SEARCHED = 2000
const ANCHORS = 40
const NEIGHBOURS = 4
/** A distance may span several periods, if outages were skipped. */
const DIVISORS = [1, 2, 3]
/** How far an outage may be from its due place, as a share of the period. It is never less than half a packet. */
const TOLERANCES = [0.002, 0.006, 0.02, 0.05, 0.11]

export interface Period {
  packets: number
  seconds?: number
}

export interface Recurrence {
  period: Period
  /** The outages that keep the period, and the packets lost in them. */
  outages: number
  lost: number
}

interface Outage {
  packet: number
  lost: number
  /** Its place in packets, or its time in usual intervals. */
  at: number
  /** Outages are compared only within a stretch of unbroken measuring. */
  stretch: number
}

interface Candidate {
  outages: Outage[]
  period: number
  tolerance: number
}

/**
 * Steps from outage to outage, and tries each time whether one stands a whole number of periods later. By chance it does
 * with at most the share of the cycle that the tolerance covers, for each outage in that cycle. That bound holds however
 * the losses cluster, and since each step starts afresh, a clock that drifts does no harm.
 */
function follow(
  { outages, period, tolerance }: Candidate,
  onHit?: (from: Outage, to: Outage, cycles: number) => void,
): number {
  let trials = 0
  let hits = 0
  let expected = 0
  for (let from = outages[0]!, next = 1; next < outages.length;) {
    const first = outages[next++]!
    const cycles = Math.round((first.at - from.at) / period)
    if (first.stretch !== from.stretch || cycles < 0) from = first
    if (from === first || cycles === 0) continue
    const due = from.at + cycles * period
    let nearest = first
    let largest = first
    let count = 1
    for (; outages[next]?.stretch === from.stretch && outages[next]!.at < due + period / 2; next++, count++) {
      const other = outages[next]!
      if (Math.abs(other.at - due) < Math.abs(nearest.at - due)) nearest = other
      if (other.lost > largest.lost) largest = other
    }
    const isHit = Math.abs(nearest.at - due) < tolerance
    if (isHit) onHit?.(from, nearest, cycles)
    trials++
    hits += Number(isHit)
    expected += Math.min(1, (2 * tolerance * count) / period)
    from = isHit ? nearest : largest
    if (!onHit && trials >= 30 && (hits < 0.15 * trials || expected > 0.6 * trials)) return 0
  }
  // The distance that suggested the period is a hit for free.
  const share = (hits - 1) / (trials - 1)
  const chance = expected / trials
  if (hits < FEWEST_OUTAGES - 1 || share < 0.4 || share < 2 * chance) return 0
  // Chernoff's bound on the logarithm of the p-value.
  const missed = (trials - hits) / (trials - 1)
  const unlikely = (trials - expected) / trials
  return (
    -(trials - 1) *
    (share * Math.log(share / chance) + (missed > 0 ? missed * Math.log(missed / unlikely) : 0))
  )
}

function* candidatesOf(all: Outage[]): Generator<Candidate> {
  const outages = all.slice(0, MOST_SEARCHED)
  for (let i = 0; i < outages.length; i += Math.ceil(outages.length / ANCHORS))
    for (const later of outages.slice(i + 1, i + 1 + NEIGHBOURS))
      for (const divisor of DIVISORS) {
        const period = (later.at - outages[i]!.at) / divisor
        if (later.stretch !== outages[i]!.stretch || !(period > BRIDGE + 1)) continue
        for (const tolerance of new Set(TOLERANCES.map((share) => Math.floor(share * period) + 0.5)))
          yield { outages, period, tolerance }
      }
}

/** The outages with at least 1, 2, 4, … losses, so that scattered single losses do not hide the large ones. */
function* outageSets(
  { starts, lengths }: LossRuns,
  placeOf: (packet: number) => number,
  breaks: number[],
): Generator<Outage[]> {
  for (let fewest = 1, before = Infinity; before >= FEWEST_OUTAGES; fewest *= 2) {
    const outages: Outage[] = []
    let count = 0
    for (let run = 0, stretch = 0; run < starts.length; run++) {
      const packet = starts[run]!
      let lost = lengths[run]!
      while (starts[run + 1]! - starts[run]! - lengths[run]! <= BRIDGE) lost += lengths[++run]!
      while (breaks[stretch]! <= packet) stretch++
      if (lost >= fewest && count++ < 100 * MOST_SEARCHED)
        outages.push({ packet, lost, at: placeOf(packet), stretch })
    }
    if (count >= FEWEST_OUTAGES && count < before) yield outages
    before = count
  }
}

/** Where the clock goes on and nothing is sent. Losses could not be seen there, so the timetable would look like a period. */
function pausesOf(pattern: Uint8Array, times: Float64Array, starts: Uint32Array, interval: number): number[] {
  const pauses: number[] = []
  for (let i = 1, next = 1; i < times.length; i++) {
    const isStart = i === starts[next]
    next += Number(isStart)
    // Some programs wait longer after a loss.
    if ((isStart || !(pattern[i] || pattern[i - 1])) && times[i]! - times[i - 1]! > 3 * interval)
      pauses.push(i)
  }
  return pauses
}

/**
 * The period with which outages recur, if they do so significantly, by the count of packets or by the clock. The level is
 * divided among all the candidates. The fundamental wins: half of it doubles the chance of a hit, and twice it halves the trials.
 */
export function findRecurrence(
  pattern: Uint8Array,
  runs: LossRuns,
  starts: Uint32Array,
  times?: Float64Array,
): Recurrence | undefined {
  const sets = [...outageSets(runs, (packet) => packet, [...starts])]
  const interval = times
    ? median(
        times
          .subarray(0, 10_000)
          .map((time, i) => times[i + 1]! - time)
          .slice(0, -1),
      )
    : NaN
  if (times && interval > 0)
    sets.push(
      ...outageSets(
        runs,
        (packet) => (times[packet]! - times[0]!) / interval,
        pausesOf(pattern, times, starts, interval),
      ),
    )

  let tried = 0
  let best: { candidate?: Candidate; logP: number } = { logP: 0 }
  for (const outages of sets)
    for (const candidate of candidatesOf(outages)) {
      tried++
      const logP = follow(candidate)
      if (logP < best.logP) best = { candidate: { ...candidate, outages }, logP }
    }
  if (!best.candidate || best.logP + Math.log(tried) > Math.log(TEST_LEVEL)) return undefined

  const kept = new Set<Outage>()
  const total = { cycles: 0, packets: 0, seconds: 0 }
  follow(best.candidate, (from, to, cycles) => {
    kept.add(from).add(to)
    total.cycles += cycles
    total.packets += to.packet - from.packet
    if (times) total.seconds += times[to.packet]! - times[from.packet]!
  })
  return {
    period: {
      packets: tidy(total.packets / total.cycles, 6),
      ...(times && { seconds: tidy(total.seconds / total.cycles, 6) }),
    },
    outages: kept.size,
    lost: [...kept].reduce((lost, outage) => lost + outage.lost, 0),
  }
}
