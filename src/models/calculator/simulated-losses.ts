import type { Histogram, SeriesStatistic } from '../../core/simulation/tally'
import type { SimulationContext, Statistics } from '../../schema/simulator'
import { SlidingBlocks } from '../shared/simulated-blocks'
import type { CodeOutputs, InterleavedCode, LossRunOutputs } from './shared-description'

type Options = InterleavedCode & { horizon: number }

/** Counts the runs, lags and blocks in a flow's losses, whatever causes them. */
export class FlowLosses {
  private readonly blocks: SlidingBlocks
  private readonly uninterleaved: SlidingBlocks | undefined
  private readonly lags: Histogram
  /** The numbers of the last packets that were lost, as a ring. */
  private readonly lastLost: Float64Array
  private newest = 0
  private packets = 0

  constructor(context: SimulationContext, p: Options) {
    this.blocks = new SlidingBlocks(context, p, { horizon: p.horizon, showsBlocks: p.parity > 0 })
    if (p.interleave > 1)
      this.uninterleaved = new SlidingBlocks({ ...context, recorder: undefined }, { ...p, interleave: 1 })
    this.lags = context.tally.counts(1, p.horizon)
    this.lastLost = new Float64Array(p.horizon + 1).fill(-Infinity)
  }

  packet(time: number, isLost: boolean): void {
    this.blocks.packet(time, isLost)
    this.uninterleaved?.packet(time, isLost)
    this.packets++
    if (isLost) this.countLags()
  }

  runStatistics(): Statistics<LossRunOutputs> {
    const { lossProbability, conditionalLossProbability, meanLossRun } = this.blocks.statistics()
    return {
      lossProbability,
      conditionalLossProbability,
      meanLossRun,
      lossRunPmf: this.blocks.losses.hitRuns.pmf(),
      lossAfterLag: this.lossAfterLag(),
    }
  }

  codeStatistics(): Statistics<CodeOutputs> {
    const { blockFailureProbability, blockLossPmf, decodedLossProbability } = this.blocks.statistics()
    return {
      blockFailureProbability,
      blockLossPmf,
      decodedLossProbability,
      uninterleavedLossProbability: (this.uninterleaved ?? this.blocks).statistics().decodedLossProbability,
    }
  }

  /** Counts each earlier loss within the horizon. The ring is one longer than that, so its oldest entry ends the search. */
  private countLags(): void {
    const { lastLost, packets } = this
    const horizon = lastLost.length - 1
    for (let i = this.newest; packets - lastLost[i]! <= horizon; i = i === 0 ? horizon : i - 1)
      this.lags.add(packets - lastLost[i]!)
    this.newest = this.newest === horizon ? 0 : this.newest + 1
    lastLost[this.newest] = packets
  }

  /** In a stationary flow a loss is as likely k packets before a lost one as k packets after it. */
  private lossAfterLag(): SeriesStatistic {
    const { hits } = this.blocks.losses
    const { x, points } = this.lags.pmf()
    return {
      x,
      points: points.map(({ events }) => ({
        value: (t) => events(t) / hits.of(t),
        events,
        domain: 'probability',
      })),
    }
  }
}

/** The packets from the first of a block to its last, or across the horizon: how long one loss stays in the counts. */
export const countingMemory = (p: Options): number => Math.max((p.blockSize - 1) * p.interleave, p.horizon)

/** What counting the lags adds to the effort of a packet, if about this share of the packets is lost. */
export const countingEffort = (p: Options, loss: number): number => (p.horizon * loss * loss) / 20
