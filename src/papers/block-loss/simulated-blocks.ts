import { Runs } from '../../core/simulation/runs'
import { share, type Counter, type Histogram } from '../../core/simulation/tally'
import type { Narrator } from '../../description/narrator'
import type { Bench, Simulation } from '../../description/simulator'
import type { FixedBlocks } from './shared-description'

/** Counts what a flow's packets and blocks lose. */
export class Blocks {
  private readonly losses: Runs
  private readonly perBlock: Histogram
  private readonly blocks: Counter
  private readonly failed: Counter
  private readonly coded: Counter
  private readonly unrepaired: Counter
  private readonly watch: Narrator | undefined

  constructor(
    { tally, watch }: Bench,
    mostLosses: number,
    private readonly parity = 0,
  ) {
    this.losses = new Runs(tally, 0)
    this.perBlock = tally.counts(0, mostLosses)
    this.blocks = tally.counter()
    this.failed = tally.counter()
    this.coded = tally.counter()
    this.unrepaired = tally.counter()
    this.watch = watch
  }

  packet(time: number, isLost: boolean): void {
    this.losses.add(isLost)
    this.watch?.packet(time, isLost ? 'lost' : 'kept')
  }

  block(time: number, size: number, lost: number, isShown = true): void {
    const failed = lost > this.parity
    this.perBlock.add(lost)
    this.blocks.add()
    this.coded.add(size)
    if (failed) {
      this.failed.add()
      this.unrepaired.add(lost)
    }
    if (isShown) this.watch?.tell({ type: 'block', time, size, lost, failed })
  }

  statistics(): Simulation['statistics'] {
    return {
      lossProbability: this.losses.hitProbability(),
      conditionalLossProbability: this.losses.repeatProbability(),
      meanLossRun: this.losses.hitRuns.mean(),
      blockFailureProbability: share(this.failed, this.blocks),
      decodedLossProbability: share(this.unrepaired, this.coded),
      meanLossesPerBlock: this.perBlock.mean(),
      varianceLossesPerBlock: this.perBlock.variance(),
      blockLossPmf: this.perBlock.pmf(),
    }
  }
}

/**
 * Blocks of a fixed size. A block starts at a typical packet, so one is counted from every packet: back-to-back
 * blocks alone could fall in step with batches of a fixed size. The animation shows the back-to-back ones.
 */
export class SlidingBlocks extends Blocks {
  private readonly recent: Uint8Array
  private packets = 0
  private lost = 0

  constructor(bench: Bench, size: number, parity: number) {
    super(bench, size, parity)
    this.recent = new Uint8Array(size)
  }

  override packet(time: number, isLost: boolean): void {
    super.packet(time, isLost)
    const size = this.recent.length
    const place = this.packets++ % size
    this.lost += Number(isLost) - this.recent[place]!
    this.recent[place] = Number(isLost)
    if (this.packets >= size) this.block(time, size, this.lost, place === size - 1)
  }
}

/** Runs the flow as sent and, unwatched beside it, the flow of the data alone. */
export function withDataOnly(
  p: FixedBlocks,
  bench: Bench,
  run: (bench: Bench, hasParity: boolean) => Simulation,
): Simulation {
  const sent = run(bench, true)
  const plain = p.parity === 0 ? undefined : run({ ...bench, watch: undefined }, false)
  const { lossProbability, blockFailureProbability } = (plain ?? sent).statistics
  return {
    step() {
      plain?.step()
      return sent.step()
    },
    statistics: {
      ...sent.statistics,
      noFecLossProbability: lossProbability!,
      noFecBlockFailureProbability: blockFailureProbability!,
    },
    memory: Math.max(sent.memory, plain?.memory ?? 0),
    effort: (sent.effort ?? 1) + (plain?.effort ?? 0),
  }
}
