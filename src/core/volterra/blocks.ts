import { convolutionWeights, NODES, nodesOf, type Kernel, type Span } from './panels'

/** The convolution from the node values of one panel to the nodes of the same panel or a later one. */
export interface Block {
  /** 12 × 12, row by row. */
  weights: Float64Array
  /** The kernel at the shortest lag to any earlier panel. */
  kernelBefore: number
}

/** About 10 MB. When there are so many, all are forgotten. */
const MOST_BLOCKS = 8000

function mapAt<T>(maps: Map<number, Map<number, T>>, key: number): Map<number, T> {
  return maps.get(key) ?? maps.set(key, new Map()).get(key)!
}

/**
 * The blocks of one kernel, each computed once. A block depends only on the widths of its panels and on their distance.
 * `march` makes these recur, within one solve and in the solves for other gains and ends.
 */
export class KernelBlocks {
  private readonly blocks = new Map<number, Map<number, Map<number, Block>>>()
  private count = 0

  constructor(readonly kernel: Kernel) {}

  between(source: Span, target: Span): Block {
    const sourceWidth = source.to - source.from
    const targetWidth = target.to - target.from
    const distance = target.from - source.from
    const byDistance = mapAt(mapAt(this.blocks, targetWidth), sourceWidth)
    let block = byDistance.get(distance)
    if (!block) {
      if (++this.count % MOST_BLOCKS === 0) this.blocks.clear()
      byDistance.set(distance, (block = this.compute(sourceWidth, targetWidth, distance)))
    }
    return block
  }

  private compute(sourceWidth: number, targetWidth: number, distance: number): Block {
    const source = { from: 0, to: sourceWidth }
    const weights = new Float64Array(NODES * NODES)
    const row = new Float64Array(NODES)
    nodesOf({ from: distance, to: distance + targetWidth }).forEach((v, i) =>
      weights.set(convolutionWeights(source, this.kernel, v, v, row), i * NODES),
    )
    return { weights, kernelBefore: this.kernel.at(distance) }
  }
}

/** into += factor · matrix · values, for a 12 × 12 matrix. Written out, it takes half the time of `timesColumn`. */
export function addBlockProduct(
  into: Float64Array,
  matrix: Float64Array,
  values: Float64Array,
  factor: number,
): void {
  const x0 = values[0]!
  const x1 = values[1]!
  const x2 = values[2]!
  const x3 = values[3]!
  const x4 = values[4]!
  const x5 = values[5]!
  const x6 = values[6]!
  const x7 = values[7]!
  const x8 = values[8]!
  const x9 = values[9]!
  const x10 = values[10]!
  const x11 = values[11]!
  for (let i = 0; i < NODES; i++) {
    const k = i * NODES
    const left = matrix[k]! * x0 + matrix[k + 1]! * x1 + matrix[k + 2]! * x2 + matrix[k + 3]! * x3
    const middle = matrix[k + 4]! * x4 + matrix[k + 5]! * x5 + matrix[k + 6]! * x6 + matrix[k + 7]! * x7
    const right = matrix[k + 8]! * x8 + matrix[k + 9]! * x9 + matrix[k + 10]! * x10 + matrix[k + 11]! * x11
    into[i]! += factor * (left + middle + right)
  }
}
