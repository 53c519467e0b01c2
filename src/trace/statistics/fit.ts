import { clamp, sum } from '../../core/arrays'
import { rowTimes, timesColumn } from '../../core/linalg/matrix'
import {
  fateMatrices,
  independentChannel,
  netemCommand,
  stateDistribution,
  type Channel,
} from '../../core/channel'

export interface Fit extends Channel {
  model: 'independent' | 'gilbert' | 'gilbert-elliott'
  logLikelihood: number
  /** The Bayesian information criterion; the data support the model with the lowest. */
  bic: number
  netem: string
}

const WORD = 8

/**
 * The E step of Baum-Welch. The trace is taken eight packets at a time: the forward and backward passes multiply by
 * one matrix per word, and the moves within a word are worked out once for each word that occurs.
 */
class Expectation {
  /** Each word is its fates as bits, the first packet lowest, under a leading 1 that marks its length. */
  private readonly words: Uint16Array
  private readonly distinct: number[]
  private readonly forward: Float64Array

  constructor(pattern: Uint8Array) {
    this.words = new Uint16Array(Math.ceil(pattern.length / WORD)).map((_, w) =>
      pattern.subarray(w * WORD, (w + 1) * WORD).reduceRight((word, fate) => 2 * word + fate, 1),
    )
    this.distinct = [...new Set(this.words)]
    this.forward = new Float64Array(2 * this.words.length)
  }

  /** `moves[fate][2i + j]` is the expected number of packets with that fate on a move from i to j. */
  of(channel: Channel): { logLikelihood: number; moves: Float64Array[]; first: Float64Array } {
    const { words, forward } = this
    const fates = fateMatrices(channel)
    const lettersOf = (word: number): number[] => (word === 1 ? [] : [word & 1, ...lettersOf(word >> 1)])
    const products = new Float64Array(4 << (WORD + 1))
    for (const word of this.distinct) {
      const through = (row: number[]): Float64Array =>
        lettersOf(word).reduce<Float64Array>(
          (distribution, fate) => rowTimes(distribution, fates[fate]!),
          Float64Array.from(row),
        )
      products.set([...through([1, 0]), ...through([0, 1])], 4 * word)
    }

    const start = stateDistribution(channel)
    let good = start[0]!
    let bad = start[1]!
    let likelihood = 1
    let logLikelihood = 0
    for (let w = 0; w < words.length; w++) {
      const at = 4 * words[w]!
      forward[2 * w] = good
      forward[2 * w + 1] = bad
      const nextGood = good * products[at]! + bad * products[at + 2]!
      const nextBad = good * products[at + 1]! + bad * products[at + 3]!
      const total = nextGood + nextBad
      good = nextGood / total
      bad = nextBad / total
      if ((likelihood *= total) < 1e-100)
        [logLikelihood, likelihood] = [logLikelihood + Math.log(likelihood), 1]
    }

    const ends = new Float64Array(products.length)
    let fromGood = 1
    let fromBad = 1
    for (let w = words.length - 1; w >= 0; w--) {
      const at = 4 * words[w]!
      good = forward[2 * w]!
      bad = forward[2 * w + 1]!
      const earlierGood = products[at]! * fromGood + products[at + 1]! * fromBad
      const earlierBad = products[at + 2]! * fromGood + products[at + 3]! * fromBad
      const scale = 1 / (good * earlierGood + bad * earlierBad)
      ends[at]! += good * fromGood * scale
      ends[at + 1]! += good * fromBad * scale
      ends[at + 2]! += bad * fromGood * scale
      ends[at + 3]! += bad * fromBad * scale
      fromGood = earlierGood * scale
      fromBad = earlierBad * scale
    }

    const moves = [new Float64Array(4), new Float64Array(4)]
    for (const word of this.distinct) {
      for (const entry of [0, 1]) {
        addMoves(
          moves,
          fates,
          lettersOf(word),
          entry,
          ends.subarray(4 * word + 2 * entry, 4 * word + 2 * entry + 2),
        )
      }
    }
    return {
      logLikelihood: logLikelihood + Math.log(likelihood),
      moves,
      first: Float64Array.of(good * fromGood, bad * fromBad),
    }
  }
}

/** Adds the moves within a word that is entered in one state, given the weight of leaving it in each. */
function addMoves(
  moves: Float64Array[],
  fates: Float64Array[],
  letters: number[],
  entry: number,
  leaving: Float64Array,
): void {
  const before: Float64Array[] = [Float64Array.of(1 - entry, entry)]
  for (const fate of letters) before.push(rowTimes(before.at(-1)!, fates[fate]!))
  let after = leaving
  for (let t = letters.length - 1; t >= 0; t--) {
    const matrix = fates[letters[t]!]!
    for (let move = 0; move < 4; move++)
      moves[letters[t]!]![move]! += before[t]![move >> 1]! * matrix[move]! * after[move & 1]!
    after = timesColumn(matrix, after)
  }
}

