/**
 * The flow and the cross traffic as one Markovian arrival process, and what the buffer does with their packets.
 *
 *   here         symbol
 *   phases       M
 *   quiet        D₀ without its diagonal
 *   flow, cross  the two parts of D₁
 *   level        k, the number of packets present
 */
import { integers } from '../../../core/arrays'
import { erlangBranches } from '../../../core/distributions/time'
import { zeros } from '../../../core/scratch'
import { admissionAt, peakRateOf, topOf, type ScaledQueue, type Stream } from './rates'
import { phasesOf } from './work'

/** A change of the phase, which may also stay the same. */
export interface Move {
  from: number
  to: number
  rate: number
}

/** The moves of the arrival phase and of the level, other than by the end of a service. */
export interface Moves {
  quiet: Move[]
  arrivals: Move[]
  /** By level, the fractions of the arrival moves that raise the level and that leave it as it is. */
  rise: Float64Array
  stay: Float64Array
}

export interface Arrivals {
  phases: number
  top: number
  flow: Move[]
  /** By phase, the rates of packets. */
  flowRates: Float64Array
  crossRates: Float64Array
  /** By level: the fraction of the flow's rate that is sent, which only finite sources lower, and a packet's fate. */
  sending: Float64Array
  accept: Float64Array
  drop: Float64Array
  /** The highest level up to which those three are the same as at level 0. */
  lastAlike: number
  all: Moves
  /** Without the packets of the flow. */
  betweenPackets: Moves
}

function movesOf({ rate, pattern }: Stream): { quiet: Move[]; packets: Move[] } {
  if (pattern.kind === 'onOff') {
    // The phase is the number of sources that are on.
    const { sources, meanOn, meanOff, offRatio } = pattern
    const peak = peakRateOf(pattern, rate)
    return {
      quiet: integers(1, sources).flatMap((on) => [
        { from: on - 1, to: on, rate: (sources - on + 1) / meanOff },
        { from: on, to: on - 1, rate: on / meanOn },
      ]),
      packets: integers(0, sources).map((on) => ({
        from: on,
        to: on,
        rate: peak * (on + offRatio * (sources - on)),
      })),
    }
  }
  if (pattern.kind === 'erlang') {
    // The phase counts down. The first stage is then eliminated last, where a level that is too rare is noticed.
    const last = pattern.stages - 1
    return {
      quiet: integers(1, last).map((from) => ({ from, to: from - 1, rate: pattern.stages * rate })),
      packets: [{ from: 0, to: last, rate: pattern.stages * rate }],
    }
  }
  if (pattern.kind !== 'hyperexponential') return { quiet: [], packets: [{ from: 0, to: 0, rate }] }
  const branches = erlangBranches(pattern, 1 / rate)!
  const packets = branches.flatMap(({ rate }, from) =>
    branches.map(({ probability }, to) => ({ from, to, rate: rate * probability })),
  )
  return { quiet: [], packets }
}

export function ratesByPhase(moves: Move[], phases: number): Float64Array {
  const rates = zeros(phases)
  for (const { from, rate } of moves) rates[from]! += rate
  return rates
}

/** The same moves at each of these offsets, with `spacing` between two of their phases. */
function repeated(moves: Move[], spacing: number, offsets: number[]): Move[] {
  const all: Move[] = []
  for (const { from, to, rate } of moves) {
    if (rate === 0) continue
    for (const offset of offsets) all.push({ from: from * spacing + offset, to: to * spacing + offset, rate })
  }
  return all
}

export function arrivalsOf(queue: ScaledQueue): Arrivals {
  const inner = phasesOf(queue.cross)
  const phases = phasesOf(queue.flow) * inner
  const crossPhases = integers(0, inner - 1)
  const flowPhases = integers(0, phases / inner - 1).map((phase) => phase * inner)
  const ofFlow = movesOf(queue.flow)
  const ofCross = movesOf(queue.cross)
  const quiet = [...repeated(ofFlow.quiet, inner, crossPhases), ...repeated(ofCross.quiet, 1, flowPhases)]
  const flow = repeated(ofFlow.packets, inner, crossPhases)
  const cross = repeated(ofCross.packets, 1, flowPhases)

  const top = topOf(queue)
  const { pattern } = queue.flow
  const sources = pattern.kind === 'finite' ? pattern.sources : undefined
  const byLevel = (): Float64Array => zeros(top + 1)
  const sending = byLevel()
  const silent = byLevel()
  const accept = byLevel()
  const drop = byLevel()
  const rise = byLevel()
  const stay = byLevel()
  for (let level = 0; level <= top; level++) {
    const admission = admissionAt(queue, level)
    accept[level] = admission.accept
    drop[level] = admission.drop
    sending[level] = sources ? (sources - level) / sources : 1
    silent[level] = sources ? level / sources : 0
    rise[level] = sending[level]! * admission.accept
    stay[level] = silent[level]! + sending[level]! * admission.drop
  }

  return {
    phases,
    top,
    flow,
    flowRates: ratesByPhase(flow, phases),
    crossRates: ratesByPhase(cross, phases),
    sending,
    accept,
    drop,
    lastAlike: sources ? 0 : drop.findIndex((chance) => chance > 0) - 1,
    all: { quiet, arrivals: [...flow, ...cross], rise, stay },
    // Finite sources have no cross traffic. What remains of their moves is the packets that busy sources do not send.
    betweenPackets: sources
      ? { quiet, arrivals: flow, rise: byLevel(), stay: silent }
      : { quiet, arrivals: cross, rise: accept, stay: drop },
  }
}

/** Adds moves, times a factor, to the block of a level chain that begins at `start`. */
export function addMoves(
  moves: Move[],
  factor: number,
  into: Float64Array,
  start: number,
  stride: number,
): void {
  if (factor !== 0) for (const { from, to, rate } of moves) into[start + from * stride + to]! += factor * rate
}
