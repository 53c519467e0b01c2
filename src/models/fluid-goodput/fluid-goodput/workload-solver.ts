/**
 * The distribution of the level that attempts find, and the best threshold, from the Volterra equation of Dube and
 * Altman. Levels are in units of the mean jump (h − c)/μ, in which λ/c is the load.
 *
 *   load          λ(h − c)/(cμ)
 *   buffer        B
 *   threshold     K
 *   level         v
 *   survival(x)   F̄₁(x/(h − c)), the probability that a burst would raise the level by more than x
 *   panels        u(v) = ρ(v)/ρ(0), the density before it is normalised
 *   normaliser    1/ρ(0)
 *   accepted      F(K)/ρ(0)
 *   good          G_S/ρ(0)
 *   overflowing   (μ E[Z] − G_S)/ρ(0), the part of overflowing bursts that enters the buffer
 *
 * Neither K nor B occurs in u, so one solution serves every threshold.
 */
import { integers } from '../../../core/arrays'
import type { TimeShape } from '../../../core/distributions/shapes'
import { timeDistribution, type TimeDistribution } from '../../../core/distributions/time'
import { lazy } from '../../../core/memo'
import { bisect } from '../../../core/roots'
import { convolvePanel, convolveWithAtom, type Kernel, type Panel } from '../../../core/volterra/panels'
import { solveVolterra, type VolterraEquation } from '../../../core/volterra/volterra'

/** The atom at 0, and three integrals of u up to a threshold that include it. All are divided by e^logScale. */
export interface Integrals {
  atom: number
  accepted: number
  good: number
  overflowing: number
  logScale: number
}

/** The number of thresholds at which the search for the best one starts. */
const SCAN_STEPS = 400

const justBelow = (level: number): number => level * (1 - 2 ** -52)

/** Eq. 12, for levels up to `end`. */
export function equationOf(burst: TimeShape, load: number, end: number): VolterraEquation {
  const { survival, kinks } = timeDistribution(burst, 1)
  const firstWidth = Math.min(1, 1 / load, end)
  // Other distributions have a steep or a slow part, so their quadrature is also cut at lags in the ratio √2.
  const needsOnlyKinks =
    burst.kind === 'exponential' || burst.kind === 'deterministic' || burst.kind === 'uniform'
  const extraCutCount = needsOnlyKinks ? 0 : Math.floor(2 * Math.log2(end / (1e-4 * firstWidth)))
  const extraCuts = integers(1, extraCutCount).map((k) => end * 2 ** (-k / 2))
  const cuts = [...kinks, ...extraCuts].sort((a, b) => b - a)
  return { kernel: { at: survival, cuts }, gain: load, end, kinks, firstWidth, widest: 4 }
}

export class Workload {
  /** Undefined if the buffer is no larger than the smallest jump. */
  readonly bestThreshold = lazy(() => this.findBestThreshold())
  protected readonly jump: TimeDistribution
  private readonly panels: Panel[]
  private readonly kernels: Record<'one' | 'survival' | 'good' | 'overflowing' | 'entering', Kernel>
  /** Entry j holds the integrals up to the start of panel j. */
  private readonly atEdges: Integrals[]

  constructor(
    burst: TimeShape,
    protected readonly load: number,
    protected readonly buffer: number,
    solve = solveVolterra,
  ) {
    this.jump = timeDistribution(burst, 1)
    const { survival, partialMean } = this.jump
    const equation = equationOf(burst, load, buffer)
    const { cuts } = equation.kernel
    this.panels = solve(equation)
    this.kernels = {
      one: { at: () => 1, cuts: [] },
      survival: equation.kernel,
      good: { at: partialMean, cuts },
      overflowing: { at: (room) => room * survival(room), cuts },
      entering: { at: (room) => this.entering(room), cuts },
    }
    this.atEdges = [
      {
        atom: 1,
        accepted: 1,
        good: partialMean(buffer),
        overflowing: buffer * survival(buffer),
        logScale: 0,
      },
    ]
    this.panels.forEach((panel, j) => this.atEdges.push(this.integralsInPanel(j, panel.to)))
  }

