import { Matrix, solve } from 'ml-matrix'
import { dot, integers, scaled } from '../arrays'
import {
  convolutionWeights,
  convolveWithAtom,
  NODES,
  nodesOf,
  roughness,
  type Kernel,
  type Panel,
  type Span,
} from './panels'

/** u(v) = gain · (kernel(v) + ∫₀ᵛ kernel(v − z) u(z) dz) on [0, end]. */
export interface VolterraEquation {
  kernel: Kernel
  gain: number
  end: number
  /** Where the kernel is not smooth. */
  kinks: readonly number[]
  /** The width of the first panel, and of the widest. */
  firstWidth: number
  widest: number
}

/** u is not smooth at sums of kinks; past four of them the break is too mild to matter. */
function forcedEdges({ kinks, end }: VolterraEquation): number[] {
  const sums = integers(1, 4).reduce(
    (found) => [0, ...found.flatMap((total) => kinks.map((kink) => total + kink))],
    [0],
  )
  const edges = sums.filter((edge) => edge < end * (1 - 1e-12)).sort((a, b) => a - b)
  return [...edges.filter((edge, i) => i > 0 && edge - edges[i - 1]! > 1e-12 * end), end]
}

/**
 * Covers [0, end] with panels, halving each until it is smooth to 1e-9 and doubling the next where it is smooth to
 * 1e-12. `fill` gives the function at a span's nodes, divided by e^logScale.
 */
export function march(
  equation: VolterraEquation,
  fill: (span: Span, logScale: number, before: Panel[]) => Float64Array,
): Panel[] {
  const { gain, firstWidth, widest } = equation
  const panels: Panel[] = []
  let from = 0
  let width = firstWidth
  let logScale = 0
  for (const edge of forcedEdges(equation)) {
    while (from < edge) {
      const to = from + width * 1.001 >= edge ? edge : from + width
      const values = fill({ from, to }, logScale, panels)
      const largest = Math.max(...values.map(Math.abs))
      const error = roughness(values) / (largest + 1e-40 * gain)
      if (error > 1e-9 && to - from > 1e-6 * firstWidth) {
        width = (to - from) / 2
        continue
      }
      const growth = Math.max(1, largest / gain)
      logScale += Math.log(growth)
      panels.push({ from, to, values: scaled(values, 1 / growth), logScale })
      if (error < 1e-12) width = Math.min(2 * width, widest)
      from = to
    }
  }
  return panels
}

/** The direct solution, by adaptive Gauss collocation: one 12 × 12 system per panel. O(panels²). */
export function solveVolterra(equation: VolterraEquation): Panel[] {
  const { kernel, gain } = equation
  return march(equation, (span, logScale, before) => {
    const nodes = Array.from(nodesOf(span))
    const known = nodes.map((v) => gain * convolveWithAtom(before, kernel, v, span.from, logScale, 50))
    const within = nodes.map((v) => convolutionWeights(span, kernel, v, v, new Float64Array(NODES)))
    const system = Matrix.eye(NODES).sub(new Matrix(within).mul(gain))
    return Float64Array.from(solve(system, Matrix.columnVector(known)).getColumn(0))
  })
}

export interface NeumannSeries {
  /** u_n(v), where u₀ = gain · kernel and each iterate puts the one before into the integral. */
  iterate(v: number): number
  /** u(end) − u_j(end), for j = 0..n. */
  errors: number[]
}

/**
 * The first n steps of the Neumann iteration, with their true errors u − u_j = A^(j+1) u, which need no
 * subtraction. It is for display: under load it takes more than gain · end steps. u must fit in a double.
 */
export function neumannSeries(equation: VolterraEquation, steps: number): NeumannSeries {
  const { kernel, gain, end } = equation
  // Step j adds a term like v^j, which wider panels could not follow.
  const widest = Math.min(equation.widest, end / Math.max(2, steps / 2))
  const panels = solveVolterra({ ...equation, widest, firstWidth: Math.min(equation.firstWidth, widest) })
  const nodes = panels.flatMap((panel) => Array.from(nodesOf(panel)))
  const rowAt = (v: number): Float64Array => {
    const below = panels.filter(({ from }) => from < v)
    const row = new Float64Array(below.length * NODES)
    below.forEach((panel, j) =>
      convolutionWeights(panel, kernel, v, v, row.subarray(j * NODES, (j + 1) * NODES)),
    )
    return scaled(row, gain)
  }
  const rows = nodes.map(rowAt)
  const lastRow = rowAt(end)

  let remainder = panels.flatMap(({ values, logScale }) => Array.from(scaled(values, Math.exp(logScale))))
  let previous = nodes.map(() => 0)
  const first = nodes.map((v) => gain * kernel.at(v))
  const errors = [dot(lastRow, remainder)]
  for (let step = 1; step <= steps; step++) {
    previous = rows.map((row, i) => first[i]! + dot(row, previous))
    remainder = rows.map((row) => dot(row, remainder))
    errors.push(dot(lastRow, remainder))
  }
  return {
    iterate: (v) => Math.max(0, gain * kernel.at(v) + dot(rowAt(v), previous)),
    errors: errors.map((error) => Math.max(0, error)),
  }
}
