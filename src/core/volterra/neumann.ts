import { dot, integers, scaled, sum } from '../arrays'
import { lazy } from '../memo'
import { addBlockProduct } from './blocks'
import { convolutionWeights, convolveWithAtom, NODES, nodesOf } from './panels'
import { solveVolterra, type VolterraEquation } from './volterra'

export interface NeumannSeries {
  /** u_n(v), where u₀ = gain · kernel and each iterate puts the one before into the integral. */
  iterate(v: number): number
  /** u(end) − u_j(end), for j = 0..n. */
  errors(): number[]
}

/** Rounds down to four binary digits. Multiples of such a width are exact, so equal distances share a block. */
function shortened(width: number): number {
  const unit = 2 ** (Math.floor(Math.log2(width)) - 3)
  return unit * Math.floor(width / unit)
}

/**
 * The first n steps of the Neumann iteration, with their true errors u − u_j = A^(j+1) u, which need no
 * subtraction. It is for display: under load it takes more than gain · end steps. u must fit in a double.
 */
export function neumannSeries(equation: VolterraEquation, steps: number): NeumannSeries {
  const { blocks, gain, end } = equation
  const { kernel } = blocks
  // Step j adds a term like v^j, which wider panels could not follow.
  const widest = shortened(Math.min(equation.widest, end / Math.max(2, steps / 3)))
  const panels = solveVolterra({ ...equation, widest })
  const rows = panels.map((target, i) => {
    const row = []
    for (let j = i, reaches = true; j >= 0 && reaches; j--) {
      const { weights, kernelBefore } = blocks.between(panels[j]!, target)
      row.push({ source: j, weights, factor: gain * Math.exp(panels[j]!.logScale - target.logScale) })
      reaches = kernelBefore > 0
    }
    return row
  })

  const total = new Float64Array(NODES)
  /** Replaces f by added + A f. Each function has its values on each panel, in the scale of that panel. */
  function step(f: Float64Array[], added?: Float64Array[]): void {
    for (let i = f.length - 1; i >= 0; i--) {
      if (added) total.set(added[i]!)
      else total.fill(0)
      for (const { source, weights, factor } of rows[i]!) addBlockProduct(total, weights, f[source]!, factor)
      f[i]!.set(total)
    }
  }

  const lastButOne = lazy(() => {
    const first = panels.map((panel) =>
      nodesOf(panel).map((v) => gain * kernel.at(v) * Math.exp(-panel.logScale)),
    )
    const iterate = panels.map(() => new Float64Array(NODES))
    for (let j = 0; j < steps; j++) step(iterate, first)
    return panels.map((panel, i) => ({ ...panel, values: iterate[i]! }))
  })

  return {
    iterate: (v) => Math.max(0, gain * convolveWithAtom(lastButOne(), kernel, v, v, 0)),
    errors() {
      const toEnd = panels.map((panel) =>
        scaled(convolutionWeights(panel, kernel, end, end), gain * Math.exp(panel.logScale)),
      )
      const remainder = panels.map(({ values }) => values.slice())
      return integers(0, steps).map((j) => {
        if (j > 0) step(remainder)
        return Math.max(0, sum(toEnd.map((weights, i) => dot(weights, remainder[i]!))))
      })
    },
  }
}
