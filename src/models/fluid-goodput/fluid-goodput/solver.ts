/**
 * The goodputs and throughputs of the fluid queue, from the level that attempts find (workload-solver.ts).
 *
 *   p.peakRate          h
 *   p.serviceRate       c
 *   p.arrivalRate       λ
 *   p.meanBurstLength   M = 1/μ
 *   p.buffer            B
 *   p.threshold         K
 *   normaliser          1/ρ(0)
 *   source              G_S
 *   system              G_FS under TMDF (threshold message discarding with feedback)
 *   partial             G_FS under PTMDF (partial and threshold message discarding with feedback)
 */
import { clamp } from '../../../core/arrays'
import type { TimeShape } from '../../../core/distributions/shapes'
import { lazy, memoise } from '../../../core/memo'
import { tabulate, unless, type LazyResult } from '../../../schema/lazy-result'
import type { Series } from '../../../schema/output-values'
import { iterationOutputs } from './iteration-solver'
import type { model } from './model'
import { loadOf, meanJumpOf, pointsOf, type FluidGoodput } from './params'
import { PrintedWorkload } from './printed-workload-solver'
import { Workload, type Integrals } from './workload-solver'

interface Goodputs {
  source: number
  system: number
  partial: number
}

/** Threshold 0 accepts nothing, while any other accepts at an empty buffer. */
const NOTHING_ACCEPTED: Integrals = { atom: 1, accepted: 0, good: 0, overflowing: 0, logScale: 0 }

/** Cached, so that moving the threshold alone needs no new solution. */
const workloadOf = memoise(8, (burst: TimeShape, load: number, buffer: number, isExact: boolean): Workload =>
  isExact ? new Workload(burst, load, buffer) : new PrintedWorkload(load, buffer),
)

/** The threshold is in units of the mean jump, and above 0. */
function goodputsOf(workload: Workload, threshold: number): Goodputs {
  const integrals = workload.integrals(threshold)
  const { good, accepted, overflowing } = integrals
  return {
    // Eq. 1
    source: workload.sourceGoodput(threshold, integrals),
    // Eq. 2
    system: Math.min(1, good / accepted),
    // Proposition 4, with the sending time Z of Eq. 26
    partial: good / (good + overflowing),
  }
}

export function solver(p: FluidGoodput): LazyResult<typeof model.outputs> {
  const load = loadOf(p)
  const meanJump = meanJumpOf(p)
  const workload = workloadOf(p.burst, load, p.buffer / meanJump, p.formula === 'exact')
  const acceptsNothing = p.threshold === 0
  const threshold = p.threshold / meanJump
  const integrals = acceptsNothing ? NOTHING_ACCEPTED : workload.integrals(threshold)
  const { atom, accepted, good, overflowing, logScale } = integrals
  const normaliser = acceptsNothing ? 1 : workload.normaliser(integrals, threshold)

  // Lemma 1 sets the goodputs to 0 at K = 0.
  const goodputsAt = (level: number): Goodputs =>
    level === 0 ? { source: 0, system: 0, partial: 0 } : goodputsOf(workload, level / meanJump)
  const curves = lazy(() => pointsOf(p).map(goodputsAt))
  const curve = (key: keyof Goodputs): Series => ({
    x: [...pointsOf(p)],
    y: curves().map((goodputs) => goodputs[key]),
  })
  // Ours: the good fluid of an attempt, divided by the mean time of its silence and its sending.
  const throughput = (sent: number): number =>
    (p.peakRate * p.meanBurstLength * good) / (normaliser / p.arrivalRate + p.meanBurstLength * sent)
  const density = (level: number): number =>
    Math.max(0, workload.density(level / meanJump, threshold, logScale)) / normaliser / meanJump
  const cdf = (level: number): number =>
    clamp(workload.cdf(level / meanJump, threshold, logScale) / normaliser, 0, 1)

  return {
    load: () => load,
    emptyProbability: () => atom / normaliser,
    acceptanceProbability: () => accepted / normaliser,
    sourceGoodput: () => goodputsAt(p.threshold).source,
    systemGoodput: () => goodputsAt(p.threshold).system,
    partialSystemGoodput: () => goodputsAt(p.threshold).partial,
    goodThroughput: () => throughput(accepted),
    partialGoodThroughput: () => throughput(good + overflowing),
    sourceGoodputCurve: () => curve('source'),
    systemGoodputCurve: () => curve('system'),
    partialSystemGoodputCurve: () => curve('partial'),
    workloadDensity: () => tabulate(pointsOf(p), acceptsNothing ? () => 0 : density),
    workloadCdf: () => tabulate(pointsOf(p), acceptsNothing ? () => 1 : cdf),
    ...unless(
      () =>
        workload.bestThreshold() === undefined &&
        'There is no best threshold, because even the shortest burst fills the whole buffer.',
      {
        optimalThreshold: () => workload.bestThreshold()! * meanJump,
        maxSourceGoodput: () => workload.sourceGoodput(workload.bestThreshold()!),
      },
    ),
    ...iterationOutputs(p, workload, atom / normaliser / meanJump),
  }
}