  /** For a threshold above 0. */
  integrals(threshold: number): Integrals {
    const index = this.panels.findLastIndex(({ from }) => from < threshold)
    return this.integralsInPanel(Math.max(0, index), threshold)
  }

  /** Ours, in place of Eq. 18, which has a stray factor: what enters the buffer must equal what drains from it. */
  normaliser({ atom, good, overflowing }: Integrals, _threshold: number): number {
    return atom + this.load * (good + overflowing)
  }

  /** Eq. 1. */
  sourceGoodput(threshold: number, integrals = this.integrals(threshold)): number {
    return Math.min(1, integrals.good / this.normaliser(integrals, threshold))
  }

  /** Eq. 12 below the threshold, and the first form of Eq. 11 above it. Not normalised; divided by e^logScale. */
  density(level: number, threshold: number, logScale: number): number {
    // A jump of the density at B is outside the buffer.
    const inside = Math.min(level, justBelow(this.buffer))
    const upTo = Math.min(inside, threshold)
    return this.load * convolveWithAtom(this.panels, this.kernels.survival, inside, upTo, logScale)
  }

  /** The atom plus the integral of `density`, in the same scale. */
  cdf(level: number, threshold: number, logScale: number): number {
    if (level > threshold)
      return (
        Math.exp(-logScale) +
        this.load * convolveWithAtom(this.panels, this.kernels.entering, level, threshold, logScale)
      )
    const below = this.integrals(level)
    return below.accepted * Math.exp(below.logScale - logScale)
  }

  /** E[min(jump, room)]: how much of a jump fits. */
  entering(room: number): number {
    return this.jump.partialMean(room) + room * this.jump.survival(room)
  }

  /** The sign of dG_S/dK (Remark 4; the formula is ours). G_S itself can be flat to all 16 digits near its top. */
  protected isRising(threshold: number): boolean {
    const { atom, good, overflowing } = this.integrals(threshold)
    const room = this.buffer - threshold
    return (
      this.jump.partialMean(room) * (atom + this.load * overflowing) >=
      room * this.jump.survival(room) * this.load * good
    )
  }

  private findBestThreshold(): number | undefined {
    const hasSmallestJump = this.jump.kinks.length > 0
    if (hasSmallestJump && this.jump.partialMean(justBelow(this.buffer)) === 0) return undefined
    const at = (step: number): number => (this.buffer * step) / SCAN_STEPS
    const rising = integers(0, SCAN_STEPS).map(
      (step) => step === 0 || (step < SCAN_STEPS && this.isRising(at(step))),
    )
    // Hyperexponential bursts can give two local maxima, and either may be the higher.
    const peaks = integers(1, SCAN_STEPS)
      .filter((step) => rising[step - 1] && !rising[step])
      .map((step) => bisect((threshold) => !this.isRising(threshold), at(step - 1), at(step), 60))
    return peaks.reduce((best, peak) => (this.sourceGoodput(peak) > this.sourceGoodput(best) ? peak : best))
  }

  /** The integrals up to a level inside this panel, in the panel's scale. */
  private integralsInPanel(index: number, upTo: number): Integrals {
    const panel = this.panels[index]!
    const before = this.atEdges[index]!
    const rescaling = Math.exp(before.logScale - panel.logScale)
    const add = (total: number, kernel: Kernel): number =>
      total * rescaling + Math.max(0, convolvePanel(panel, kernel, this.buffer, upTo))
    return {
      atom: Math.exp(-panel.logScale),
      accepted: add(before.accepted, this.kernels.one),
      good: add(before.good, this.kernels.good),
      overflowing: add(before.overflowing, this.kernels.overflowing),
      logScale: panel.logScale,
    }
  }
}
