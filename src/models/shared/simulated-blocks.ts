import type { EventRecorder } from '../../core/simulation/event-recorder'
import { Runs } from '../../core/simulation/runs'
import {
  share,
  type Counter,
  type Histogram,
  type SeriesStatistic,
  type Statistic,
} from '../../core/simulation/tally'
import type { SimulationContext } from '../../schema/simulator'
import type { BlockCode } from './blocks'

type BlockStatistics = Record<
  'lossProbability' | 'blockFailureProbability' | 'meanLossesPerBlock' | 'varianceLossesPerBlock',
  Statistic
> & { blockLossPmf: SeriesStatistic }

type SlidingBlockStatistics = BlockStatistics &
  Record<'conditionalLossProbability' | 'meanLossRun' | 'decodedLossProbability', Statistic>

/** Counts what a flow's packets and blocks lose. */
export class Blocks {
  readonly losses: Runs
  private readonly perBlock: Histogram
  private readonly blocks: Counter
  private readonly failed: Counter
  protected readonly packetsInBlocks: Counter
  protected readonly unrepaired: Counter
  protected readonly recorder: EventRecorder | undefined

  /** @param horizon the longest run of losses that gets a bin of its own */
  constructor(
    { tally, recorder }: SimulationContext,
    maxLosses: number,
    private readonly parity = 0,
    horizon = 0,
  ) {
    this.losses = new Runs(tally, horizon)
    this.perBlock = tally.counts(0, maxLosses)
    this.blocks = tally.counter()
    this.failed = tally.counter()
    this.packetsInBlocks = tally.counter()
    this.unrepaired = tally.counter()
    this.recorder = recorder
  }

  packet(time: number, isLost: boolean): void {
    this.losses.add(isLost)
    this.recorder?.packet(time, isLost ? 'lost' : 'kept')
  }

  block(time: number, size: number, lost: number): void {
    const failed = this.count(size, lost)
    this.recorder?.record({ type: 'block', time, size, lost, failed })
  }

  statistics(): BlockStatistics {
    return {
      lossProbability: this.losses.hitProbability(),
      blockFailureProbability: share(this.failed, this.blocks),
      meanLossesPerBlock: this.perBlock.mean(),
      varianceLossesPerBlock: this.perBlock.variance(),
      blockLossPmf: this.perBlock.pmf(),
    }
  }

  /** Returns whether the block failed. */
  protected count(size: number, lost: number): boolean {
    const failed = lost > this.parity
    this.perBlock.add(lost)
    this.blocks.add()
    this.packetsInBlocks.add(size)
    if (failed) {
      this.failed.add()
      this.unrepaired.add(lost)
    }
    return failed
  }
}

/**
 * Blocks of a fixed size. A block starts at a typical packet, so one is counted from every packet: back-to-back
 * blocks alone could always start at the same place in batches of a fixed size. The animation shows the
 * back-to-back ones. As in a block interleaver, packets are dealt in turn to `interleave` rows, and a block is
 * consecutive packets of one row.
 */
export class SlidingBlocks extends Blocks {
  private readonly size: number
  private readonly showsBlocks: boolean
  /** The fates of the last packets, as a ring that holds one block of each row. */
  private readonly recent: Uint8Array
  private readonly lostInRow: Int32Array
  private readonly startOfRow: Float64Array
  private place = 0
  private row = 0
  private isFilled = false

  constructor(
    context: SimulationContext,
    { blockSize, parity, interleave = 1 }: BlockCode & { interleave?: number },
    { horizon = 0, showsBlocks = true } = {},
  ) {
    super(context, blockSize, parity, horizon)
    this.size = blockSize
    this.showsBlocks = showsBlocks
    this.recent = new Uint8Array(blockSize * interleave)
    this.lostInRow = new Int32Array(interleave)
    this.startOfRow = new Float64Array(interleave)
  }

  override packet(time: number, isLost: boolean): void {
    const { recent, lostInRow, place, row, size } = this
    const fate = isLost ? 1 : 0
    const lost = (lostInRow[row]! += fate - recent[place]!)
    const endsBlock = place >= recent.length - lostInRow.length
    recent[place] = fate
    this.losses.add(isLost)
    if (endsBlock) this.isFilled = true
    const failed = this.isFilled && this.count(size, lost)
    if (this.recorder) {
      if (place === row) this.startOfRow[row] = time
      this.recorder.packet(time, isLost ? 'lost' : 'kept', 0, row)
      if (endsBlock && this.showsBlocks)
        this.recorder.record({ type: 'block', time, size, lost, failed, row, start: this.startOfRow[row]! })
    }
    this.place = place + 1 === recent.length ? 0 : place + 1
    this.row = row + 1 === lostInRow.length ? 0 : row + 1
  }

  override statistics(): SlidingBlockStatistics {
    return {
      ...super.statistics(),
      conditionalLossProbability: this.losses.repeatProbability(),
      meanLossRun: this.losses.hitRuns.mean(),
      decodedLossProbability: share(this.unrepaired, this.packetsInBlocks),
    }
  }
}
