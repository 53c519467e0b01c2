import { integers } from '../../../core/arrays'
import type { TimeShape } from '../../../core/distributions/shapes'
import { timeDistribution, type TimeDistribution } from '../../../core/distributions/time'
import { lazy, memoise } from '../../../core/memo'
import { bisect } from '../../../core/roots'
import {
  convolvePanel,
  convolveWithAtom,
  nodesOf,
  type Kernel,
  type Panel,
} from '../../../core/volterra/panels'
import { march, solveVolterra, type VolterraEquation } from '../../../core/volterra/volterra'

/** U, Γ and R up to a threshold, and the atom at 0, all divided by e^logScale. */
interface Integrals {
  atom: number
  accepted: number
  good: number
  overflowing: number
  logScale: number
}

/** Eq. 12 in units of the mean jump, in which the gain λ/c is the load. */
export function equationOf(burst: TimeShape, load: number, end: number): VolterraEquation {
  const { survival, kinks } = timeDistribution(burst, 1)
  const firstWidth = Math.min(1, 1 / load, end)
  // Laws with a steep or slow part need the lags graded; the exponential is smooth on the scale of any panel.
  const grades =
    burst.kind === 'exponential' || burst.kind === 'deterministic' || burst.kind === 'uniform'
      ? 0
      : 2 * Math.log2(end / (1e-4 * firstWidth))
  const cuts = [...kinks, ...integers(1, Math.floor(grades)).map((k) => end * 2 ** (-k / 2))].sort(
    (a, b) => b - a,
  )
  return { kernel: { at: survival, cuts }, gain: load, end, kinks, firstWidth, widest: 4 }
}

/**
 * The level that attempts find, for every threshold at once: neither K nor B occurs in the unnormalised density u,
 * so one solve serves all. Levels are in units of the mean jump.
 */
export class Workload {
  /** The best threshold, unless not even the smallest burst leaves room. */
  readonly bestThreshold = lazy(() => this.findBest())
  protected readonly distribution: TimeDistribution
  protected readonly panels: Panel[]
  private readonly kernels: Record<'one' | 'survival' | 'good' | 'overflowing' | 'entering', Kernel>
  private readonly atEdges: Integrals[]

  constructor(
    burst: TimeShape,
    protected readonly load: number,
    protected readonly buffer: number,
    solve = solveVolterra,
  ) {
    const equation = equationOf(burst, load, buffer)
    const { survival, partialMean } = (this.distribution = timeDistribution(burst, 1))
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
    this.panels.forEach((panel, j) => this.atEdges.push(this.extend(j, panel.to)))
  }

  /** For a threshold above 0. */
  integrals(threshold: number): Integrals {
    return this.extend(
      Math.max(
        0,
        this.panels.findLastIndex(({ from }) => from < threshold),
      ),
      threshold,
    )
  }

  /** N, in the scale of the integrals. */
  normaliser({ atom, good, overflowing }: Integrals, _threshold: number): number {
    return atom + this.load * (good + overflowing)
  }

  sourceGoodput(threshold: number): number {
    const integrals = this.integrals(threshold)
    return Math.min(1, integrals.good / this.normaliser(integrals, threshold))
  }

  /** The density and the cdf, each times N and divided by e^logScale. */
  density(level: number, threshold: number, logScale: number): number {
    // A jump of the density at B is outside the buffer.
    const inside = Math.min(level, this.buffer * (1 - 2 ** -52))
    return (
      this.load *
      convolveWithAtom(this.panels, this.kernels.survival, inside, Math.min(inside, threshold), logScale)
    )
  }

  cdf(level: number, threshold: number, logScale: number): number {
    if (level > threshold)
      return (
        Math.exp(-logScale) +
        this.load * convolveWithAtom(this.panels, this.kernels.entering, level, threshold, logScale)
      )
    const below = this.integrals(level)
    return below.accepted * Math.exp(below.logScale - logScale)
  }

  /** m(x) = E min(X, x): how much of a jump fits. */
  entering(room: number): number {
    return this.distribution.partialMean(room) + room * this.distribution.survival(room)
  }

