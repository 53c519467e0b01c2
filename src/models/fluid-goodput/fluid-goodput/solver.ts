import { clamp, integers, runningSums } from '../../../core/arrays'
import { poisson } from '../../../core/distributions/count'
import { lazy } from '../../../core/memo'
import { neumannSeries } from '../../../core/volterra/volterra'
import { seriesFrom, tabulate, unless, type LazyResult } from '../../../schema/lazy-result'
import { loadOf, meanJumpOf, pointsOf, type FluidGoodput } from './params'
import { equationOf, workloadOf, type Workload } from './workload-solver'

/** Lemma 3: the iterates and their errors. `perFluid` turns an unnormalised density into a true one. */
function iterationOutputs(p: FluidGoodput, workload: Workload, perFluid: number): LazyResult {
  const load = loadOf(p)
  const jump = meanJumpOf(p)
  const threshold = p.threshold / jump
  const series = lazy(() => neumannSeries(equationOf(p.burst, load, threshold), p.iterations))
  const terms = lazy(() => poisson(load * threshold))
  const factor = (): number =>
    perFluid * Math.exp(load * threshold) * load ** 2 * workload.entering(threshold)
  const steps = integers(0, p.iterations)
  return {
    iterateDensity: () =>
      tabulate(
        pointsOf(p).filter((level) => level <= p.threshold),
        (level) => perFluid * series().iterate(level / jump),
      ),
    iterationError: () =>
      seriesFrom(
        0,
        series().errors.map((error) => perFluid * error),
      ),
    truncationBound: () => tabulate(steps, (j) => factor() * terms().atLeast(j)),
    printedTruncationBound: () =>
      seriesFrom(0, runningSums(steps.map((j) => factor() * terms().exactly(j - 1)))),
  }
}

export function solver(p: FluidGoodput): LazyResult {
  const load = loadOf(p)
  const jump = meanJumpOf(p)
  const workload = workloadOf(p.burst, load, p.buffer / jump, p.formula === 'exact')

  /** Eqs. 1 and 2 and Proposition 4. Threshold 0 accepts nothing, while any other accepts at an empty buffer. */
  function goodputs(threshold: number): { source: number; system: number; partial: number } {
    if (threshold === 0) return { source: 0, system: 0, partial: 0 }
    const integrals = workload.integrals(threshold / jump)
    const { good, accepted, overflowing } = integrals
    return {
      source: Math.min(1, good / workload.normaliser(integrals, threshold / jump)),
      system: Math.min(1, good / accepted),
      partial: good / (good + overflowing),
    }
  }

  const isClosed = p.threshold === 0
  const threshold = p.threshold / jump
  const here = isClosed
    ? { atom: 1, accepted: 0, good: 0, overflowing: 0, logScale: 0 }
    : workload.integrals(threshold)
  const total = isClosed ? 1 : workload.normaliser(here, threshold)
  const throughput = (sending: number): number =>
    (p.peakRate * p.meanBurstLength * here.good) / (total / p.arrivalRate + p.meanBurstLength * sending)
  const curves = lazy(() => pointsOf(p).map(goodputs))
  const curve = (key: 'source' | 'system' | 'partial') => () => ({
    x: [...pointsOf(p)],
    y: curves().map((point) => point[key]),
  })
  const hasIteration =
    p.formula === 'exact' && load * threshold > 1e-100 && load * threshold <= 200 * (1 + 1e-14)

  return {
    load: () => load,
    emptyProbability: () => here.atom / total,
    acceptanceProbability: () => here.accepted / total,
    sourceGoodput: () => goodputs(p.threshold).source,
    systemGoodput: () => goodputs(p.threshold).system,
    partialSystemGoodput: () => goodputs(p.threshold).partial,
    goodThroughput: () => throughput(here.accepted),
    partialGoodThroughput: () => throughput(here.good + here.overflowing),
    sourceGoodputCurve: curve('source'),
    systemGoodputCurve: curve('system'),
    partialSystemGoodputCurve: curve('partial'),
    workloadDensity: () =>
      tabulate(pointsOf(p), (level) =>
        isClosed ? 0 : Math.max(0, workload.density(level / jump, threshold, here.logScale)) / total / jump,
      ),
    workloadCdf: () =>
      tabulate(pointsOf(p), (level) =>
        isClosed ? 1 : clamp(workload.cdf(level / jump, threshold, here.logScale) / total, 0, 1),
      ),
    ...unless(
      () =>
        workload.bestThreshold() === undefined && 'The buffer is no larger than the smallest burst needs.',
      {
        optimalThreshold: () => workload.bestThreshold()! * jump,
        maxSourceGoodput: () => workload.sourceGoodput(workload.bestThreshold()!),
      },
    ),
    ...unless(
      () =>
        !hasIteration &&
        'The iteration is shown for the exact formula, with threshold × attempt rate / drain rate above 0 and at most 200.',
      iterationOutputs(p, workload, here.atom / total / jump),
    ),
  }
}
