export interface Rule {
  /** Ascending, on [0, 1]. */
  nodes: Float64Array
  /** They sum to 1. */
  weights: Float64Array
}

/** The Legendre polynomials P₀..P_degree at x, by their three-term recurrence. */
export function legendre(degree: number, x: number): number[] {
  const values = [1, x]
  for (let k = 2; k <= degree; k++)
    values.push(((2 * k - 1) * x * values[k - 1]! - (k - 1) * values[k - 2]!) / k)
  return values
}

/** The Gauss-Legendre rule, exact for polynomials of degree below 2 · points. Nodes by Newton's method. */
export function gaussLegendre(points: number): Rule {
  const nodes = new Float64Array(points)
  const weights = new Float64Array(points)
  for (let i = 0; i < points; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (points + 0.5))
    let slope = 1
    for (let step = 0; step < 8; step++) {
      const values = legendre(points, x)
      slope = (points * (x * values[points]! - values[points - 1]!)) / (x * x - 1)
      x -= values[points]! / slope
    }
    nodes[i] = (1 + x) / 2
    weights[i] = 1 / ((1 - x * x) * slope * slope)
  }
  return { nodes, weights }
}
