/** One row of blocks of a level chain, as the R-matrix recursion carries it from each level to the next. */
import { addProduct } from '../linalg/matrix'
import { copyOf, zeros } from '../scratch'

/** A Markov chain on (level, phase) that falls by at most one level at a time: block upper Hessenberg. */
export interface LevelChain {
  /** Levels are 0..top. */
  top: number
  phases: number
  /** The highest level that one move from `level` can reach. It must not fall as `level` rises. */
  reach(level: number): number
  /**
   * Writes the block of probabilities or rates from one level to another into zeros: entry (i, j) goes to
   * `into[start + i * stride + j]`. Moves to the same state may be left out.
   */
  writeBlock(from: number, to: number, into: Float64Array, start: number, stride: number): void
  /**
   * A change of the phase that ends every move, if there is one. Each block is then the one written times this matrix,
   * and none of its entries may be left out. Written blocks that are diagonal with zeros in them halve the work.
   */
  phaseChange?: Float64Array
  /** A move to another level goes to the next one and keeps the phase, so its block is diagonal. The recursion then needs no product. */
  keepsPhase?: boolean
  /**
   * Among these levels, and down from them, a block depends only on how far it goes. The recursion copies their
   * blocks, and skips them once it has converged.
   */
  repeats?: { first: number; last: number }
}

/** In two sums, since each addition has to wait for the one before it. */
function sumOfPart(values: Float64Array, from: number, to: number): number {
  let even = 0
  let odd = 0
  let at = from
  for (; at + 1 < to; at += 2) {
    even += values[at]!
    odd += values[at + 1]!
  }
  return even + odd + (at < to ? values[at]! : 0)
}

/**
 * The blocks from one level to itself and upwards, in the chain that is censored to this level and those above it.
 * They stand side by side in rows of `stride`, without the chain's `phaseChange`. With `keepsPhase`, censoring changes
 * only the first block, and is left to `split`.
 */
export class CensoredRow {
  readonly stride: number
  entries: Float64Array
  blocks = 0
  /** The entries of the level before. */
  below: Float64Array
  /** The lowest level that is needed. */
  readonly lowest: number
  private R?: Float64Array
  /** The columns of `below` that reach this row. */
  private readonly carried: { stride: number; from: number; to: number }
  /** The uncensored row of the first level that `repeats`. */
  private repeated?: Float64Array
  private readonly block: Float64Array

  /** @param first the rows below this level hold only their blocks to it and upwards */
  constructor(
    private readonly chain: LevelChain,
    private readonly first: number,
  ) {
    const { top, phases: n } = chain
    let lowest = first
    while (lowest > 0 && this.blocksAt(lowest - 1) > 0) lowest--
    let widest = 1
    for (let level = lowest; level <= top; level++) widest = Math.max(widest, this.blocksAt(level))
    this.lowest = lowest
    this.stride = widest * n
    this.entries = zeros(n * this.stride)
    this.below = zeros(n * this.stride)
    this.carried = { stride: this.stride, from: 0, to: 0 }
    this.block = zeros(n * n)
  }

  /** Goes on to the next level, which has this R matrix. */
  moveTo(level: number, R: Float64Array): void {
    const { chain, carried, below: spare } = this
    carried.from = level > this.first ? chain.phases : 0
    carried.to = this.blocks * chain.phases
    this.R = carried.from < carried.to ? R : undefined
    this.below = this.entries
    this.entries = spare
    this.blocks = this.blocksAt(level)
    this.write(level)
    // The sum in Eq. 14, in Horner's form.
    if (this.R && !chain.keepsPhase) addProduct(this.entries, R, this.below, chain.phases, carried)
  }

  /** Writes the moves within the level, and each phase's flow out of it, which includes `stopping`. */
  split(moves: Float64Array, exits: Float64Array, stopping: Float64Array): void {
    const { chain, entries, below, blocks, stride, R } = this
    const n = chain.phases
    for (let i = 0; i < n; i++) {
      const up = i * stride + n
      exits[i] =
        stopping[i]! +
        (chain.keepsPhase && blocks > 1 ? entries[up + i]! : sumOfPart(entries, up, up + (blocks - 1) * n))
    }
    if (chain.keepsPhase && R) {
      for (let j = 0; j < n; j++) {
        const rise = below[j * stride + this.carried.from + j]!
        for (let i = 0; i < n; i++)
          moves[(i * n + j) | 0] = entries[(i * stride + j) | 0]! + R[(i * n + j) | 0]! * rise
      }
      return
    }
    const within = chain.phaseChange ? this.block : moves
    for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) within[i * n + j] = entries[i * stride + j]!
    if (chain.phaseChange) addProduct(moves.fill(0), within, chain.phaseChange, n)
  }

  sumOfBlocks(): Float64Array {
    const { chain, entries, blocks, stride } = this
    const n = chain.phases
    const total = zeros(n * n)
    for (let i = 0; i < n; i++)
      for (let block = i * stride; block < i * stride + blocks * n; block += n)
        for (let j = 0; j < n; j++) total[i * n + j]! += entries[block + j]!
    return total
  }

  /** Eq. 14: writes the next R into zeros. It is the block down to this level, times the visits within this level. */
  writeNextR(level: number, visits: Float64Array, into: Float64Array): void {
    const { chain, block: down } = this
    const n = chain.phases
    chain.writeBlock(level + 1, level, down.fill(0), 0, n)
    if (chain.keepsPhase) {
      into.set(visits)
      for (let i = 0; i < n; i++) {
        const rate = down[i * n + i]!
        if (rate !== 1) for (let j = 0; j < n; j++) into[i * n + j]! *= rate
      }
    } else if (chain.phaseChange) {
      addProduct(into, down, chain.phaseChange, n)
      down.set(into)
      addProduct(into.fill(0), down, visits, n)
    } else addProduct(into, down, visits, n)
  }

  private blocksAt(level: number): number {
    const { chain, first } = this
    return Math.min(chain.top, Math.max(level, chain.reach(level))) - Math.max(level, first) + 1
  }

  private write(level: number): void {
    const { chain, first, entries, blocks, stride, repeated } = this
    const { phases: n, repeats } = chain
    const alike = repeats && level >= Math.max(first, repeats.first) ? repeats.last - level + 1 : 0
    const copied = repeated && alike > 0 ? Math.min(alike, blocks) : 0
    if (copied === 0) entries.fill(0)
    else {
      entries.set(repeated!)
      for (let i = 0; i < n && copied < blocks; i++)
        entries.fill(0, i * stride + copied * n, i * stride + blocks * n)
    }
    for (let j = copied, to = Math.max(level, first); j < blocks; j++)
      chain.writeBlock(level, to + j, entries, j * n, stride)
    if (alike > 0) this.repeated ??= copyOf(entries)
  }
}