/** The M step. The chain starts in its stationary distribution, whose term −ln(p + r) is replaced by its tangent in turn. */
function maximise({ moves: [kept, lost], first }: ReturnType<Expectation['of']>, { p, r }: Channel): Channel {
  const all = kept!.map((count, move) => count + lost![move]!)
  const root = (changes: number, stays: number, pull: number): number => {
    // Solved apart, since rounding would leave a certain change just short of 1.
    if (stays === 0) return clamp(changes / pull, 1e-12, 1)
    const total = changes + stays + pull
    return clamp(
      (2 * changes) / (total + Math.sqrt(Math.max(0, total * total - 4 * changes * pull))),
      1e-12,
      1,
    )
  }
  for (let round = 0; round < 20; round++) {
    ;[p, r] = [
      root(all[1]! + first[1]!, all[0]!, 1 / (p + r)),
      root(all[2]! + first[0]!, all[3]!, 1 / (p + r)),
    ]
  }
  return {
    p,
    r,
    lossInGood: sum(lost!, 0, 2) / sum(all, 0, 2) || 0,
    lossInBad: sum(lost!, 2) / sum(all, 2) || 0,
  }
}

type Scored = Channel & { logLikelihood: number }

function climb(expectation: Expectation, start: Channel, rounds: number, onRound: () => void): Scored {
  let best: Scored = { ...start, logLikelihood: -Infinity }
  for (let round = 0, channel = start; round < rounds; round++) {
    onRound()
    const expected = expectation.of(channel)
    const gain = expected.logLikelihood - best.logLikelihood
    if (gain > 0) best = { ...channel, logLikelihood: expected.logLikelihood }
    if (!(gain > 1e-5)) break
    channel = maximise(expected, channel)
  }
  return best
}

const SCOUTING = 25
const POLISHING = 400

/** Maximum-likelihood fits of the three models, for a trace that has both lost and kept packets. */
export function fitChannels(
  pattern: Uint8Array,
  lossRuns: number,
  onProgress: (share: number) => void = () => {},
): Fit[] {
  const lost = sum(pattern)
  const kept = pattern.length - lost
  const loss = lost / pattern.length
  const expectation = new Expectation(pattern)
  let rounds = 0
  const onRound = (): void => onProgress(Math.min(1, ++rounds / (6 * SCOUTING + POLISHING)))

  const independent = {
    ...independentChannel(loss),
    logLikelihood: lost * Math.log(loss) + kept * Math.log(kept / pattern.length),
  }
  // Loss probabilities of exactly 1 and 0 stay so, which makes this the fit of the simple Gilbert model.
  const gilbert = climb(
    expectation,
    { p: lossRuns / (kept + 1), r: lossRuns / (lost + 1), lossInBad: 1, lossInGood: 0 },
    SCOUTING,
    onRound,
  )
  const starts = [
    { p: gilbert.p * 0.9, r: gilbert.r * 0.9, lossInBad: 0.9, lossInGood: loss / 20 },
    ...[0.1, 0.02, 0.002].map((r, i) => {
      const lossInBad = loss + (1 - loss) * [0.6, 0.3, 0.1][i]!
      return { p: Math.min(0.5, (r * loss) / 2 / (lossInBad - loss)), r, lossInBad, lossInGood: loss / 2 }
    }),
    // Two paths that take packets in turn.
    { p: 0.95, r: 0.95, lossInBad: Math.min(1.5 * loss, (1 + loss) / 2), lossInGood: loss / 2 },
  ]
  const higher = (a: Scored, b: Scored): Scored => (b.logLikelihood > a.logLikelihood ? b : a)
  const scouted = starts.map((start) => climb(expectation, start, SCOUTING, onRound)).reduce(higher)
  const found = [gilbert, independent, climb(expectation, scouted, POLISHING, onRound)].reduce(higher)
  const general =
    found.lossInBad >= found.lossInGood
      ? found
      : { ...found, p: found.r, r: found.p, lossInBad: found.lossInGood, lossInGood: found.lossInBad }

  const fit = (model: Fit['model'], parameters: number, scored: Scored): Fit => ({
    model,
    ...scored,
    bic: parameters * Math.log(pattern.length) - 2 * scored.logLikelihood,
    netem: netemCommand(scored),
  })
  return [fit('independent', 1, independent), fit('gilbert', 2, gilbert), fit('gilbert-elliott', 4, general)]
}
