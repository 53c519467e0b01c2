/**
 * Eqs. 5 and 6: when the dam chain overflows. Eq. 6 as printed takes O(k²) for each step. We write the work of a step
 * as a sum of geometric stages, whose sums can be carried from one state to the next, so a step takes O(k · stages).
 *
 *   step           τ, in mean service times
 *   levels         k
 *   firstPassage   f⁽ⁿ⁾, the probability of the first overflow in step n, from each state
 */
import { dot, scaled, sum, tailSums } from '../../../core/arrays'
import { poisson, type CountDistribution } from '../../../core/distributions/count'
import { NEGLIGIBLE_SHARE } from '../../../core/underflow'

/**
 * Entry m is the probability that the work of these packets, rounded up to steps, has m + 1 stages. A stage ends with a
 * step that completes one service or more. There are 4 to 28 entries, in groups of four.
 */
function stagesOfWork(packets: CountDistribution, completions: CountDistribution): number[] {
  const completed = scaled(completions.pmf.subarray(1), 1 / completions.atLeast(1))
  const completesAtLeast = tailSums(completed)
  const stages: number[] = []
  // Entry n is the probability that n + 1 services are left.
  let left = packets.pmf.subarray(1)
  while (stages.length % 4 > 0 || sum(left) > NEGLIGIBLE_SHARE * packets.atLeast(1)) {
    const before = left
    stages.push(dot(before, completesAtLeast))
    left = before.map((_, n) => dot(before.subarray(n + 1), completed))
  }
  return stages
}

/** Eq. 5: from state i, the probability g_(k−i) that the work of one step lasts k − i steps or more. */
function overflowsAtOnce(stages: number[], goesOn: number, ends: number, levels: number): Float64Array {
  const overflows = new Float64Array(levels)
  const left = [...stages, 0]
  for (let state = levels - 1; state >= 0; state--) {
    overflows[state] = sum(left)
    for (let m = 0; m < stages.length; m++) left[m] = goesOn * left[m]! + ends * left[m + 1]!
  }
  return overflows
}

/**
 * Takes four stages from `first` through all states, downwards. Their sums stay in registers, which halves the time.
 *
 * @param weights the probability of each number of stages, times the probability that so many end in a step each
 * @param goesOn the probability that a stage does not end in a step
 * @param sums for each state, the sum over the work of the later stages; it becomes that of these stages and the later
 */
function addFourStages(
  sums: Float64Array,
  firstPassage: Float64Array,
  weights: Float64Array,
  first: number,
  goesOn: number,
): void {
  const weight0 = weights[first]!
  const weight1 = weights[first + 1]!
  const weight2 = weights[first + 2]!
  const weight3 = weights[first + 3]!
  let sum0 = 0
  let sum1 = 0
  let sum2 = 0
  let sum3 = 0
  let later = 0
  for (let state = sums.length - 1; state >= 0; state--) {
    const here = firstPassage[state]!
    sum0 = goesOn * sum0 + (weight0 * here + sum1)
    sum1 = goesOn * sum1 + (weight1 * here + sum2)
    sum2 = goesOn * sum2 + (weight2 * here + sum3)
    sum3 = goesOn * sum3 + (weight3 * here + later)
    later = sums[state]!
    sums[state] = sum0
  }
}

/**
 * The probability of an overflow within 0..steps steps, from state k − 2 and from state k − 1. The lists end early if
 * no later step would change a digit.
 */
export function overflowCdfs(
  load: number,
  step: number,
  levels: number,
  steps: number,
): { lower: number[]; upper: number[] } {
  const packets = poisson(load * step)
  const completions = poisson(step)
  const noWork = packets.exactly(0)
  const goesOn = completions.exactly(0)
  const ends = completions.atLeast(1)
  const stages = stagesOfWork(packets, completions)
  const weights = Float64Array.from(stages, (probability, m) => probability * ends ** (m + 1))
  const top = levels - 1
  const firstPassage = overflowsAtOnce(stages, goesOn, ends, levels)
  const sums = new Float64Array(levels)
  const lower = [0]
  const upper = [0]
  for (let n = 0; n < steps; n++) {
    lower.push(lower[n]! + firstPassage[top - 1]!)
    upper.push(upper[n]! + firstPassage[top]!)
    // The largest f⁽ⁿ⁾ never rises with n.
    if (n % 100 === 0 && sum(firstPassage) < NEGLIGIBLE_SHARE * lower[n]!) break
    // Work that leads to the top state has overflowed.
    firstPassage[top] = 0
    sums.fill(0)
    for (let first = weights.length - 4; first >= 0; first -= 4)
      addFourStages(sums, firstPassage, weights, first, goesOn)
    for (let state = top; state >= 0; state--)
      firstPassage[state] = noWork * firstPassage[state > 0 ? state - 1 : 0]! + sums[state]!
  }
  return { lower, upper }
}
