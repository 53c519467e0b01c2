/**
 * The outputs that `queue` and `channel` take from their loss process.
 *
 *   here        symbol
 *   loss        p and 1 − p
 *   blockSize   n
 *   parity      r
 *   interleave  D
 */
import { unitVector } from '../../core/arrays'
import { geometricPmf, independentBlockLossPmf } from '../../core/markov/independent-losses'
import * as losses from '../../core/markov/loss-process'
import type { LossProcess, ProbabilityPair, Unrepaired } from '../../core/markov/loss-process'
import { interleaved, interleavedWork, type ProcessSize } from '../../core/markov/matrix-process'
import { lazy } from '../../core/memo'
import { SMALLEST_CONDITION } from '../../core/underflow'
import { seriesFrom, unless, type LazyResult } from '../../schema/lazy-result'
import {
  blockSpanOf,
  type CodeOutputs,
  type InterleavedCode,
  type LossRunOutputs,
} from './shared-description'

/** The losses of a flow. `run` is the most losses in a row for which the process must be accurate. */
export interface FlowLosses {
  loss(): ProbabilityPair
  process(run: number): LossProcess
  size(run: number): ProcessSize
  /** Why an output is not computed if it takes this much work and keeps so many distributions of the states. */
  refusal(run: number, work: number, distributions: number, remedy?: string): string | false
}

const NO_LOSS = 'No packet is lost, or the loss probability is too small to compute.'
const NO_DELIVERY = 'Every packet is lost, so a run of losses never ends.'

export function lossRunOutputsOf(flow: FlowLosses, horizon: number): LazyResult<LossRunOutputs> {
  const { loss, process } = flow
  const noLoss = (): string | false => loss().probability < SMALLEST_CONDITION && NO_LOSS
  const noRuns = (): string | false => noLoss() || (loss().complement < SMALLEST_CONDITION && NO_DELIVERY)
  const tooCostly = (run: number, steps: number): string | false =>
    flow.refusal(run, steps * flow.size(run).stepWork, 3, steps > 1 ? 'Lower the horizon' : undefined)
  const next = lazy(() => losses.lossAfterLoss(process(2)))
  return {
    lossProbability: () => loss().probability,
    ...unless(() => noLoss() || tooCostly(2, 1), { conditionalLossProbability: () => next().probability }),
    ...unless(() => noRuns() || tooCostly(2, 1), { meanLossRun: () => 1 / next().complement }),
    ...unless(() => noRuns() || tooCostly(horizon + 1, horizon + 1), {
      lossRunPmf: () => seriesFrom(1, losses.lossRunPmf(process(horizon + 1), horizon)),
    }),
    ...unless(() => noLoss() || tooCostly(2, horizon), {
      lossAfterLag: () => seriesFrom(1, losses.lossAfterLag(process(2), horizon)),
    }),
    ...unless(noRuns, {
      independentMeanLossRun: () => 1 / loss().complement,
      independentLossRunPmf: () => seriesFrom(1, geometricPmf(loss(), horizon)),
    }),
  }
}

export function codeOutputsOf(
  flow: FlowLosses,
  code: InterleavedCode,
  dataRate: number,
): LazyResult<CodeOutputs> {
  const { blockSize: n, parity, interleave } = code
  const isLossless = (): boolean => flow.loss().probability === 0

  /** A result of the interleaved process, with the reason if it is too costly. Without losses it is `lossless`. */
  function ofBlocks<T>(
    depth: number,
    { run, steps }: { run: number; steps: number },
    compute: (process: LossProcess) => T,
    lossless: T,
  ): { refusal: () => string | false; value: () => T } {
    const remedy = `Lower the block size${depth > 1 ? ' or the interleaving depth' : ''}`
    return {
      refusal: () =>
        !isLossless() && flow.refusal(run, interleavedWork(flow.size(run), depth, steps), run + 3, remedy),
      value: lazy(() =>
        isLossless() ? lossless : compute(interleaved(flow.process(run), flow.size(run), depth, steps)),
      ),
    }
  }
  const leftAt = (depth: number): ReturnType<typeof ofBlocks<Unrepaired>> =>
    ofBlocks(
      depth,
      { run: Math.max(2, parity + 1), steps: losses.stepsForUnrepaired(n, parity) },
      (process) => losses.unrepaired(process, n, parity),
      { blocks: 0, packets: 0 },
    )
  const left = leftAt(interleave)
  const uninterleaved = interleave === 1 ? left : leftAt(1)
  const pmf = ofBlocks(
    interleave,
    { run: Math.max(2, n), steps: losses.stepsForBlockLossPmf(n) },
    (process) => losses.blockLossPmf(process, n),
    unitVector(n + 1, 0),
  )
  const independent = lazy(() => independentBlockLossPmf(flow.loss(), n))

  return {
    blockSpan: () => blockSpanOf(dataRate, code),
    ...unless(pmf.refusal, { blockLossPmf: () => seriesFrom(0, pmf.value()) }),
    ...unless(left.refusal, { blockFailureProbability: () => left.value().blocks }),
    // With no parity every loss remains.
    ...unless(() => parity > 0 && left.refusal(), {
      decodedLossProbability: () => (parity > 0 ? left.value().packets : flow.loss().probability),
    }),
    ...unless(() => parity > 0 && uninterleaved.refusal(), {
      uninterleavedLossProbability: () =>
        parity > 0 ? uninterleaved.value().packets : flow.loss().probability,
    }),
    independentBlockLossPmf: () => seriesFrom(0, independent()),
    independentBlockFailureProbability: () => losses.unrepairedOf(independent(), parity).blocks,
    independentDecodedLossProbability: () => losses.unrepairedOf(independent(), parity).packets,
  }
}
