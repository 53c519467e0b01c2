import { inverse, Matrix } from 'ml-matrix'
import { integers, scaled } from '../arrays'
import { timesColumn } from '../linalg/matrix'
import { NEGLIGIBLE_SHARE } from '../underflow'
import { addBlockProduct, type KernelBlocks } from './blocks'
import { merged, NODES, nodesOf, roughness, type Panel, type Span } from './panels'

/** u(v) = gain · (kernel(v) + ∫₀ᵛ kernel(v − z) u(z) dz) on [0, end], for a kernel that never rises. */
export interface VolterraEquation {
  blocks: KernelBlocks
  gain: number
  end: number
  /** Where the kernel is not smooth. */
  kinks: readonly number[]
  /** The greatest width of the first panel, and of any panel. */
  firstWidth: number
  widest: number
}

/** u is not smooth at sums of kinks; past four of them the break is too mild to matter. */
function forcedEdges({ kinks, end }: VolterraEquation): number[] {
  const sums = integers(1, 4).reduce(
    (found) => [0, ...found.flatMap((total) => kinks.map((kink) => total + kink))],
    [0],
  )
  return sums.sort((a, b) => a - b).filter((edge, i) => i > 0 && edge - sums[i - 1]! > 1e-12 * end)
}

/**
 * Covers [0, end] with panels, halving each until it is smooth to 1e-9 and doubling the next where it is smooth to
 * 1e-12. `fill` gives the function at a span's nodes, divided by e^logScale.
 *
 * So that the same blocks recur, a panel starts a whole number of its widths after the last forced edge, and the last
 * panel may go past the end.
 */
export function march(
  equation: VolterraEquation,
  fill: (span: Span, logScale: number, before: Panel[]) => Float64Array,
): Panel[] {
  const { gain, end, firstWidth, widest } = equation
  const panels: Panel[] = []
  let from = 0
  let width = widest / 2 ** Math.max(0, Math.ceil(Math.log2(widest / firstWidth)))
  let logScale = 0
  let massBound = 0
  for (const edge of [...forcedEdges(equation), Infinity]) {
    const start = from
    for (let covered = 0; from < Math.min(edge, end);) {
      const to = from + width * 1.001 >= edge ? edge : start + (covered + width)
      const values = fill({ from, to }, logScale, panels)
      const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0)
      const error = roughness(values) / (largest + 1e-40 * gain)
      if (error > 1e-9 && to - from > 1e-6 * firstWidth) {
        while (width > 0.75 * (to - from)) width /= 2
        continue
      }
      const growth = Math.max(1, largest / gain)
      logScale += Math.log(growth)
      massBound = (massBound + largest * (to - from)) / growth
      panels.push({ from, to, values: scaled(values, 1 / growth), logScale, massBound })
      covered += width
      if (error < 1e-12 && covered % (2 * width) === 0) width = Math.min(2 * width, widest)
      from = to
    }
  }
  return panels
}

/** The direct solution, by adaptive Gauss collocation: one 12 × 12 system for each width of panel. O(panels²). */
export function solveVolterra(equation: VolterraEquation): Panel[] {
  const { blocks, gain, kinks, firstWidth } = equation
  const lastKink = Math.max(0, ...kinks)
  const inverses = new Map<Float64Array, Float64Array>()

  /** gain · (I − gain · within)⁻¹ */
  function inverseOf(within: Float64Array): Float64Array {
    if (!inverses.has(within)) {
      const system = Matrix.eye(NODES, NODES, 1 / gain).sub(Matrix.from1DArray(NODES, NODES, within))
      inverses.set(within, Float64Array.from(inverse(system).to1DArray()))
    }
    return inverses.get(within)!
  }

  // The panels near 0 can be many and narrow. Seen from far away they act as one, which `start` holds.
  let start: { panel: Panel; last: number } | undefined
  return march(equation, (span, logScale, before) => {
    const farBelow = Math.min(firstWidth, (span.from - lastKink) / 4)
    for (let j = (start?.last ?? -1) + 1; j < before.length && before[j]!.to <= farBelow; j++)
      start = { panel: start ? merged(start.panel, before[j]!) : before[j]!, last: j }

    const atom = Math.exp(-logScale)
    const known = nodesOf(span).map((v) => atom * blocks.kernel.at(v))
    for (let j = before.length - 1; j >= (start?.last ?? 0); j--) {
      const panel = j === start?.last ? start.panel : before[j]!
      const { weights, kernelBefore } = blocks.between(panel, span)
      const scale = Math.exp(panel.logScale - logScale)
      addBlockProduct(known, weights, panel.values, scale)
      // The last node has the longest lags, and so the smallest sum.
      if (kernelBefore * scale * panel.massBound <= NEGLIGIBLE_SHARE * Math.abs(known[NODES - 1]!)) break
    }
    return timesColumn(inverseOf(blocks.between(span, span).weights), known)
  })
}
