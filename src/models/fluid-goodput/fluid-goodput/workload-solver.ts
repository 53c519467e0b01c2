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
import { integers, linearGrid } from '../../../core/arrays'
import type { TimeShape } from '../../../core/distributions/shapes'
import { timeDistribution, type TimeDistribution } from '../../../core/distributions/time'
import { lazy } from '../../../core/memo'
import { bisect } from '../../../core/roots'
import {
  convolveWithAtom,
  forEachPoint,
  interpolate,
  type Kernel,
  type Panel,
} from '../../../core/volterra/panels'
import { solveVolterra } from '../../../core/volterra/volterra'
import { cutsOf, equationOf } from './equation-solver'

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

export class Workload {
  /** Undefined if the buffer is no larger than the smallest jump. */
  readonly bestThreshold = lazy(() => this.findBestThreshold())
  protected readonly jump: TimeDistribution
  private readonly panels: Panel[]
  private readonly kernels: Record<'survival' | 'entering', Kernel>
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
    this.panels = solve(equation)
    this.kernels = {
      survival: equation.blocks.kernel,
      entering: { at: (room) => this.entering(room), cutBelow: cutsOf(burst, buffer / 16) },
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
    this.panels.slice(0, -1).forEach((panel, j) => this.atEdges.push(this.integralsInPanel(j, panel.to)))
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

  /**
   * The inner points of a grid near which G_S could turn from falling to rising. By `isRising`, it rises while the
   * ratio below is above a rising function of G_S itself, so it can start to rise only where that ratio grows.
   */
  protected possibleMinima(grid: number[]): number[] {
    const ratios = grid.map((threshold) => {
      const room = this.buffer - threshold
      return this.jump.partialMean(room) / (room * this.jump.survival(room))
    })
    return grid.slice(1, -1).filter((_, i) => ratios[i + 1]! > ratios[i]! || ratios[i + 2]! > ratios[i + 1]!)
  }

  private findBestThreshold(): number | undefined {
    const hasSmallestJump = this.jump.kinks.length > 0
    if (hasSmallestJump && this.jump.partialMean(justBelow(this.buffer)) === 0) return undefined
    const grid = linearGrid(0, this.buffer, SCAN_STEPS + 1)
    const scanned = [0, ...this.possibleMinima(grid), this.buffer]
    const rising = scanned.map(
      (threshold) => threshold === 0 || (threshold < this.buffer && this.isRising(threshold)),
    )
    // Hyperexponential bursts can give two local maxima, and either may be the higher.
    const peaks = integers(1, scanned.length - 1)
      .filter((i) => rising[i - 1] && !rising[i])
      .map((i) => bisect((threshold) => !this.isRising(threshold), scanned[i - 1]!, scanned[i]!, 70))
    return peaks.reduce((best, peak) => (this.sourceGoodput(peak) > this.sourceGoodput(best) ? peak : best))
  }

  /** The integrals up to a level inside this panel, in the panel's scale. */
  private integralsInPanel(index: number, upTo: number): Integrals {
    const panel = this.panels[index]!
    const before = this.atEdges[index]!
    const rescaling = Math.exp(before.logScale - panel.logScale)
    const { survival, partialMean } = this.jump
    const within = { accepted: 0, good: 0, overflowing: 0 }
    forEachPoint(panel, this.kernels.entering.cutBelow, this.buffer, upTo, (room, t, weight) => {
      const mass = weight * interpolate(panel.values, t)
      within.accepted += mass
      within.good += mass * partialMean(room)
      within.overflowing += mass * room * survival(room)
    })
    return {
      atom: Math.exp(-panel.logScale),
      accepted: before.accepted * rescaling + Math.max(0, within.accepted),
      good: before.good * rescaling + Math.max(0, within.good),
      overflowing: before.overflowing * rescaling + Math.max(0, within.overflowing),
      logScale: panel.logScale,
    }
  }
}
