/**
 * One tick of the uniformised arrival process.
 *
 *   here      symbol
 *   tickRate  θ
 *   quiet     I + D₀/θ
 *   arrivals  D₁/θ
 *
 * A distribution here holds a row of levels for each phase, so that the inner loops are long.
 */
import { zeros } from '../../../core/scratch'
import { SMALLEST_PMF_TERM } from '../../../core/underflow'
import { ratesByPhase, type Arrivals, type Move, type Moves } from './arrivals-solver'

/** The moves into one phase that are added in one loop: three quiet ones, and one arrival. */
const GROUP = 4

export class Tick {
  /** For each group: its phase, and the phase and probability of each of its moves. Unused ones have probability 0. */
  private readonly targets: Int32Array
  private readonly sources: Int32Array
  private readonly weights: Float64Array

  /** A move of `arrivals` that is not among `moves` ends the path. */
  constructor({ phases, all }: Arrivals, moves: Moves, tickRate: number) {
    const outflow = ratesByPhase([...all.quiet, ...all.arrivals], phases)
    const quiet = Array.from(outflow, (rate, to) => [{ from: to, to, rate: Math.max(0, tickRate - rate) }])
    const arrivals = quiet.map((): Move[] => [])
    for (const move of moves.quiet) quiet[move.to]!.push(move)
    for (const move of moves.arrivals) {
      const same = arrivals[move.to]!.find(({ from }) => from === move.from)
      if (same) same.rate += move.rate
      else arrivals[move.to]!.push({ ...move })
    }
    const targets: number[] = []
    const sources: number[] = []
    const weights: number[] = []
    for (let to = 0; to < phases; to++) {
      while (quiet[to]!.length + arrivals[to]!.length > 0) {
        targets.push(to)
        for (let i = 1; i <= GROUP; i++) {
          const move = (i < GROUP ? quiet : arrivals)[to]!.pop()
          sources.push(move?.from ?? to)
          weights.push((move?.rate ?? 0) / tickRate)
        }
      }
    }
    this.targets = Int32Array.from(targets)
    this.sources = Int32Array.from(sources)
    this.weights = Float64Array.from(weights)
  }

  /**
   * Adds `factor` times the distribution one tick after `before` to `after`.
   *
   * @param used how many levels of each row can be reached; the last of them keeps what would rise further
   */
  add(
    before: Float64Array,
    after: Float64Array,
    { rise, stay }: Pick<Moves, 'rise' | 'stay'>,
    factor = 1,
    used = rise.length,
  ): void {
    const { targets, sources, weights } = this
    const row = rise.length
    for (let group = 0, i = 0; group < targets.length; group++, i += GROUP) {
      const to = targets[group]! * row
      const a = sources[i]! * row
      const b = sources[i + 1]! * row
      const c = sources[i + 2]! * row
      const d = sources[i + 3]! * row
      const ofA = factor * weights[i]!
      const ofB = factor * weights[i + 1]!
      const ofC = factor * weights[i + 2]!
      const ofD = factor * weights[i + 3]!
      let risen = 0
      for (let k = 0; k < used; k++) {
        const arriving = ofD * before[(d + k) | 0]!
        const quiet = ofA * before[(a + k) | 0]! + ofB * before[(b + k) | 0]! + ofC * before[(c + k) | 0]!
        const total = quiet + (arriving * stay[k]! + risen)
        // Rounding would hold a fading term just above 0 for ever, where arithmetic is many times slower.
        if (total > SMALLEST_PMF_TERM) after[(to + k) | 0]! += total
        risen = arriving * rise[k]!
      }
      after[to + used - 1]! += risen
    }
  }

  /** The transpose of `add`: from a value of each state after the tick, adds its mean before the tick. */
  addMean(after: Float64Array, before: Float64Array, { rise, stay }: Pick<Moves, 'rise' | 'stay'>): void {
    const { targets, sources, weights } = this
    const row = rise.length
    for (let i = 0; i < sources.length; i++) {
      const to = targets[Math.floor(i / GROUP)]! * row
      const from = sources[i]! * row
      const weight = weights[i]!
      if (weight === 0) continue
      if (i % GROUP < GROUP - 1) for (let k = 0; k < row; k++) before[from + k]! += weight * after[to + k]!
      else
        for (let k = 0; k < row; k++)
          before[from + k]! +=
            weight * (stay[k]! * after[to + k]! + rise[k]! * after[to + Math.min(k + 1, row - 1)]!)
    }
  }

  /** Visits the distributions after 0..count − 1 ticks. `start` is overwritten. */
  repeat(
    start: Float64Array,
    levels: Pick<Moves, 'rise' | 'stay'>,
    count: number,
    visit: (distribution: Float64Array, ticks: number) => void,
    highestAtStart = Infinity,
  ): void {
    let now = start
    let next: Float64Array = zeros(start.length)
    for (let ticks = 0; ticks < count; ticks++) {
      visit(now, ticks)
      this.add(now, next.fill(0), levels, 1, Math.min(levels.rise.length, highestAtStart + ticks + 2))
      ;[now, next] = [next, now]
    }
  }
}
