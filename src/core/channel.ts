/** The two-state model of loss, as netem has it: a packet is lost by the state that it meets, and then the state moves. */
export interface Channel {
  /** P[good → bad] and P[bad → good], per packet. */
  p: number
  r: number
  lossInBad: number
  lossInGood: number
}

export const independentChannel = (loss: number): Channel => ({
  p: 0,
  r: 1,
  lossInBad: loss,
  lossInGood: loss,
})

/** The stationary distribution of (good, bad). */
export const stateDistribution = ({ p, r }: Channel): Float64Array =>
  Float64Array.of(r / (p + r), p / (p + r))

/** For a kept packet and for a lost one: the 2 × 2 matrix of that fate together with each move. */
export function fateMatrices({ p, r, lossInBad, lossInGood }: Channel): [Float64Array, Float64Array] {
  const of = (good: number, bad: number): Float64Array =>
    Float64Array.of(good * (1 - p), good * p, bad * r, bad * (1 - r))
  return [of(1 - lossInGood, 1 - lossInBad), of(lossInGood, lossInBad)]
}

/** What goes with the command. The first two are commands themselves. */
export const NETEM_ADVICE = {
  undo: 'tc qdisc del dev eth0 root',
  stopOffload: 'ethtool -K eth0 tso off gso off',
  offload:
    'With segmentation offload on, netem decides once for each large segment, so TCP sees longer loss runs.',
}

/** All four arguments are given, as their defaults have changed between versions of tc. Each must begin with a digit. */
export function netemCommand({ p, r, lossInBad, lossInGood }: Channel): string {
  const percent = (share: number): string =>
    `${Number((100 * share).toPrecision(5))
      .toFixed(8)
      .replace(/\.?0+$/, '')}%`
  return `tc qdisc add dev eth0 root netem loss gemodel ${[p, r, lossInBad, lossInGood].map(percent).join(' ')}`
}
