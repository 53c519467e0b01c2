/**
 * The step from one packet of the flow to the next, in the chain that counts ticks.
 *
 *   here     symbol
 *   j        the ticks so far in this service
 *   goesOn   P[N > j | N ≥ j], the probability of a further tick
 *   ends     P[N = j | N ≥ j]
 *   level    k, the number of packets present
 *
 * A distribution holds, for each j, a row of levels for each phase. The empty queue is level 0 at j = 0. A step
 * follows the present service to its end, solves the chain at the starts of services, and carries those forward over j.
 */
import type { CountDistribution } from '../../../core/distributions/count'
import { addScaled } from '../../../core/linalg/matrix'
import { AbsorbingLevelChain } from '../../../core/markov/absorbing-level-chain'
import type { LossProcess } from '../../../core/markov/loss-process'
import { arrayOf, zeros } from '../../../core/scratch'
import { SCALE, unscaled } from './chain-solver'
import { departureChain, type TickedService } from './departure-solver'

/** For each state of the chain at the starts of services, its flow into the next packet of the flow. */
function stopsOf(
  { arrivals, moves, tick, ticks, tickRate }: TickedService,
  rates: Float64Array,
): Float64Array {
  const { phases, top } = arrivals
  // The sum over j of P[N > j] times the mean rate after j ticks, in Horner's form.
  let later = zeros(rates.length)
  let now = zeros(rates.length)
  for (let j = ticks.max - 1; j >= 0; j--) {
    addScaled(now.fill(0), rates, ticks.atLeast(j + 1) / tickRate)
    tick.addMean(later, now, moves)
    ;[now, later] = [later, now]
  }
  return arrayOf(
    rates.length,
    (state) => (state < phases ? rates : later)[(state % phases) * (top + 1) + Math.floor(state / phases)]!,
  )
}

/** Writes the packets that arrive during two kinds of visits of this mean length, from `offset` on. */
function writePackets(
  into: Float64Array,
  offset: number,
  first: Float64Array,
  second: Float64Array,
  time: number,
  rates: Float64Array,
): void {
  for (let i = 0; i < rates.length; i++)
    into[offset + i] = unscaled((first[i]! + second[i]!) * time * rates[i]!)
}

/**
 * Factors the chain between two packets once, for loss processes that count any number of ticks.
 *
 * @param between the service without the packets of the flow
 */
export function tickProcesses(
  between: TickedService,
): (ticks: CountDistribution, found: Float64Array) => LossProcess {
  const { moves, tick, tickRate } = between
  const { phases, top, flow, flowRates, sending, accept, drop } = between.arrivals
  const levels = top + 1
  const size = phases * levels
  const rates = arrayOf(size, (i) => flowRates[Math.floor(i / levels)]! * sending[i % levels]!)
  const chain = new AbsorbingLevelChain(departureChain(between), stopsOf(between, rates))
  const firstDrop = drop.findIndex((probability) => probability > 0)
  const starts = zeros(size)
  const departures = zeros(size)
  const pair = [zeros(size), zeros(size)] as const

  /** Adds what a packet of the flow leaves behind if it finds a busy server, from the distributions at `offset`. */
  function addPacket(delivered: Float64Array, lost: Float64Array, offset: number, into: Float64Array): void {
    for (const { from, to, rate } of flow) {
      const weight = (SCALE * rate) / flowRates[from]!
      const source = offset + from * levels
      const target = to * levels
      for (let k = 1; k < top; k++) into[target + k + 1]! += weight * delivered[source + k]! * accept[k]!
      for (let k = firstDrop; k <= top; k++) into[target + k]! += weight * lost[source + k]! * drop[k]!
    }
  }

  return (ticks, found) => {
    const count = ticks.max
    const given = (j: number, probability: number): number => probability && probability / ticks.atLeast(j)
    const goesOn = Array.from(ticks.pmf, (_, j) => given(j, ticks.atLeast(j + 1)))
    const ends = Array.from(ticks.pmf, (probability, j) => given(j, probability))
    const store = zeros((count + 1) * size)
    const present = goesOn.map((_, j) => store.subarray(j * size, (j + 1) * size))

    /** Fills `present` with the visits during the service that the packet finds, and `starts` with what follows it. */
    function finishService(delivered: Float64Array, lost: Float64Array): void {
      store.fill(0)
      departures.fill(0)
      for (let j = 1; j <= count; j++) {
        addPacket(delivered, lost, (j - 1) * size, present[j]!)
        if (j > 1) tick.add(present[j - 1]!, present[j]!, moves, goesOn[j - 1])
        addScaled(departures, present[j]!, ends[j])
      }
      starts.fill(0)
      for (let phase = 0; phase < phases; phase++)
        for (let k = 1; k <= top; k++) starts[(k - 1) * phases + phase] = departures[phase * levels + k]!
      for (const { from, to, rate } of flow)
        starts[phases + to]! += ((SCALE * rate) / flowRates[from]!) * delivered[from * levels]!
    }

    /** Writes what the next packet finds, from the visits in `present` and those of the later services. */
    function findNext(into: Float64Array): void {
      let [now, next] = pair
      for (let phase = 0; phase < phases; phase++)
        for (let k = 0; k <= top; k++) now[phase * levels + k] = k === 0 ? 0 : starts[k * phases + phase]!
      for (let j = 0; j < count; j++) {
        writePackets(into, j * size, present[j]!, now, goesOn[j]! / tickRate, rates)
        tick.add(now, next.fill(0), moves, goesOn[j])
        ;[now, next] = [next, now]
      }
      for (let phase = 0; phase < phases; phase++)
        into[phase * levels] = unscaled(starts[phase]! * flowRates[phase]!)
    }

    const byState = (byLevel: Float64Array): Float64Array => {
      const values = zeros(found.length)
      for (let row = 0; row < values.length; row += levels) values.set(byLevel, row)
      return values
    }
    return {
      found,
      loss: byState(drop),
      delivery: byState(accept),
      step(delivered, lost) {
        finishService(delivered, lost)
        chain.visitsInPlace(starts)
        findNext(delivered)
      },
    }
  }
}
