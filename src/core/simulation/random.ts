import { ln } from './portable-math'

/** A seeded stream of random numbers: sfc32 (Doty-Humphrey), whose 128 bits of state include a counter. */
export class Random {
  private readonly state = new Int32Array(4)

  /** @param seed a safe integer */
  constructor(seed: number) {
    this.state.set([0x9e3779b9, seed, Math.floor(seed / 0x1_0000_0000), 1])
    // Neighbouring seeds drift apart within a dozen rounds.
    for (let round = 0; round < 20; round++) this.uniform()
  }

  /** Uniform on (0, 1), both ends excluded, in steps of 2⁻³². */
  uniform(): number {
    const state = this.state
    const b = state[1]!
    const c = state[2]!
    const word = (state[0]! + b + state[3]!++) | 0
    state[0] = b ^ (b >>> 9)
    state[1] = c + (c << 3)
    state[2] = ((c << 21) | (c >>> 11)) + word
    return ((word >>> 0) + 0.5) / 0x1_0000_0000
  }

  chance(probability: number): boolean {
    return this.uniform() < probability
  }

  /** One of 0..count − 1. */
  below(count: number): number {
    return Math.floor(this.uniform() * count)
  }

  exponential(mean: number): number {
    return -mean * ln(this.uniform())
  }

  /** An index drawn in proportion to the weights, which sum to `total`. */
  pick(weights: ArrayLike<number>, total = 1): number {
    let left = this.uniform() * total
    let chosen = 0
    for (let i = 0; i < weights.length && left >= 0; i++) {
      if (weights[i]! > 0) chosen = i
      left -= weights[i]!
    }
    return chosen
  }

  /** Standard normal, by Marsaglia's polar method. */
  normal(): number {
    for (;;) {
      const x = 2 * this.uniform() - 1
      const y = 2 * this.uniform() - 1
      const square = x * x + y * y
      if (square < 1) return x * Math.sqrt((-2 * ln(square)) / square)
    }
  }
}
