import { dot } from '../arrays'
import { NEGLIGIBLE_SHARE } from '../underflow'
import { gaussLegendre, legendre } from './quadrature'

/** A function on [from, to], as the polynomial through its values at 12 Gauss-Legendre nodes. */
export interface Panel {
  from: number
  to: number
  /** The function is `values` times e^logScale, since it may outgrow doubles. */
  values: Float64Array
  logScale: number
  /** An upper bound on the integral of the function from 0 to the end of this panel, in the same scale. */
  massBound: number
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
  const scale = factor / total
  for (let i = 0; i < NODES; i++) into[i]! += scale * basis[i]!
}

/** The polynomial through these node values, at position t of [0, 1]. */
export function interpolate(values: Float64Array, t: number): number {
  let total = 0
  let weighted = 0
  for (let i = 0; i < NODES; i++) {
    const weight = BARYCENTRIC[i]! / (t - nodes[i]! || 1e-100)
    total += weight
    weighted += weight * values[i]!
  }
  return weighted / total
}

/**
 * One panel in place of two neighbours. It has the same integral against every polynomial of degree 11, and so the
 * same convolution with a kernel that is smooth across it.
 */
export function merged(first: Panel, second: Panel): Panel {
  const width = second.to - first.from
  const masses = new Float64Array(NODES)
  for (const { from, to, values, logScale } of [first, second]) {
    const share = (to - from) / width
    const factor = share * Math.exp(logScale - second.logScale)
    for (let i = 0; i < NODES; i++)
      addBasis(masses, (from - first.from) / width + share * nodes[i]!, factor * weights[i]! * values[i]!)
  }
  return { ...second, from: first.from, values: masses.map((mass, i) => mass / weights[i]!) }
}

/** The next lag below this one at which a quadrature must be split, or 0 if there is none. */
export type Cuts = (lag: number) => number

/** A function of the lag v − z that only falls or only rises. */
export interface Kernel {
  at(lag: number): number
  cutBelow: Cuts
}

/** Visits the points z of a quadrature over the part of a span below `upTo`. z is at position t of the span. */
export function forEachPoint(
  { from, to }: Span,
  cutBelow: Cuts,
  v: number,
  upTo: number,
  visit: (lag: number, t: number, weight: number) => void,
): void {
  const width = to - from
  const length = Math.min(to, upTo) - from
  const longestLag = v - from
  for (let start = 0, cut = longestLag; start < length;) {
    cut = cutBelow(cut)
    const end = cut > 0 ? Math.min(longestLag - cut, length) : length
    for (let i = 0; i < NODES; i++) {
      const offset = start + nodes[i]! * (end - start)
      visit(longestLag - offset, offset / width, weights[i]! * (end - start))
    }
    start = end
  }
}

/** Fills `into` with the w for which w · values = ∫ kernel(v − z) u(z) dz over the part of the span below `upTo`. */
export function convolutionWeights(
  span: Span,
  kernel: Kernel,
  v: number,
  upTo: number,
  into: Float64Array = new Float64Array(NODES),
): Float64Array {
  const { from, to } = span
  if (to <= upTo && kernel.cutBelow(v - from) <= v - to) {
    for (let i = 0; i < NODES; i++)
      into[i] = weights[i]! * (to - from) * kernel.at(v - from - nodes[i]! * (to - from))
  } else {
    into.fill(0)
    forEachPoint(span, kernel.cutBelow, v, upTo, (lag, t, weight) =>
      addBasis(into, t, weight * kernel.at(lag)),
    )
  }
  return into
}

const scratch = new Float64Array(NODES)

/** kernel(v) + ∫₀^upTo kernel(v − z) u(z) dz, divided by e^logScale: the convolution with u and a unit atom at 0. */
export function convolveWithAtom(
  panels: readonly Panel[],
  kernel: Kernel,
  v: number,
  upTo: number,
  logScale: number,
): number {
  const atAtom = kernel.at(v)
  let total = atAtom * Math.exp(-logScale)
  for (let j = panels.findLastIndex(({ from }) => from < upTo); j >= 0; j--) {
    const panel = panels[j]!
    const scale = Math.exp(panel.logScale - logScale)
    const term = scale * dot(convolutionWeights(panel, kernel, v, upTo, scratch), panel.values)
    total += term
    const negligible = NEGLIGIBLE_SHARE * total
    if (term > negligible) continue
    if (Math.max(atAtom, kernel.at(v - panel.from)) * scale * panel.massBound <= negligible) break
  }
  return total
}