  /** The sign of dG_S/dK. The goodput itself can be flat to all 16 digits near its top. */
  protected isRising(threshold: number): boolean {
    const { atom, good, overflowing } = this.integrals(threshold)
    const room = this.buffer - threshold
    return (
      this.distribution.partialMean(room) * (atom + this.load * overflowing) >=
      room * this.distribution.survival(room) * this.load * good
    )
  }

  private findBest(): number | undefined {
    if (
      this.distribution.partialMean(this.buffer * (1 - 2 ** -52)) === 0 &&
      this.distribution.kinks.length > 0
    )
      return undefined
    const steps = 400
    const at = (step: number): number => (this.buffer * step) / steps
    const rising = integers(0, steps).map((step) => step === 0 || (step < steps && this.isRising(at(step))))
    // Hyperexponential bursts can give two local maxima, and either may win.
    const peaks = integers(1, steps)
      .filter((step) => rising[step - 1] && !rising[step])
      .map((step) => bisect((threshold) => !this.isRising(threshold), at(step - 1), at(step), 60))
    return peaks.reduce((best, peak) => (this.sourceGoodput(peak) > this.sourceGoodput(best) ? peak : best))
  }

  private extend(index: number, upTo: number): Integrals {
    const panel = this.panels[index]!
    const before = this.atEdges[index]!
    const shrink = Math.exp(before.logScale - panel.logScale)
    const add = (total: number, kernel: Kernel): number =>
      total * shrink + Math.max(0, convolvePanel(panel, kernel, this.buffer, upTo))
    return {
      atom: Math.exp(-panel.logScale),
      accepted: add(before.accepted, this.kernels.one),
      good: add(before.good, this.kernels.good),
      overflowing: add(before.overflowing, this.kernels.overflowing),
      logScale: panel.logScale,
    }
  }
}

/** Eq. 31, the paper's solution of Eq. 12, with the exponents combined so that it cannot overflow. */
function printedDensity(load: number, level: number, logScale: number): number {
  return load * (Math.exp(-level - logScale) + load * level * Math.exp((load - 1) * level - logScale))
}

/** What follows from Eq. 31. It does not solve Eq. 12, so the shortcuts that rest on that equation do not hold. */
class PrintedWorkload extends Workload {
  constructor(load: number, buffer: number) {
    super({ kind: 'exponential' }, load, buffer, (equation) =>
      march(equation, (span, logScale) =>
        nodesOf(span).map((level) => printedDensity(load, level, logScale)),
      ),
    )
  }

  override normaliser({ accepted, logScale }: Integrals, threshold: number): number {
    return accepted + this.justAbove(threshold, logScale) * this.entering(this.buffer - threshold)
  }

  override density(level: number, threshold: number, logScale: number): number {
    if (level < threshold) return printedDensity(this.load, level, logScale)
    return this.justAbove(threshold, logScale) * Math.exp(threshold - level)
  }

  override cdf(level: number, threshold: number, logScale: number): number {
    const above = this.justAbove(threshold, logScale) * this.entering(Math.max(0, level - threshold))
    return super.cdf(Math.min(level, threshold), threshold, logScale) + above
  }

  protected override isRising(threshold: number): boolean {
    const integrals = this.integrals(threshold)
    const room = this.buffer - threshold
    const drop =
      this.justAbove(threshold, integrals.logScale) / printedDensity(this.load, threshold, integrals.logScale)
    return (
      this.distribution.partialMean(room) * this.normaliser(integrals, threshold) >=
      integrals.good * (this.load * this.entering(room) + 1 - drop)
    )
  }

  /** J, the density just above the threshold. */
  private justAbove(threshold: number, logScale: number): number {
    const attempts = this.load * threshold
    return (
      this.load *
      ((2 + attempts) * Math.exp(-threshold - logScale) +
        (attempts - 1) * Math.exp(attempts - threshold - logScale))
    )
  }
}

/** Cached, so that moving the threshold alone needs no new solve. */
export const workloadOf = memoise(
  8,
  (burst: TimeShape, load: number, buffer: number, isExact: boolean): Workload =>
    isExact ? new Workload(burst, load, buffer) : new PrintedWorkload(load, buffer),
)
