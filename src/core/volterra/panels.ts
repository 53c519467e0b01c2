import { dot } from '../arrays'
import { gaussLegendre, legendre } from './quadrature'

/** A function on [from, to], as the polynomial through its values at 12 Gauss-Legendre nodes. */
export interface Panel {
  from: number
  to: number
  /** The function is `values` times e^logScale, since it may outgrow doubles. */
  values: Float64Array
  logScale: number
}

export type Span = Pick<Panel, 'from' | 'to'>

export const NODES = 12
const { nodes, weights } = gaussLegendre(NODES)
const BARYCENTRIC = nodes.map((node, i) => (i % 2 ? -1 : 1) * Math.sqrt(node * (1 - node) * weights[i]!))
/** Each row takes node values to one of the two highest Legendre coefficients. */
const HIGHEST = [NODES - 2, NODES - 1].map((degree) =>
  nodes.map((node, i) => (2 * degree + 1) * weights[i]! * legendre(degree, 2 * node - 1)[degree]!),
)

export function nodesOf({ from, to }: Span): Float64Array {
  return nodes.map((node) => from + node * (to - from))
}

/** How much of the function the polynomial is likely to miss. */
export function roughness(values: Float64Array): number {
  return HIGHEST.reduce((total, row) => total + Math.abs(dot(row, values)), 0)
}

const basis = new Float64Array(NODES)

/** Adds `factor` times the Lagrange basis at position t of [0, 1]. */
function addBasis(into: Float64Array, t: number, factor: number): void {
  let total = 0
  for (let i = 0; i < NODES; i++) total += basis[i] = BARYCENTRIC[i]! / (t - nodes[i]! || 1e-100)
  for (let i = 0; i < NODES; i++) into[i]! += factor * (basis[i]! / total)
}

export function valueAt(panel: Panel, x: number): number {
  const row = new Float64Array(NODES)
  addBasis(row, (x - panel.from) / (panel.to - panel.from), 1)
  return dot(row, panel.values)
}

/** A function of the lag v − z, and the lags, descending, at which a quadrature must be split. */
export interface Kernel {
  at(lag: number): number
  cuts: readonly number[]
}

/** Fills `into` with the w for which w · values = ∫ kernel(v − z) u(z) dz over the part of the panel below `upTo`. */
export function convolutionWeights(
  panel: Span,
  kernel: Kernel,
  v: number,
  upTo: number,
  into: Float64Array,
): Float64Array {
  const width = panel.to - panel.from
  const end = Math.min(panel.to, upTo)
  into.fill(0)
  let from = panel.from
  for (let cut = 0; from < end; cut++) {
    const to = cut < kernel.cuts.length ? Math.min(v - kernel.cuts[cut]!, end) : end
    if (to <= from) continue
    const isWhole = from === panel.from && to === panel.to
    for (let i = 0; i < NODES; i++) {
      const z = from + nodes[i]! * (to - from)
      const mass = weights[i]! * (to - from) * kernel.at(v - z)
      if (isWhole) into[i] = mass
      else if (mass !== 0) addBasis(into, (z - panel.from) / width, mass)
    }
    from = to
  }
  return into
}

const scratch = new Float64Array(NODES)

/** ∫ kernel(v − z) u(z) dz over one panel below `upTo`, in the panel's own scale. */
export function convolvePanel(panel: Panel, kernel: Kernel, v: number, upTo: number): number {
  return dot(convolutionWeights(panel, kernel, v, upTo, scratch), panel.values)
}

/**
 * kernel(v) + ∫₀^upTo kernel(v − z) u(z) dz, divided by e^logScale: the convolution with u and a unit atom at 0.
 *
 * @param depth panels this many e-folds under the scale are left out
 */
export function convolveWithAtom(
  panels: readonly Panel[],
  kernel: Kernel,
  v: number,
  upTo: number,
  logScale: number,
  depth = 750,
): number {
  let total = kernel.at(v) * Math.exp(-logScale)
  for (let j = panels.length - 1; j >= 0 && panels[j]!.logScale > logScale - depth; j--) {
    const panel = panels[j]!
    if (panel.from < upTo)
      total += convolvePanel(panel, kernel, v, upTo) * Math.exp(panel.logScale - logScale)
  }
  return total
}
