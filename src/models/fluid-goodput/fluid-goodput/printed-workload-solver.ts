/**
 * What follows from the paper's own solution of Eq. 12 for exponential bursts. That solution is wrong (erratum E1),
 * so the short formulas of `Workload` that rest on Eq. 12 are replaced. Names and units are as there, and:
 *
 *   printedDensity     ρ(v)/ρ(0) for v < K
 *   densityJustAbove   ρ(K⁺)/ρ(0)
 *   accepted           A₃
 *   normaliser         A₁A₃ + A₂
 */
import { nodesOf } from '../../../core/volterra/panels'
import { march } from '../../../core/volterra/volterra'
import { Workload, type Integrals } from './workload-solver'

/** Eq. 31, with the exponents combined so that it cannot overflow. */
function printedDensity(load: number, level: number, logScale: number): number {
  return load * (Math.exp(-level - logScale) + load * level * Math.exp((load - 1) * level - logScale))
}

export class PrintedWorkload extends Workload {
  constructor(load: number, buffer: number) {
    super({ kind: 'exponential' }, load, buffer, (equation) =>
      march(equation, (span, logScale) =>
        nodesOf(span).map((level) => printedDensity(load, level, logScale)),
      ),
    )
  }

  /** Eq. 33: the probabilities below and above the threshold sum to 1. */
  override normaliser({ accepted, logScale }: Integrals, threshold: number): number {
    return accepted + this.densityJustAbove(threshold, logScale) * this.entering(this.buffer - threshold)
  }

  override density(level: number, threshold: number, logScale: number): number {
    if (level < threshold) return printedDensity(this.load, level, logScale)
    // Eq. 32, which simplifies to an exponential decay.
    return this.densityJustAbove(threshold, logScale) * Math.exp(threshold - level)
  }

  override cdf(level: number, threshold: number, logScale: number): number {
    const above = this.densityJustAbove(threshold, logScale) * this.entering(Math.max(0, level - threshold))
    return super.cdf(Math.min(level, threshold), threshold, logScale) + above
  }

  /** Ours: the sign of the derivative of Eq. 23 with respect to K. */
  protected override isRising(threshold: number): boolean {
    const integrals = this.integrals(threshold)
    const { good, logScale } = integrals
    const room = this.buffer - threshold
    const densityRatio =
      this.densityJustAbove(threshold, logScale) / printedDensity(this.load, threshold, logScale)
    return (
      this.jump.partialMean(room) * this.normaliser(integrals, threshold) >=
      good * (this.load * this.entering(room) + 1 - densityRatio)
    )
  }

  protected override possibleMinima(grid: number[]): number[] {
    return grid.slice(1, -1)
  }

  /** Eq. 32 at v = K. */
  private densityJustAbove(threshold: number, logScale: number): number {
    // λK/c
    const attempts = this.load * threshold
    return (
      this.load *
      ((2 + attempts) * Math.exp(-threshold - logScale) +
        (attempts - 1) * Math.exp(attempts - threshold - logScale))
    )
  }
}
