/**
 * The policies of Sec. 6.2 in which an arrival pushes out a waiting packet. The paper only simulates them, so all
 * formulas here are ours. Each follows one packet through the queue.
 *
 *   batch         a_n
 *   capacity      K
 *   found         q_k
 *   meanWait      E[W]
 *   predecessor   the packet that arrived just before the one that is followed
 */
import { dot, integers, keysOf, recordOf, sum } from '../../../core/arrays'
import type { CountDistribution } from '../../../core/distributions/count'
import { AbsorbingChain } from '../../../core/markov/absorbing-chain'

/**
 * The mean wait of served packets under LIFO with the oldest dropped. A packet at depth j from the newest is served
 * if j = 1; otherwise it moves to j − 1 + A, and is lost if that exceeds the capacity.
 */
export function lifoFrontWait(batch: CountDistribution, capacity: number): number {
  const depths = integers(2, capacity)
  const moves = Float64Array.from(depths.flatMap((from) => depths.map((to) => batch.exactly(to - from + 1))))
  const toService = depths.map((depth) => (depth === 2 ? batch.exactly(0) : 0))
  const exits = depths.map((depth, i) => toService[i]! + batch.atLeast(capacity - depth + 2))
  const chain = new AbsorbingChain(moves, exits)
  const served = chain.totals(toService)
  const waitIfServed = chain.totals(served)
  // A packet enters at depth j in each slot whose batch has j packets or more. At depth 1 it is served at once.
  const entries = depths.map((depth) => batch.atLeast(depth))
  return dot(entries, waitIfServed) / (batch.atLeast(1) + dot(entries, served))
}

/**
 * The probabilities of a packet's outcomes, and its expected wait with 0 counted if it is lost. The last two suppose
 * that its predecessor is still waiting.
 */
const OUTCOMES = ['served', 'lost', 'waitIfServed', 'bothLost', 'onlyPredecessorLost'] as const
type Outcome = (typeof OUTCOMES)[number]

/** For one position in the queue, by the total V + A of the slot. A total above K means that push-outs are to come. */
type Expectations = Record<Outcome, Float64Array>

const zeros = (size: number): Expectations => recordOf(OUTCOMES, () => new Float64Array(size))

/** The probabilities that a push-out removes the packet at a position, one ahead of it, or one behind it. */
function pushOutAt(position: number, candidates: number): { itself: number; ahead: number; behind: number } {
  return {
    itself: position >= 1 && position <= candidates ? 1 / candidates : 0,
    ahead: Math.min(Math.max(position - 1, 0), candidates) / candidates,
    behind: Math.max(candidates - position, 0) / candidates,
  }
}

interface Queue {
  capacity: number
  candidates: number
  batchPmf: Float64Array
}

/** The expectations at a position, from those one place nearer to the server. */
function expectationsAt(
  position: number,
  nearer: Expectations,
  { capacity, candidates, batchPmf }: Queue,
): Expectations {
  const size = nearer.served.length
  const here = zeros(size)

  // No push-out is left in this slot: the first packet is served, and the next batch arrives.
  for (let total = position; total <= capacity; total++) {
    const inNextSlot = (values: Float64Array): number => dot(batchPmf, values.subarray(total - 1))
    here.served[total] = position === 1 ? 1 : inNextSlot(nearer.served)
    if (position === 1) continue
    here.lost[total] = inNextSlot(nearer.lost)
    here.waitIfServed[total] = inNextSlot(nearer.waitIfServed) + here.served[total]!
    here.bothLost[total] = inNextSlot(nearer.bothLost)
    here.onlyPredecessorLost[total] = inNextSlot(nearer.onlyPredecessorLost)
  }

  // One push-out. The packet moves up if one ahead of it is removed, and stays if one behind it is.
  const packet = pushOutAt(position, candidates)
  const predecessor = pushOutAt(position - 1, candidates)
  for (let total = capacity + 1; total < size; total++) {
    const update = (key: Outcome, movesUp: number, ifRemoved = 0): void => {
      here[key][total] = ifRemoved + movesUp * nearer[key][total - 1]! + packet.behind * here[key][total - 1]!
    }
    update('served', packet.ahead)
    update('waitIfServed', packet.ahead)
    update('lost', packet.ahead, packet.itself)
    // If one of the pair is removed, the other is then at the nearer position.
    update('bothLost', predecessor.ahead, (packet.itself + predecessor.itself) * nearer.lost[total - 1]!)
    update('onlyPredecessorLost', predecessor.ahead, predecessor.itself * nearer.served[total - 1]!)
  }
  return here
}

/** Larger batches are negligible even among those that overflow an empty buffer by two packets or more. */
function largestBatch(batch: CountDistribution, capacity: number): number {
  let largest = Math.min(batch.max, capacity + 2)
  while (batch.atLeast(largest + 1) > 1e-20 * batch.atLeast(capacity + 2)) largest++
  return largest
}

export interface PushOutRates {
  meanWait: number
  /** Served packets whose predecessor is lost, per slot. Each ends a loss run. */
  runEnds: number
  /** Lost packets whose predecessor is lost, per slot. */
  repeats: number
}

/**
 * A FIFO queue in which an arrival that finds it full pushes out one of the `candidates` oldest packets, at random.
 * A packet's position never rises, so the positions can be solved one after another. O(K² · largest batch).
 */
export function fifoPushOut(found: Float64Array, batch: CountDistribution, candidates: number): PushOutRates {
  const capacity = found.length
  const largest = largestBatch(batch, capacity)
  const size = capacity + largest + 1
  const queue: Queue = { capacity, candidates, batchPmf: batch.pmf.subarray(0, largest + 1) }

  const rates = { served: 0, waitIfServed: 0, bothLost: 0, onlyPredecessorLost: 0 }
  const rateKeys = keysOf(rates)
  // The probability of each total, in the slots whose batch finds fewer packets than `position`.
  const totals = new Float64Array(size)
  let expected = zeros(size)
  for (let position = 1; position <= capacity; position++) {
    expected = expectationsAt(position, expected, queue)
    queue.batchPmf.forEach((p, n) => (totals[position - 1 + n]! += found[position - 1]! * p))
    // A packet joins at this position in each of those slots whose total reaches it.
    for (const key of rateKeys) rates[key] += dot(totals.subarray(position), expected[key].subarray(position))
  }

  // A packet that finds the queue full joins at position K, and may itself push its predecessor out.
  const { itself: removed, ahead: spared } = pushOutAt(capacity, candidates)
  for (let total = capacity; total < size; total++) {
    const rate = sum(totals, total + 1)
    rates.served += rate * expected.served[total]!
    rates.waitIfServed += rate * expected.waitIfServed[total]!
    rates.bothLost += rate * (removed * expected.lost[total]! + spared * expected.bothLost[total]!)
    rates.onlyPredecessorLost +=
      rate * (removed * expected.served[total]! + spared * expected.onlyPredecessorLost[total]!)
  }
  return {
    meanWait: rates.waitIfServed / rates.served,
    runEnds: rates.onlyPredecessorLost,
    repeats: rates.bothLost,
  }
}
