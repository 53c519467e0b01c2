/** The paper's formulas as it prints them, in its symbols. Only the tests of the errata use them. μ = 1 unless given. */
import { dot, integers, normalised, sum } from '../../core/arrays'

/** Solves X = a + bX, the system of Eq. 32. */
type LinearSolver = (a: number[], b: number[][]) => number[]

export const byAppendixA: LinearSolver = (a, b) => {
  const M = a.length - 1
  const alpha = [0]
  const beta = [1]
  for (let i = 1; i <= M; i++) {
    const row = b[i - 1]!
    alpha.push((alpha[i - 1]! - a[i - 1]! - dot(row, alpha)) / row[i]!)
    beta.push((beta[i - 1]! - dot(row, beta)) / row[i]!)
  }
  const X0 = (a[M]! - alpha[M]! + dot(b[M]!, alpha)) / (beta[M]! - dot(b[M]!, beta))
  return alpha.map((value, i) => value + beta[i]! * X0)
}

/** Subtracts nothing. It is accurate to the last digits where the rows of b sum to at most 0.5. */
export const byIteration: LinearSolver = (a, b) => {
  let X = a
  for (let step = 0; step < 100; step++) X = b.map((row, i) => a[i]! + dot(row, X))
  return X
}

/** Eq. 1 */
const occupancy = (rho: number, M: number): Float64Array => normalised(integers(0, M).map((i) => rho ** i))

/** Eq. 3. Row i is the distribution of what the next packet finds, if this one finds i. */
function nextFinds(rho: number, M: number): number[][] {
  const Q = (i: number, k: number): number => (k === i ? (1 + rho) ** -i : rho * (1 + rho) ** -(k + 1))
  return integers(0, M).map((found) => {
    const i = Math.min(found + 1, M)
    return integers(0, M).map((next) => (next > i ? 0 : Q(i, i - next)))
  })
}

/** P^s(j, n) for j = 0..n, from Eq. 15, Eq. 16 and Eq. 17. */
export function lossesOfOneFlow(
  rhoS: number,
  rho: number,
  M: number,
  n: number,
  solve: LinearSolver,
): number[] {
  const rows = nextFinds(rho, M)
  const b = rows.map((row) => row.map((Q) => (1 - rhoS / rho) * Q))
  let P = [0, 1].map((j) => integers(0, M).map((i): number => (j === Number(i === M) ? 1 : 0)))
  for (let size = 2; size <= n; size++) {
    // The right side of Eq. 17 is also that of Eq. 16, for a block with one packet more.
    const other = P.map((own) =>
      solve(
        rows.map((row) => (rhoS / rho) * dot(row, own)),
        b,
      ),
    )
    P = integers(0, size).map((j) => integers(0, M).map((i) => other[i === M ? j - 1 : j]?.[i] ?? 0))
  }
  return P.map((byLevel) => dot(occupancy(rho, M), byLevel))
}

/** 1 − P^b(0), from Eq. 18, Eq. 19 and Eq. 20. */
export function variableBlockLoss(rho: number, q: number, M: number, solve: LinearSolver): number {
  const a = integers(0, M).map((i) => (i < M ? q : 0))
  const b = nextFinds(rho, M).map((row, i) => row.map((Q) => (i < M ? (1 - q) * Q : 0)))
  return 1 - dot(occupancy(rho, M), solve(a, b))
}

/**
 * Eq. 2 with the P^ar of Eq. 8 in place of P^a, for j = 0..n.
 *
 * @param severalLosses the value of Eq. 7 for j ≥ 2
 */
export function lossesAfterInstant(rho: number, M: number, n: number, severalLosses = 0): number[] {
  const arrival = rho / (1 + rho)
  const departure = 1 / (1 + rho)
  const eq7 = (j: number): number => [departure, arrival][j] ?? severalLosses
  let P = integers(0, n).map((j) => integers(0, M).map((i) => (i === M ? eq7(j) : Number(j === 0))))
  for (let size = 2; size <= n; size++) {
    P = P.map((shorter, j) => {
      const byLevel = [shorter[1]!]
      for (let i = 1; i <= M; i++) {
        const afterArrival = i < M ? shorter[i + 1]! : (P[j - 1]?.[M] ?? 0)
        byLevel.push(arrival * afterArrival + departure * byLevel[i - 1]!)
      }
      return byLevel
    })
  }
  return P.map((byLevel) => dot(occupancy(rho, M), byLevel))
}

/** Π(i, ON) for i = 0..M, from Eq. 12 and Eq. 13. */
export function occupancyAndOn(lambda: number, alpha: number, beta: number, M: number): number[] {
  const on = integers(0, M).map((i) => Number(i === M))
  const off = new Array<number>(M + 2).fill(0)
  for (let i = M; i >= 0; i--) {
    off[i] = (alpha * on[i]! + off[i + 1]!) / (Number(i > 0) + beta)
    if (i > 0) on[i - 1] = (on[i]! + off[i]!) / lambda
  }
  const total = sum(on) + sum(off)
  return on.map((weight) => weight / total)
}

/** The sum of Q^ON_i(k) over k, from Proposition 1. It is the same for every i, so we take i = 0. */
export function totalOfProposition1(lambda: number, alpha: number, beta: number, mu: number): number {
  const rates = lambda + alpha + beta
  const root = Math.sqrt(rates ** 2 - 4 * lambda * beta)
  const alpha1 = 1 + (rates + root) / (2 * mu)
  const alpha2 = 1 + (rates - root) / (2 * mu)
  const c = (own: number, other: number): number =>
    (lambda * (beta + mu) - lambda * mu * own) / (own * (other - own))
  return c(alpha1, alpha2) / (1 - 1 / alpha1) + c(alpha2, alpha1) / (1 - 1 / alpha2)
}
