import type { EventRecorder } from '../../core/simulation/event-recorder'
import { Runs } from '../../core/simulation/runs'
import { share, type Counter, type Histogram } from '../../core/simulation/tally'
import type { Simulation, SimulationContext, Statistics } from '../../schema/simulator'
import type { BlockOutputs, FixedBlockOutputs, FixedBlocks } from './shared-description'

/** Counts what a flow's packets and blocks lose. */
export class Blocks {
  protected readonly losses: Runs
  private readonly perBlock: Histogram
  private readonly blocks: Counter
  private readonly failed: Counter
  protected readonly packetsInBlocks: Counter
  protected readonly unrepaired: Counter
  private readonly recorder: EventRecorder | undefined

  constructor(
    { tally, recorder }: SimulationContext,
    maxLosses: number,
    private readonly parity = 0,
  ) {
    this.losses = new Runs(tally, 0)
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

  block(time: number, size: number, lost: number, isShown = true): void {
    const failed = lost > this.parity
    this.perBlock.add(lost)
    this.blocks.add()
    this.packetsInBlocks.add(size)
    if (failed) {
      this.failed.add()
      this.unrepaired.add(lost)
    }
    if (isShown) this.recorder?.record({ type: 'block', time, size, lost, failed })
  }

  statistics(): Statistics<BlockOutputs> {
    return {
      lossProbability: this.losses.hitProbability(),
      blockFailureProbability: share(this.failed, this.blocks),
      meanLossesPerBlock: this.perBlock.mean(),
      varianceLossesPerBlock: this.perBlock.variance(),
      blockLossPmf: this.perBlock.pmf(),
    }
  }
}

/**
 * Blocks of a fixed size. A block starts at a typical packet, so one is counted from every packet: back-to-back
 * blocks alone could always start at the same place in batches of a fixed size. The animation shows the
 * back-to-back ones.
 */
export class SlidingBlocks extends Blocks {
  private readonly recent: Uint8Array
  private packets = 0
  private lost = 0

  constructor(context: SimulationContext, size: number, parity: number) {
    super(context, size, parity)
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

  override statistics(): Statistics<FixedBlockOutputs> {
    return {
      ...super.statistics(),
      conditionalLossProbability: this.losses.repeatProbability(),
      meanLossRun: this.losses.hitRuns.mean(),
      decodedLossProbability: share(this.unrepaired, this.packetsInBlocks),
    }
  }
}

/** Simulates the flow as sent and, in a second queue that is not animated, the flow without parity. */
export function withDataOnly<P extends FixedBlocks>(
  p: P,
  context: SimulationContext,
  simulateFlow: (p: P, context: SimulationContext, hasParity: boolean) => Simulation<FixedBlockOutputs>,
): Simulation<FixedBlockOutputs> {
  const sent = simulateFlow(p, context, true)
  const dataOnly = p.parity === 0 ? undefined : simulateFlow(p, { ...context, recorder: undefined }, false)
  const { lossProbability, blockFailureProbability } = (dataOnly ?? sent).statistics
  return {
    step() {
      dataOnly?.step()
      return sent.step()
    },
    statistics: {
      ...sent.statistics,
      noFecLossProbability: lossProbability!,
      noFecBlockFailureProbability: blockFailureProbability!,
    },
    memory: Math.max(sent.memory, dataOnly?.memory ?? 0),
    effort: (sent.effort ?? 1) + (dataOnly?.effort ?? 0),
  }
}
